using System.CommandLine;
using System.Diagnostics;
using CostRecovery.App.Commands;

namespace CostRecovery.Tests.App;

public class CommandLineTests
{
    [Fact]
    public void Every_command_has_help_with_an_example_that_parses()
    {
        static IEnumerable<string[]> Paths(Command command) =>
            command.Subcommands.SelectMany(sub => Paths(sub).Prepend([]).Select(rest => (string[])[sub.Name, .. rest]));

        using var office = new TestOffice();
        Assert.All(Paths(CommandLine.Root), path =>
        {
            var help = office.Do([.. path, "--help"]);
            var example = help.Split("Example:\n  costrecovery ")[1].Split('>')[0].Trim();
            Assert.StartsWith(string.Join(' ', path), example);
            Assert.Empty(CommandLine.Root.Parse(example).Errors);
        });
    }

    [Theory]
    [InlineData("frobnicate", 2, "Choose one of")]
    [InlineData("report nonsense", 2, "trial-balance")]
    [InlineData("report rates --format pdf", 2, "'pdf' is not one of")]
    [InlineData("report balances --sc ALDR", 2, "--sc")]
    [InlineData("replay", 2, "--through")]
    [InlineData("replay --through 2001-13-01", 2, "not a date")]
    [InlineData("import a.csv --dryrun", 2, "--dryrun")]
    [InlineData("import missing.csv", 1, "no such file")]
    [InlineData("explain claim NONE", 1, "no claim 'NONE'")]
    [InlineData("report charges --sc NONE", 1, "No SC")]
    [InlineData("verify --set Calendar:RateNoticeDays=4", 1, "from 5 to 365")]
    [InlineData("verify --set Calendar:DueBusinesDays=9", 1, "does not exist")]
    [InlineData("explain invoice NONE", 1, "New, empty books were made")]
    [InlineData("verify --set Database:Provider=Oracle", 1, "must be Sqlite, PostgreSql or SqlServer")]
    [InlineData(
        "verify --set Database:Provider=PostgreSql --set ConnectionStrings:CostRecovery=Pasword=x",
        1,
        "must be a connection string for PostgreSql"
    )]
    public void A_wrong_call_exits_2_and_a_refusal_1_with_the_cause(string command, int exit, string cause)
    {
        using var office = new TestOffice(TestOffice.Sqlite);
        var result = office.Try(Words(command));
        Assert.Equal(exit, result.Exit);
        Assert.Equal("", result.Output);
        Assert.Contains(cause, result.Error);
        Assert.DoesNotContain("   at ", result.Error);
    }

    [Fact]
    public void The_demo_refuses_real_books()
    {
        using var office = TestOffice.Plain(server: TestOffice.Sqlite);
        Assert.Contains("is not the demo's", office.Refused("demo", "--no-serve"));
        var server = Words("--set Database:Provider=PostgreSql --set ConnectionStrings:CostRecovery=Host=127.0.0.1");
        Assert.Contains("is not loaded into a database server", office.Refused(["demo", .. server]));
    }

    [Fact]
    public void The_real_program_runs_the_demo()
    {
        using var office = new TestOffice(TestOffice.Sqlite);
        using var process = office.Spawn(["demo", "--no-serve"]);
        Assert.Contains("143,477.06", process.StandardOutput.ReadToEnd());
        process.WaitForExit();

        Assert.Equal(0, process.ExitCode);
        var invoices = office
            .Report("invoices")
            .Where(row => row["invoice"].Contains("-INV-", StringComparison.Ordinal));
        var pdfs = Directory.GetFiles(Path.Combine(office.Data, "pdf"), "*-invoice-*");
        Assert.Equal(invoices.Count(), pdfs.Length);
    }

    [Theory]
    [InlineData("missing")]
    [InlineData("damaged")]
    [InlineData("unwritable")]
    public void Commands_that_run_at_once_work_whatever_has_become_of_the_start_up_cache(string state)
    {
        using var office = TestOffice.Plain();
        var cache = Path.Combine(office.Folder, "costrecovery");
        if (state == "damaged")
        {
            Directory.CreateDirectory(cache);
            File.WriteAllText(Path.Combine(cache, "verify"), "nonsense");
        }
        else if (state == "unwritable")
        {
            File.WriteAllText(cache, "nonsense");
        }

        var start = new ProcessStartInfo("dotnet", office.Arguments(["verify"]))
        {
            RedirectStandardOutput = true,
            Environment = { ["XDG_CACHE_HOME"] = office.Folder },
        };
        using var first = Process.Start(start)!;
        using var second = Process.Start(start)!;
        Assert.All([first, second], process =>
        {
            Assert.Contains("The books verify", process.StandardOutput.ReadToEnd());
            process.WaitForExit();
            Assert.Equal(0, process.ExitCode);
        });

        if (state != "unwritable")
        {
            Assert.Empty(Directory.GetDirectories(cache));
        }
    }
}
