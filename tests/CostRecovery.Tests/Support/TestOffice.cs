using System.Diagnostics;
using System.Text;
using CostRecovery.App;
using CostRecovery.App.Commands;
using CostRecovery.BackOffice;
using NodaTime.Testing;

namespace CostRecovery.Tests.Support;

internal sealed record Result(int Exit, string Output, string Error);

/// <summary>Real books in a scratch folder, worked through the command line as a clerk would.</summary>
internal sealed class TestOffice : IDisposable
{
    private int batches;

    /// <param name="server">In place of the one that all tests use.</param>
    public TestOffice(string? server = null) => Database = new TestDatabase(Data, server);

    public TestDatabase Database { get; }

    public string Folder { get; } = Directory.CreateTempSubdirectory("costrecovery-").FullName;

    public string Data => Path.Combine(Folder, "books");

    public FakeClock Clock { get; } = new(Instant.FromUtc(2002, 6, 3, 19, 0));

    /// <summary>Settings for every command, as KEY=VALUE.</summary>
    public List<string> Set { get; } = [];

    public Office Open() =>
        Settings
            .Load(
                Site.Pairs([$"Data={Data}", .. Database.Settings, .. Set])
                    .Select(pair => KeyValuePair.Create(pair.Key, (string?)pair.Value))
            )
            .OpenOffice(Clock);

    /// <summary>The small sample's first part, replayed through a day.</summary>
    public static TestOffice Small(string through = "2001-11-15")
    {
        var office = new TestOffice();
        office.Do("import", Sample("small/1"));
        office.Do("replay", "--through", through);
        return office;
    }

    /// <summary>Two SCs and a unit each, and an emissions forecast from 2001-07 whose base rate is 0.10000.</summary>
    public static TestOffice Plain(int forecastMonths = 12, string? server = null)
    {
        var office = new TestOffice(server);
        office.Import(
            "coordinators:id,name\nA,Alder\nB,Bayshore",
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nU,U,A,Own,NP15,generator,gas,yes,yes,0,9\nV,V,B,Own,NP15,generator,gas,yes,yes,0,9",
            ForecastRows
                + string.Join(
                    '\n',
                    new YearMonth(2001, 7)
                        .Onwards()
                        .Take(forecastMonths)
                        .Select(month => $"emissions,{month.Iso()},100,0,1000")
                )
        );
        return office;
    }

    public const string ForecastRows = "forecast:trust,month,cost,interest,demand_mwh\n";
    public const string DemandRows = "demand:sc,date,hour,mwh\n";
    public const string Receipts = "receipts:id,date,book,sc,amount\n";
    public const string Interest = "interest:id,date,book,amount\n";
    public const string Adjustments = "adjustments:id,date,book,sc,amount,reason\n";
    public const string Claims =
        "emissions-claims:id,unit,month,submitted,verified,district_cost,dispatched_mwh,total_mwh,evidence\n";
    public const string Starts =
        "startup-claims:id,unit,submitted,verified,instruction_at,first_fire_at,synchronized_at,fuel_mmbtu,gas_price\n";

    public static Process Start(string program, params string[] args) =>
        Process.Start(
            new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;

    /// <summary>What follows "dotnet" to run the command on these books. Its own settings come last, and so win.</summary>
    public string[] Arguments(string[] args, string? data = null) =>
        [
            Path.Combine(AppContext.BaseDirectory, "costrecovery.dll"),
            .. Database.Settings.Concat(Set).SelectMany(setting => new[] { "--set", setting }),
            .. args,
            "--data",
            data ?? Data,
        ];

    public Process Spawn(string[] args, string? data = null) => Start("dotnet", Arguments(args, data));

    public void SetDay(string iso) =>
        Clock.Reset(Day(iso).At(LocalTime.Noon).InZoneLeniently(PacificTime.Zone).ToInstant());

    public Result Try(params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var exit = CommandLine
            .RunAsync(Arguments(args)[1..], new Terminal(output, error, Clock))
            .GetAwaiter()
            .GetResult();
        return new Result(exit, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public string Do(params string[] args)
    {
        var result = Try(args);
        Assert.True(result.Exit == 0, $"{string.Join(' ', args)} exited {result.Exit}: {result.Error}");
        return result.Output;
    }

    public string Refused(params string[] args)
    {
        var result = Try(args);
        Assert.Equal(1, result.Exit);
        return result.Error;
    }

    /// <summary>Writes each "table:content" into a new folder.</summary>
    public string Write(params string[] tables)
    {
        var folder = Directory
            .CreateDirectory(Path.Combine(Folder, $"in{Interlocked.Increment(ref batches)}"))
            .FullName;
        foreach (var table in tables.Select(table => table.Split(':', 2)))
        {
            File.WriteAllText(Path.Combine(folder, table[0] + ".csv"), table[1] + "\n");
        }

        return folder;
    }

    public void Import(params string[] tables) => Do("import", Write(tables));

    /// <summary>The named columns of a report whose values hold no commas, one text a row.</summary>
    public string[] Rows(string report, string columns, params string[] options)
    {
        var lines = Do(["report", report, "--format", "csv", .. options])
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(','))
            .ToList();
        return
        [
            .. lines
                .Skip(1)
                .Select(row =>
                    string.Join(',', columns.Split(',').Select(column => row[Array.IndexOf(lines[0], column)]))
                ),
        ];
    }

    public string Sql(string sql) => Database.Sql(sql);

    public void Unguarded(Action work) => Database.Unguarded(work);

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
