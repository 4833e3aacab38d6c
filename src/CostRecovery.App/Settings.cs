using System.Globalization;
using CostRecovery.Data.Storage;
using CostRecovery.Documents;
using CostRecovery.PostgreSql;
using CostRecovery.Sqlite;
using CostRecovery.SqlServer;
using NodaTime.Text;

namespace CostRecovery.App;

/// <summary>The program's appsettings.json, then the working folder's, then the environment, then options.</summary>
internal sealed class Settings(IConfiguration values)
{
    private static readonly string[] CalendarKeys =
    [
        "InvoiceBusinessDays",
        "DueBusinessDays",
        "PaymentRunBusinessDays",
        "RateNoticeDays",
        "Holidays",
    ];

    public IConfiguration Values => values;

    public string DataFolder =>
        Text("Data") is { Length: > 0 } folder ? folder : throw Bad("Data", "must name a folder");

    public static Settings Load(IEnumerable<KeyValuePair<string, string?>> options, string? lastFile = null)
    {
        var builder = new ConfigurationBuilder()
            .AddJsonFile(Path.Combine(AppContext.BaseDirectory, "appsettings.json"))
            .AddJsonFile(Path.GetFullPath("appsettings.json"), optional: true)
            .AddEnvironmentVariables();
        try
        {
            return new Settings(
                (lastFile is null ? builder : builder.AddJsonFile(lastFile)).AddInMemoryCollection(options).Build()
            );
        }
        catch (InvalidDataException error)
        {
            throw new RefusedException($"{error.Message} {error.GetBaseException().Message}");
        }
    }

    public static RefusedException Bad(string key, string cause) => new($"The setting {key} {cause}.");

    public string Text(string key) => values[key]?.Trim() ?? "";

    public int Whole(string key, int least, int most) =>
        int.TryParse(Text(key), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && number >= least
        && number <= most
            ? number
            : throw Bad(key, $"must be a whole number from {least} to {most}");

    /// <param name="say">Is told if the books are new, since a mistyped folder must not pass for empty books.</param>
    public Office OpenOffice(IClock clock, Action<string>? say = null)
    {
        var (calendar, letterhead) = (Calendar(), Letterhead());
        var dayAheadCloses =
            Text("Bids:DayAheadCloses") is not { Length: > 0 } closes ? (LocalTime?)null
            : LocalTimePattern.CreateWithInvariantCulture("H:mm").Parse(closes) is { Success: true, Value: var time }
                ? time
            : throw Bad("Bids:DayAheadCloses", "must be blank, or a time of day like 13:00");
        var (database, folder) = (Database(), Directory.CreateDirectory(DataFolder).FullName);
        if (database.Prepare())
        {
            say?.Invoke($"New, empty books were made in {(database.IsShared ? database.Place : DataFolder)}.");
        }

        return new Office(
            new Books(database, new Anchors(Path.Combine(folder, "anchors")), clock),
            calendar,
            letterhead,
            clock
        )
        {
            DayAheadCloses = dayAheadCloses,
            KeyFile = Text("Bank:KeyFile") is { Length: > 0 } key
                ? Path.GetFullPath(key)
                : Path.Combine(folder, "keys", "bank.key"),
        };
    }

    public BooksDatabase Database()
    {
        const string Connection = "ConnectionStrings:CostRecovery";
        var provider = Text("Database:Provider").ToLowerInvariant();
        return provider == "sqlite" ? new SqliteDatabase(Path.GetFullPath(Path.Combine(DataFolder, "costrecovery.db")))
            : provider is not ("postgresql" or "sqlserver")
                ? throw Bad(
                    "Database:Provider",
                    $"is '{Text("Database:Provider")}', but must be Sqlite, PostgreSql or SqlServer"
                )
            : Server(provider, Text(Connection))
                ?? throw Bad(Connection, $"must be a connection string for {Text("Database:Provider")}");
    }

    public PaymentsCalendar Calendar()
    {
        // A misspelt offset would leave the default in force, and invoices would go out with the wrong dates.
        if (
            values
                .GetSection("Calendar")
                .GetChildren()
                .FirstOrDefault(setting => !CalendarKeys.Contains(setting.Key, StringComparer.OrdinalIgnoreCase)) is
            { } unknown
        )
        {
            throw Bad(unknown.Path, $"does not exist. The calendar has {string.Join(", ", CalendarKeys)}");
        }

        var holidays = values
            .GetSection("Calendar:Holidays")
            .GetChildren()
            .Where(day => Text(day.Path).Length > 0)
            .Select(day =>
                Holiday.Parse(
                    Text(day.Path),
                    string.Concat(
                        day.Key.Select(
                            (letter, index) =>
                                index > 0 && char.IsUpper(letter) && char.IsLower(day.Key[index - 1])
                                    ? $" {letter}"
                                    : $"{letter}"
                        )
                    )
                ) ?? throw Bad(day.Path, $"is '{day.Value}', which is not like {Holiday.Examples}")
            )
            .ToList();
        return holidays.Count > Holiday.Most
            ? throw Bad("Calendar:Holidays", $"lists more than {Holiday.Most} days")
            : new PaymentsCalendar(
                Days("InvoiceBusinessDays", 1),
                Days("DueBusinessDays", 0),
                Days("PaymentRunBusinessDays", 0),
                Days("RateNoticeDays", PaymentsCalendar.LeastNoticeDays),
                holidays
            );
    }

    /// <summary>Null for a text that cannot be read. The driver's message could quote a password, so it is dropped.</summary>
    private static BooksDatabase? Server(string provider, string connection)
    {
        try
        {
            return connection.Length == 0 ? null
                : provider == "postgresql" ? new PostgreSqlDatabase(connection)
                : new SqlServerDatabase(connection);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            return null;
        }
    }

    private int Days(string name, int least) => Whole($"Calendar:{name}", least, 365);

    private Letterhead Letterhead() =>
        new(
            Text("Operator:Name"),
            Text("Operator:Address"),
            Text("Operator:Contact"),
            Enum.GetValues<Book>()
                .Select(book =>
                    (
                        Book: book,
                        To: new Remittance(
                            Text($"Remittance:{book}:Bank"),
                            Text($"Remittance:{book}:RoutingNumber"),
                            Text($"Remittance:{book}:AccountNumber")
                        )
                        {
                            CompanyId = Text($"Remittance:{book}:CompanyId"),
                        }
                    )
                )
                .Where(each => each.To is { Bank.Length: > 0, RoutingNumber.Length: > 0, AccountNumber.Length: > 0 })
                .ToDictionary(each => each.Book, each => each.To)
        );
}
