namespace CostRecovery.Tests.Simulation;

/// <summary>SIMULATE=FIRST-LAST runs other seeds than the usual few.</summary>
public class SimulationTests(ITestOutputHelper output)
{
    private const int SeedsForEveryOperation = 8;

    /// <summary>The usual seeds must between them do each of these.</summary>
    private static readonly string[] Operations =
    [
        .. Codes
            .All<MendKind>()
            .Except(["withdraw-statement", "reverse-earlier-receipt", "return-earlier-payment"])
            .Except(["replace-rate", "correct-rate"]),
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
        var range = (Environment.GetEnvironmentVariable("SIMULATE") ?? "1-8").Split('-');
        var first = (ulong)Number(range[0]);
        var last = (ulong)Number(range[^1]);
        var done = new HashSet<string>();
        var failures = new List<string>();
        for (var seed = first; seed <= last; seed++)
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
        if (last - first + 1 >= SeedsForEveryOperation)
        {
            Assert.True(done.SetEquals(Operations), $"Never done: {string.Join(", ", Operations.Except(done))}");
        }
    }
}
