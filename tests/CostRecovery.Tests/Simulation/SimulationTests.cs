using System.Globalization;

namespace CostRecovery.Tests.Simulation;

/// <summary>SIMULATE=FIRST-LAST runs other seeds than the usual few.</summary>
public class SimulationTests(ITestOutputHelper output)
{
    private static readonly string[] Operations =
    [
        .. Codes.All<MendKind>().Except(["withdraw-statement", "reverse-earlier-receipt", "return-earlier-payment"]),
        "assign",
        "back-date",
        "close",
        "commingle",
        "cutover",
        "failure after commit",
        "failure before commit",
        "failure in commit",
        "fee",
        "payment-file",
        "receipt",
        "split",
        "supersede",
        "suspense",
        "unmatch",
    ];

    [Fact]
    public void Random_years_of_every_operation_agree_with_a_separate_model()
    {
        var seeds = (Environment.GetEnvironmentVariable("SIMULATE") ?? "1-8")
            .Split('-')
            .Select(seed => ulong.Parse(seed, CultureInfo.InvariantCulture))
            .ToList();
        var (done, failures) = (new HashSet<string>(), new List<string>());
        for (var seed = seeds[0]; seed <= seeds[^1]; seed++)
        {
            using var testOffice = new TestOffice();
            var history = new History(testOffice, seed);
            try
            {
                history.Run();
            }
            catch (Exception error)
            {
                failures.Add($"The history with SIMULATE={seed} failed on {testOffice.Open().Today.Iso()}: {error}");
                output.WriteLine(failures[^1]);
            }

            done.UnionWith(history.Tally.Keys);
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.True(
            seeds[^1] - seeds[0] < 7 || done.SetEquals(Operations),
            $"Never done: {string.Join(", ", Operations.Except(done))}"
        );
    }
}
