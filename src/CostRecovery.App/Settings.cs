using System.Globalization;
using System.Text;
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

    public string DataFolder => OptionalText("Data") ?? throw Bad("Data", "must name a folder");

    public static Settings Load(IEnumerable<KeyValuePair<string, string?>> options, string? lastFile = null)
    {
        var builder = new ConfigurationBuilder()
            .AddJsonFile(Path.Combine(AppContext.BaseDirectory, "appsettings.json"))
            .AddJsonFile(Path.GetFullPath("appsettings.json"), optional: true)
            .AddEnvironmentVariables();
        if (lastFile is not null)
        {
            builder.AddJsonFile(lastFile);
        }

        try
        {
            return new Settings(builder.AddInMemoryCollection(options).Build());
        }
        catch (InvalidDataException error)
        {
            throw new RefusedException($"{error.Message} {error.GetBaseException().Message}");
        }
    }

    public static RefusedException Bad(string key, string cause) => new($"The setting {key} {cause}.");

    public string Text(string key) => values[key]?.Trim() ?? "";

    public int Whole(string key, int least, int most)
    {
        var isNumber = int.TryParse(Text(key), NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || number < least || number > most)
        {
            throw Bad(key, $"must be a whole number from {least} to {most}");
        }

        return number;
    }

    /// <param name="say">Is told if the books are new, since a mistyped folder must not pass for empty books.</param>
    public Office OpenOffice(IClock clock, Action<string>? say = null)
    {
        var calendar = Calendar();
        var letterhead = Letterhead();
        var dayAheadCloses = TimeOfDay("Bids:DayAheadCloses");
        var database = Database();
        var folder = Directory.CreateDirectory(DataFolder).FullName;

        var areBooksNew = database.Prepare();
        if (areBooksNew)
        {
            say?.Invoke($"New, empty books were made in {(database.IsShared ? database.Place : DataFolder)}.");
        }

        var anchors = new Anchors(Path.Combine(folder, "anchors"));
        var books = new Books(database, anchors, clock);
        var keyFile = OptionalText("Bank:KeyFile") ?? Path.Combine(folder, "keys", "bank.key");
        return new Office(books, calendar, letterhead, clock)
        {
            DayAheadCloses = dayAheadCloses,
            KeyFile = Path.GetFullPath(keyFile),
        };
    }

    public BooksDatabase Database()
    {
        var provider = Text("Database:Provider");
        return provider.ToLowerInvariant() switch
        {
            "sqlite" => new SqliteDatabase(Path.GetFullPath(Path.Combine(DataFolder, "costrecovery.db"))),
            "postgresql" => ServerDatabase(provider, connection => new PostgreSqlDatabase(connection)),
            "sqlserver" => ServerDatabase(provider, connection => new SqlServerDatabase(connection)),
            _ => throw Bad("Database:Provider", $"is '{provider}', but must be Sqlite, PostgreSql or SqlServer"),
        };
    }

    public PaymentsCalendar Calendar()
    {
        // A misspelt offset would leave the default in force, and invoices would go out with the wrong dates.
        foreach (var setting in values.GetSection("Calendar").GetChildren())
        {
            if (!CalendarKeys.Contains(setting.Key, StringComparer.OrdinalIgnoreCase))
            {
                throw Bad(setting.Path, $"does not exist. The calendar has {string.Join(", ", CalendarKeys)}");
            }
        }

        var holidaySettings = values.GetSection("Calendar:Holidays").GetChildren();
        var holidays = holidaySettings.Where(day => Text(day.Path).Length > 0).Select(ReadHoliday).ToList();
        if (holidays.Count > Holiday.Most)
        {
            throw Bad("Calendar:Holidays", $"lists more than {Holiday.Most} days");
        }

        return new PaymentsCalendar(
            Days("InvoiceBusinessDays", least: 1),
            Days("DueBusinessDays", least: 0),
            Days("PaymentRunBusinessDays", least: 0),
            Days("RateNoticeDays", PaymentsCalendar.LeastNoticeDays),
            holidays
        );
    }

    /// <summary>"LaborDay" becomes "Labor Day".</summary>
    private static string SplitWords(string key)
    {
        var words = new StringBuilder();
        for (var index = 0; index < key.Length; index++)
        {
            if (index > 0 && char.IsUpper(key[index]) && char.IsLower(key[index - 1]))
            {
                words.Append(' ');
            }

            words.Append(key[index]);
        }

        return words.ToString();
    }

    private string? OptionalText(string key) => Text(key) is { Length: > 0 } text ? text : null;

    private int Days(string name, int least) => Whole($"Calendar:{name}", least, 365);

    private Holiday ReadHoliday(IConfigurationSection day) =>
        Holiday.Parse(Text(day.Path), SplitWords(day.Key))
        ?? throw Bad(day.Path, $"is '{day.Value}', which is not like {Holiday.Examples}");

    private LocalTime? TimeOfDay(string key)
    {
        if (OptionalText(key) is not { } text)
        {
            return null;
        }

        var time = LocalTimePattern.CreateWithInvariantCulture("H:mm").Parse(text);
        if (!time.Success)
        {
            throw Bad(key, "must be blank, or a time of day like 13:00");
        }

        return time.Value;
    }

    private BooksDatabase ServerDatabase(string provider, Func<string, BooksDatabase> create)
    {
        const string Key = "ConnectionStrings:CostRecovery";
        RefusedException Unreadable() => Bad(Key, $"must be a connection string for {provider}");

        var connection = OptionalText(Key) ?? throw Unreadable();
        try
        {
            return create(connection);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The driver's message could quote a password, so it is dropped.
            throw Unreadable();
        }
    }

    private Letterhead Letterhead()
    {
        var remittances = new Dictionary<Book, Remittance>();
        foreach (var book in Enum.GetValues<Book>())
        {
            string Detail(string name) => Text($"Remittance:{book}:{name}");
            var remittance = new Remittance(Detail("Bank"), Detail("RoutingNumber"), Detail("AccountNumber"))
            {
                CompanyId = Detail("CompanyId"),
            };
            if (remittance is { Bank.Length: > 0, RoutingNumber.Length: > 0, AccountNumber.Length: > 0 })
            {
                remittances[book] = remittance;
            }
        }

        return new Letterhead(Text("Operator:Name"), Text("Operator:Address"), Text("Operator:Contact"), remittances);
    }
}
