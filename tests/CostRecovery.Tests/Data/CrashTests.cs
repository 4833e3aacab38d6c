using System.Diagnostics;

namespace CostRecovery.Tests.Data;

/// <summary>
/// The real process, ended by SIGKILL or by a disk that takes no more. KILLS=N sets how often each kind of work is
/// killed.
/// </summary>
public class CrashTests(ITestOutputHelper output)
{
    private const string FinishedFirst = "finished first";

    private static readonly int Kills = (int)Number(Environment.GetEnvironmentVariable("KILLS") ?? "2");
    private static readonly string[] Inputs = [.. Enumerable.Range(1, 200).SelectMany(InputsOfSc)];
    private static readonly string[] CountedTables = ["demand", "journal_entries", "steps"];
    private static readonly string[] Reports = ["charges", "claims", "payments", "balances"];

    [Theory]
    [InlineData("import")]
    [InlineData("billing")]
    [InlineData("payment")]
    public void Killed_work_is_there_whole_or_not_at_all_and_running_it_again_finishes_it(string work)
    {
        using var origin = TestOffice.Plain();
        var command = Prepare(origin, work);
        var backup = Path.Combine(origin.Folder, "before.zip");
        origin.Do("backup", backup);
        var before = Snapshot(origin);
        var took = TimeUnharmed(origin, command);
        var trial = new Trial(command, backup, before, After: Snapshot(origin));
        Assert.NotEqual(trial.Before, trial.After);

        var dice = new Dice(seed: 1);
        var outcomes = new List<string>();
        while (outcomes.Count(outcome => outcome != FinishedFirst) < Kills)
        {
            // The first half of its time goes to starting. A process that beats its kill is not counted, and the
            // next is killed sooner.
            var outcome = KillAfter(took * dice.Between(50, 99) / 100, trial);
            took *= outcome == FinishedFirst ? 0.93 : 1.02;
            outcomes.Add(outcome);
        }

        output.WriteLine($"{work}: {string.Join(", ", outcomes.CountBy(outcome => outcome))}");
    }

    [Theory]
    [InlineData("import", 1200)]
    [InlineData("billing", 64)]
    public void A_disk_that_takes_no_more_stores_nothing_and_running_again_finishes_the_work(string work, int kilobytes)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs bash's limit on the size of files");
        using var office = TestOffice.Plain(server: TestOffice.Sqlite);
        var command = Prepare(office, work);
        var before = Snapshot(office);
        office.Database.Close();

        // The runtime's own memory counts as a file unless it is told otherwise.
        var limited = $"trap '' XFSZ; ulimit -f {kilobytes}; DOTNET_EnableWriteXorExecute=0 exec \"$@\"";
        using var process = TestOffice.Start("bash", ["-c", limited, "-", "dotnet", .. office.Arguments(command)]);
        var error = process.StandardError.ReadToEnd();
        process.WaitForExit();

        Assert.Equal(1, process.ExitCode);
        Assert.Equal(before, Snapshot(office));
        Assert.StartsWith("The books cannot be read or written: SQLite Error 10", error);
        office.Do(command);
        Assert.NotEqual(before, Snapshot(office));
        office.Do("verify");
    }

    private static string[] InputsOfSc(int number)
    {
        var sc = $"S{number}";
        var demand =
            from day in Enumerable.Range(1, 3)
            from hour in Enumerable.Range(1, 24)
            select Input.Demand(sc, $"2001-07-0{day}", mwh: number + hour, hour);
        return
        [
            Input.Sc(sc, "Seller"),
            Input.GasUnit($"U{number}", sc),
            .. demand,
            Input.Claim(
                $"C{number}",
                $"U{number}",
                "2001-07",
                cost: number + 500,
                submitted: "2001-08-05",
                verified: "2001-08-06"
            ),
            Input.Receipt($"R{number}", "2001-09-28", sc, amount: number),
        ];
    }

    /// <summary>Brings the books to the point before the work, and gives the command that does it.</summary>
    private static string[] Prepare(TestOffice office, string work)
    {
        void GoLive(string replayedThrough, string today)
        {
            office.Import(Inputs);
            office.Replay(replayedThrough);
            office.Do("go-live");
            office.Do("run", "--today", today);
        }

        switch (work)
        {
            case "import":
                return ["import", office.Write(Inputs)];
            case "billing":
                GoLive(replayedThrough: "2001-09-23", today: "2001-09-23");
                return ["run", "--today", "2001-09-24"];
            default:
                GoLive(replayedThrough: "2001-10-01", today: "2001-10-02");
                return ["approve", "EM-RUN-000001", "--today", "2001-10-02", "--user", "finance"];
        }
    }

    private static TimeSpan TimeUnharmed(TestOffice office, string[] command)
    {
        var began = Stopwatch.GetTimestamp();
        using var process = office.Spawn(command);
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return Stopwatch.GetElapsedTime(began);
    }

    /// <summary>Kills the work on a fresh copy of the books, checks them, and tells what had become of it.</summary>
    private static string KillAfter(TimeSpan delay, Trial trial)
    {
        using var office = new TestOffice();
        office.Do("restore", trial.Backup);
        using var process = office.Spawn(trial.Command);
        process.WaitForExit(delay);
        var finishedFirst = process.HasExited;
        process.Kill();
        process.WaitForExit();

        office.Do("verify");
        var state = trial.StateOf(Snapshot(office));
        Assert.True(
            state == "whole" || (state == "absent" && process.ExitCode != 0),
            $"The work is {state} after exit {process.ExitCode}"
        );

        office.Do(trial.Command);
        Assert.Equal(trial.After, Snapshot(office));
        office.Do("verify");
        return finishedFirst ? FinishedFirst : state;
    }

    private static string Snapshot(TestOffice office)
    {
        var counts = CountedTables.Select(office.CountRows);
        var reports = Reports.Select(report => office.Do("report", report, "--format", "csv"));
        return string.Join(' ', counts) + string.Concat(reports);
    }

    /// <summary>A piece of work, with snapshots of the books before and after it.</summary>
    private sealed record Trial(string[] Command, string Backup, string Before, string After)
    {
        public string StateOf(string snapshot) =>
            snapshot switch
            {
                _ when snapshot == After => "whole",
                _ when snapshot == Before => "absent",
                _ => "in part",
            };
    }
}
