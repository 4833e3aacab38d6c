using System.Diagnostics;
using System.Text;
using CostRecovery.App;
using CostRecovery.App.Commands;
using CostRecovery.BackOffice;
using Microsoft.Data.Sqlite;
using NodaTime.Testing;

namespace CostRecovery.Tests.Support;

internal sealed record Result(int Exit, string Output, string Error);

/// <summary>Real books in a scratch folder, worked through the command line as a clerk would.</summary>
internal sealed class Desk : IDisposable
{
    private int batches;

    public string Folder { get; } = Directory.CreateTempSubdirectory("costrecovery-").FullName;

    public string Data => Path.Combine(Folder, "books");

    public FakeClock Clock { get; } = new(Instant.FromUtc(2002, 6, 3, 19, 0));

    /// <summary>Settings for every command, as KEY=VALUE.</summary>
    public List<string> Set { get; } = [];

    public Office Office => Settings.Load(Site.Pairs([$"Data={Data}", .. Set]).Select(pair => KeyValuePair.Create(pair.Key, (string?)pair.Value))).OpenOffice(Clock);

    /// <summary>The small sample's first part, replayed through a day.</summary>
    public static Desk Small(string through = "2001-11-15")
    {
        var desk = new Desk();
        desk.Do("import", Sample("small/1"));
        desk.Do("replay", "--through", through);
        return desk;
    }

    /// <summary>Two SCs and a unit each, and an emissions forecast from 2001-07 whose base rate is 0.10000.</summary>
    public static Desk Plain(int forecastMonths = 12)
    {
        var desk = new Desk();
        desk.Import(
            "coordinators:id,name\nA,Alder\nB,Bayshore",
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nU,U,A,Own,NP15,generator,gas,yes,yes,0,9\nV,V,B,Own,NP15,generator,gas,yes,yes,0,9",
            ForecastRows + string.Join('\n', new YearMonth(2001, 7).Onwards().Take(forecastMonths).Select(month => $"emissions,{month.Iso()},100,0,1000")));
        return desk;
    }

    public const string ForecastRows = "forecast:trust,month,cost,interest,demand_mwh\n";
    public const string DemandRows = "demand:sc,date,hour,mwh\n";
    public const string Receipts = "receipts:id,date,book,sc,amount\n";
    public const string Interest = "interest:id,date,book,amount\n";
    public const string Adjustments = "adjustments:id,date,book,sc,amount,reason\n";
    public const string Claims = "emissions-claims:id,unit,month,submitted,verified,district_cost,dispatched_mwh,total_mwh,evidence\n";
    public const string Starts = "startup-claims:id,unit,submitted,verified,instruction_at,first_fire_at,synchronized_at,fuel_mmbtu,gas_price\n";

    public static Process Start(string program, params string[] args) =>
        Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true })!;

    public void SetDay(string iso) => Clock.Reset(Day(iso).At(LocalTime.Noon).InZoneLeniently(PacificTime.Zone).ToInstant());

    public Result Try(params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var exit = CommandLine.RunAsync([.. args, "--data", Data, .. Set.SelectMany(setting => new[] { "--set", setting })], new Terminal(output, error, Clock)).GetAwaiter().GetResult();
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
        var folder = Directory.CreateDirectory(Path.Combine(Folder, $"in{++batches}")).FullName;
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
        var lines = Do(["report", report, "--format", "csv", .. options]).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(row => string.Join(',', columns.Split(',').Select(column => row[Array.IndexOf(lines[0], column)])))];
    }

    public SqliteConnection Connect()
    {
        var connection = new SqliteConnection($"Data Source={Path.Combine(Data, "costrecovery.db")};Pooling=false");
        connection.Open();
        return connection;
    }

    public string Sql(string sql)
    {
        using var connection = Connect();
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar()?.ToString() ?? "";
    }

    /// <summary>Does something with the append-only triggers dropped, as someone with the file could, and puts them back.</summary>
    public void Unguarded(Action work)
    {
        var restore = Sql("SELECT group_concat(sql, ';') FROM sqlite_master WHERE type = 'trigger'");
        Sql(Sql("SELECT group_concat('DROP TRIGGER ' || name, ';') FROM sqlite_master WHERE type = 'trigger'"));
        work();
        Sql(restore);
    }

    /// <summary>Empties the books for the next history.</summary>
    public void Reset() => Unguarded(() =>
    {
        using var connection = Connect();
        var options = new Respawn.RespawnerOptions { DbAdapter = Respawn.DbAdapter.Sqlite, TablesToIgnore = ["__EFMigrationsHistory"] };
        Respawn.Respawner.CreateAsync(connection, options).GetAwaiter().GetResult().ResetAsync(connection).GetAwaiter().GetResult();
        Directory.Delete(Path.Combine(Data, "anchors"), recursive: true);
    });

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
