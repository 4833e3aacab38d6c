using System.Diagnostics;
using System.Text;
using CostRecovery.App;
using CostRecovery.App.Commands;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Importing;
using NodaTime.Testing;

namespace CostRecovery.Tests.Support;

internal sealed record Result(int Exit, string Output, string Error)
{
    public bool AsksToSignIn => Exit == 1 && Error.Contains("needs a signed-in", StringComparison.Ordinal);
}

/// <summary>Real books in a scratch folder, worked through the command line as a clerk would.</summary>
internal sealed class TestOffice : IDisposable
{
    /// <summary>The server of a test that needs SQLite, whatever the others run on.</summary>
    public const string Sqlite = "Sqlite:";

    private int batches;

    /// <param name="server">In place of the one that all tests use.</param>
    public TestOffice(string? server = null) => Database = new TestDatabase(Data, server);

    public TestDatabase Database { get; }

    public string Folder { get; } = Directory.CreateTempSubdirectory("costrecovery-").FullName;

    public string Data => Path.Combine(Folder, "books");

    public FakeClock Clock { get; } = new(Instant.FromUtc(2002, 6, 3, 19, 0));

    /// <summary>Settings for every command, as KEY=VALUE.</summary>
    public List<string> Set { get; } = [];

    /// <summary>The small sample's first part, replayed through a day.</summary>
    public static TestOffice Small(string through = "2001-11-15") => PreparedBooks.Named($"small {through}", () =>
        {
            var office = new TestOffice();
            office.Do("import", Sample("small/1"));
            office.Replay(through);
            return office;
        });

    /// <summary>
    /// The SC A with the unit U, and B with V. The emissions forecast is 100.00 over 1,000 MWh a month from 2001-07,
    /// so the base rate is 0.10000.
    /// </summary>
    public static TestOffice Plain(int forecastMonths = 12, string? server = null) =>
        server is null
            ? PreparedBooks.Named($"plain {forecastMonths}", () => MakePlain(forecastMonths, server))
            : MakePlain(forecastMonths, server);

    private static TestOffice MakePlain(int forecastMonths, string? server)
    {
        var office = new TestOffice(server);
        var months = new YearMonth(2001, 7).Onwards().Take(forecastMonths);
        office.Import([
            Input.Sc("A", "Alder"),
            Input.Sc("B", "Bayshore"),
            Input.GasUnit("U", sc: "A"),
            Input.GasUnit("V", sc: "B"),
            .. months.Select(month => Input.Forecast(month.Iso(), cost: 100, mwh: 1000)),
        ]);
        return office;
    }

    /// <summary>Of two KEY=VALUE pairs with one key, the later wins.</summary>
    public static Settings LoadSettings(IEnumerable<string> pairs, string? file = null) =>
        Settings.Load(Site.Pairs(pairs).Select(pair => KeyValuePair.Create(pair.Key, (string?)pair.Value)), file);

    public static Process Start(string program, params string[] args)
    {
        var start = new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        return Process.Start(start)!;
    }

    /// <summary>The product's own way into these books, for a test that calls a service.</summary>
    public Office Open() => LoadSettings([$"Data={Data}", .. Database.Settings, .. Set]).OpenOffice(Clock);

    /// <summary>What follows "dotnet" to run a command here. Its own settings come last, and so win.</summary>
    public string[] Arguments(string[] args, string? data = null) =>
        [
            Path.Combine(AppContext.BaseDirectory, "costrecovery.dll"),
            .. Database.Settings.Concat(Set).SelectMany(setting => new[] { "--set", setting }),
            .. args,
            "--data",
            data ?? Data,
        ];

    public Process Spawn(string[] args, string? data = null) => Start("dotnet", Arguments(args, data));

    public void SetDay(string iso)
    {
        var noon = Day(iso).At(LocalTime.Noon).InZoneLeniently(PacificTime.Zone);
        Clock.Reset(noon.ToInstant());
    }

    /// <summary>
    /// Runs a command. If controls ask for a token, it runs with that of the user whom --user names, or else of
    /// carl (a clerk), fay (Finance) or ada (an administrator), whichever comes first with the role.
    /// </summary>
    public Result Try(params string[] args)
    {
        var result = TryWith(token: null, args);
        return result.AsksToSignIn ? TryWith(this.TokenOf(TestUsers.WhoRuns(args)), args) : result;
    }

