namespace CostRecovery.Tests.Released;

/// <summary>Whatever a release offered to programs is still offered, and asks nothing new of them.</summary>
[Collection(nameof(Site))]
public class SurfaceTests
{
    [Fact]
    public void Commands_arguments_and_options_stay() => AssertKept("commands", Surface.Commands());

    [Fact]
    public void Settings_stay() => AssertKept("settings", Surface.Settings());

    [Fact]
    public void Input_tables_and_their_columns_stay() => AssertKept("tables", Surface.InputTables());

    [Fact]
    public void Reports_and_their_columns_stay() => AssertKept("reports", Surface.Reports());

    [Fact]
    public void Public_types_keep_their_kind_and_bases() => AssertKept("types", Surface.PublicTypes());

    [Fact]
    public async Task Addresses_API_fields_and_health_fields_stay()
    {
        await using var site = await Site.StartAsync(new TestOffice());
        var openApi = await site.Anonymous().GetAsync("/openapi/v1.json");
        var health = await site.Anonymous().GetAsync("/health");

        Assert.Multiple(
            () => AssertKept("routes", WebSurface.Routes(site.Services)),
            () => AssertKept("api", WebSurface.Api(openApi.Json)),
            () => AssertKept("health", WebSurface.Health(health.Json))
        );
    }

    [Theory]
    [InlineData("pay: has --out|pay: requires RUN", 0)]
    [InlineData("pay: has --out|pay: has --all", 0)]
    [InlineData("pay: has --out|void: requires RUN", 0)]
    [InlineData("pay: requires RUN", 1)]
    [InlineData("pay: has --out|pay: requires --out", 1)]
    public void Only_a_lost_offer_or_a_new_demand_is_a_break(string today, int breaks) =>
        Assert.Equal(breaks, Breaks(["pay: has --out", "pay: requires RUN"], [.. today.Split('|')]).Count);

    /// <summary>With RECORD_RELEASE=NAME, that release's file is first written if it has none.</summary>
    private static void AssertKept(string part, IEnumerable<string> facts)
    {
        var today = facts.Distinct().Order(StringComparer.Ordinal).ToList();
        if (Environment.GetEnvironmentVariable("RECORD_RELEASE") is { } next)
        {
            var folder = Directory.CreateDirectory(Releases.PathOf(next, "surface"));
            var path = Path.Combine(folder.FullName, $"{part}.txt");
            if (!File.Exists(path))
            {
                File.WriteAllLines(path, today);
            }
        }

        foreach (var release in Releases.All)
        {
            var breaks = Breaks([.. Releases.Lines(release, "surface", $"{part}.txt")], [.. today]);
            Assert.True(breaks.Count == 0, $"This breaks programs written for {release}:\n{string.Join('\n', breaks)}");
        }
    }

    /// <summary>An offer may be added but not lost. A demand may be lost, but not added to what was released.</summary>
    private static List<string> Breaks(HashSet<string> released, HashSet<string> today)
    {
        var subjects = released.Select(SubjectOf).ToHashSet();
        var lost = released.Except(today).Where(fact => !IsDemand(fact));
        var demanded = today.Except(released).Where(fact => IsDemand(fact) && subjects.Contains(SubjectOf(fact)));
        return [.. lost.Select(fact => $"lost: {fact}"), .. demanded.Select(fact => $"new: {fact}")];
    }

    private static string SubjectOf(string fact) => fact.Split(": ")[0];

    private static bool IsDemand(string fact) =>
        fact.Contains(": requires ", StringComparison.Ordinal) || fact.Contains(": may be ", StringComparison.Ordinal);
}
