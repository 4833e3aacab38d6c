using System.Diagnostics;
using System.Globalization;
using CsCheck;

namespace CostRecovery.Tests.Data;

/// <summary>The real process, ended by SIGKILL or by a disk that takes no more. KILLS=N sets how often each kind of work is killed.</summary>
public class CrashTests(ITestOutputHelper output)
{
    private const int Scs = 200;

    private static readonly int Kills = int.Parse(
        Environment.GetEnvironmentVariable("KILLS") ?? "2",
        CultureInfo.InvariantCulture
    );

    private static readonly string[] Inputs =
    [
        "coordinators:id,name\n" + Each(sc => $"S{sc},Seller"),
        "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\n"
            + Each(sc => $"U{sc},U,S{sc},Own,NP15,generator,gas,yes,yes,0,9"),
        TestOffice.DemandRows
            + Each(sc =>
                string.Join(
                    '\n',
                    new YearMonth(2001, 7)
                        .ToDateInterval()
                        .Take(3)
                        .SelectMany(day =>
                            Enumerable.Range(1, 24).Select(hour => $"S{sc},{day.Iso()},{hour},{sc + hour}")
                        )
                )
            ),
        TestOffice.Claims + Each(sc => $"C{sc},U{sc},2001-07,2001-08-05,2001-08-06,{sc + 500},1,1,AQMD"),
        TestOffice.Receipts + Each(sc => $"R{sc},2001-09-28,emissions,S{sc},{sc}"),
    ];

    [Theory]
    [InlineData("import")]
    [InlineData("billing")]
    [InlineData("payment")]
    public void Killed_work_is_there_whole_or_not_at_all_and_running_it_again_finishes_it(string work)
    {
        using var origin = Before(work, out var command);
        var (backup, random, tally) = (
            Path.Combine(origin.Folder, "before.zip"),
            new PCG(1, 1),
            new Dictionary<string, int>()
        );
        origin.Do("backup", backup);
        var (before, began) = (Snapshot(origin), Stopwatch.GetTimestamp());
        using (var unharmed = origin.Spawn(command))
        {
            unharmed.WaitForExit();
            Assert.Equal(0, unharmed.ExitCode);
        }

        var (after, took) = (Snapshot(origin), Stopwatch.GetElapsedTime(began));
        Assert.NotEqual(before, after);
        for (var killed = 0; killed < Kills; )
        {
            using var office = new TestOffice();
            office.Do("restore", backup);
            using var process = office.Spawn(command);

            // The first half of its time goes to starting. A process that beats its kill is not counted, and the next is killed sooner.
            var (isDone, launched) = (process.WaitForExit(took * (50 + random.Next(50)) / 100), process.HasExited);
            process.Kill();
            process.WaitForExit();
            (killed, took) = isDone || launched ? (killed, took * 0.93) : (killed + 1, took * 1.02);

            office.Do("verify");
            var state =
                Snapshot(office) is var found && found == after ? "whole"
                : found == before ? "absent"
                : "in part";
            Assert.True(
                state == "whole" || (state == "absent" && process.ExitCode != 0),
                $"{work} is {state} after exit {process.ExitCode}"
            );
            office.Do(command);
            Assert.Equal(after, Snapshot(office));
            office.Do("verify");
            var outcome = isDone || launched ? "finished first" : state;
            tally[outcome] = tally.GetValueOrDefault(outcome) + 1;
        }

        output.WriteLine($"{work}: {string.Join(", ", tally)}");
    }

    [Theory]
    [InlineData("import", 1200)]
    [InlineData("billing", 64)]
    public void A_disk_that_takes_no_more_stores_nothing_and_running_again_finishes_the_work(string work, int kilobytes)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs bash's limit on the size of files");
        using var office = Before(work, out var command, "Sqlite:");
        var before = Snapshot(office);
        office.Database.Close();

        // The runtime's own memory counts as a file unless it is told otherwise.
        using var process = TestOffice.Start(
            "bash",
            [
                "-c",
                $"trap '' XFSZ; ulimit -f {kilobytes}; DOTNET_EnableWriteXorExecute=0 exec \"$@\"",
                "-",
                "dotnet",
                .. office.Arguments(command),
            ]
        );
        var error = process.StandardError.ReadToEnd();
        process.WaitForExit();

        Assert.Equal((1, before), (process.ExitCode, Snapshot(office)));
        Assert.StartsWith("The books cannot be read or written: SQLite Error 10", error);
        office.Do(command);
        Assert.NotEqual(before, Snapshot(office));
        office.Do("verify");
    }

    private static string Each(Func<int, string> row) => string.Join('\n', Enumerable.Range(1, Scs).Select(row));

    private static TestOffice Before(string work, out string[] command, string? server = null)
    {
        var office = TestOffice.Plain(server: server);
        command = work switch
        {
            "import" => ["import", office.Write(Inputs)],
            "billing" => ["run", "--today", "2001-09-24"],
            _ => ["approve", "EM-RUN-000001", "--today", "2001-10-02", "--user", "finance"],
        };
        if (work != "import")
        {
            office.Import(Inputs);
            office.Do("replay", "--through", work == "billing" ? "2001-09-23" : "2001-10-01");
            office.Do("go-live");
            office.Do("run", "--today", work == "billing" ? "2001-09-23" : "2001-10-02");
        }

        return office;
    }

    private static string Snapshot(TestOffice office) =>
        office.Sql(
            "SELECT (SELECT count(*) FROM demand), (SELECT count(*) FROM journal_entries), (SELECT count(*) FROM steps)"
        )
        + string.Concat(
            ((string[])["charges", "claims", "payments", "balances"]).Select(report =>
                office.Do("report", report, "--format", "csv")
            )
        );
}