    /// <summary>Runs a command with just this token in its environment, and this text on standard input.</summary>
    public Result TryWith(string? token, string[] args, string input = "")
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        using var reader = new StringReader(input);
        var terminal = new Terminal(output, error, Clock, Input: reader)
        {
            Variable = name => name == CommandGuard.TokenVariable ? token : null,
        };
        var exit = CommandLine.RunAsync(Arguments(args)[1..], terminal).GetAwaiter().GetResult();
        return new Result(exit, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Runs a command that must succeed, and gives its output.</summary>
    public string Do(params string[] args)
    {
        var result = Try(args);
        Assert.True(result.Exit == 0, $"{string.Join(' ', args)} exited {result.Exit}: {result.Error}");
        return result.Output;
    }

    /// <summary>Runs a command that must be refused, and gives the refusal.</summary>
    public string Refused(params string[] args)
    {
        var result = Try(args);
        Assert.Equal(1, result.Exit);
        return result.Error;
    }

    /// <summary>Writes rows of <see cref="Input"/> into a new folder, and gives its path.</summary>
    public string Write(params IEnumerable<string> rows)
    {
        var folder = Path.Combine(Folder, $"in{Interlocked.Increment(ref batches)}");
        Directory.CreateDirectory(folder);
        foreach (var (name, content) in Input.Files(rows))
        {
            File.WriteAllText(Path.Combine(folder, name), content);
        }

        return folder;
    }

    public void Import(params IEnumerable<string> rows)
    {
        var result = TryImport(rows);
        Assert.True(result.Exit == 0, $"import exited {result.Exit}: {result.Error}");
    }

    /// <summary>Under controls the administrator imports that role's rows, and then the clerk the rest.</summary>
    public Result TryImport(params IEnumerable<string> rows)
    {
        var result = TryWith(token: null, ["import", Write(rows)]);
        if (!result.AsksToSignIn)
        {
            return result;
        }

        foreach (var share in rows.GroupBy(TestUsers.WhoEnters).OrderBy(share => share.Key, StringComparer.Ordinal))
        {
            result = TryWith(this.TokenOf(share.Key), ["import", Write(share)]);
            if (result.Exit != 0)
            {
                break;
            }
        }

        return result;
    }

    public string RefusedImport(params IEnumerable<string> rows)
    {
        var result = TryImport(rows);
        Assert.Equal(1, result.Exit);
        return result.Error;
    }

    public string Replay(string through) => Do("replay", "--through", through);

    /// <summary>Proposes a correcting entry as one person, approves it as another, and gives its number.</summary>
    public string Correct(params string[] what)
    {
        var proposed = Do(["propose", .. what, "--reason", "Found wrong", "--user", "clerk"]);
        var number = Words(proposed.Split('\n')[0])[^1];
        Do("approve", number, "--user", "finance");
        return number;
    }

    public string RefusedCorrection(params string[] what) => Refused(["propose", .. what, "--reason", "Found wrong"]);

    public List<ReportRow> Report(string name, params string[] options) =>
        ReportRow.Parse(Do(["report", name, "--format", "csv", .. options]));

    /// <summary>The rows that an imported table now holds, as a clerk sees them.</summary>
    public List<ReportRow> Stored(string table, Filter? filter = null)
    {
        var listing = Tables.Named(table)!.List(Open(), Site.Person("clerk"), filter);
        var columns = listing.Columns.Select(column => column.Name).ToList();
        return [.. listing.Rows.Select(row => new ReportRow(columns, [.. row.Select(cell => cell.Plain)]))];
    }

    public Balances Balances(string book = "emissions") =>
        Support.Balances.Of(Assert.Single(Report("balances", "--book", book)));

    public string Sql(string sql) => Database.Sql(sql);

    public int CountRows(string tableAndCondition) => (int)Number(Sql($"SELECT count(*) FROM {tableAndCondition}"));

    /// <summary>Alters the books behind the product's back, as the database's owner could.</summary>
    public void Tamper(string sql) => Database.Unguarded(() => Sql(sql));

    /// <summary>Empties the books for the next history.</summary>
    public void Reset()
    {
        Database.Reset();
        Directory.Delete(Path.Combine(Data, "anchors"), recursive: true);
    }

    public void Dispose()
    {
        Database.Dispose();
        Directory.Delete(Folder, recursive: true);
    }
}
