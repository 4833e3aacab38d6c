using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(LongestFirst))]

namespace CostRecovery.Tests.Support;

/// <summary>A collection's tests run one at a time, so a long one that began last would leave a core idle.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest =
    [
        nameof(Site),
        nameof(Mistakes.SlipTests),
        nameof(Data.CrashTests),
        nameof(Simulation.SimulationTests),
        nameof(Released.StoredBooksTests),
    ];

    public IReadOnlyCollection<T> OrderTestCollections<T>(IReadOnlyCollection<T> testCollections)
        where T : ITestCollection => [.. testCollections.OrderBy(each => PlaceOf(each.TestCollectionDisplayName))];

    private static int PlaceOf(string collection) =>
        Longest.TakeWhile(name => !collection.Contains(name, StringComparison.Ordinal)).Count();
}
