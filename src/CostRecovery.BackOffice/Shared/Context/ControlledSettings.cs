using System.Globalization;
using System.Net.Mail;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice;

/// <param name="cause">Reads on from the key, as in "must be a whole number".</param>
public sealed class BadSettingException(string key, string cause) : RefusedException($"The setting {key} {cause}.")
{
    public string Key => key;

    public string Cause => cause;
}

public enum MailSecurity
{
    Starttls,
    Tls,
    None,
}

public sealed record MailSettings(string Host, int Port, MailSecurity Security, string User, string From);

/// <summary>
/// The thresholds, the calendar, the letterhead, the bank accounts and the mail server, as texts under their keys. They
/// are read the same way whether they come from the settings or from the books.
/// </summary>
public sealed class ControlledSettings
{
    private const int LargestRatio = 1000;
    private const int LargestPercent = 10_000;
    private const int MostDays = 365;

    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="pairs">Of two with one key, the later wins.</param>
    public ControlledSettings(IEnumerable<KeyValuePair<string, string>> pairs)
    {
        foreach (var (key, value) in pairs)
        {
            values[key] = value;
        }
    }

    /// <summary>The fixed keys, and those of the holidays that have a rule.</summary>
    public IEnumerable<SettingKey> Keys
    {
        get
        {
            var holidays = HolidayKeys.Select(key => new SettingKey(key, SettingGroup.Calendar, "Blank removes it"));
            return SettingKeys.Fixed.Concat(holidays).OrderBy(key => key.Group);
        }
    }

    private IEnumerable<string> HolidayKeys =>
        values.Keys.Where(key => SettingKeys.IsHoliday(key) && this[key] != "").Order(StringComparer.OrdinalIgnoreCase);

    /// <summary>Blank if it is not set.</summary>
    public string this[string key] => values.GetValueOrDefault(key, "");

    public static int Whole(string key, string text, int least, int most)
    {
        var isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || number < least || number > most)
        {
            throw new BadSettingException(key, $"must be a whole number from {least} to {most}");
        }

        return number;
    }

    public ControlledSettings With(IEnumerable<KeyValuePair<string, string>> changes) => new(values.Concat(changes));

    /// <summary>The key that a holiday has here, however its name is spaced, or else a new one.</summary>
    public string KeyOfHoliday(string name) =>
        HolidayKeys.FirstOrDefault(key => Holiday.KeyOf(SettingKeys.HolidayName(key)) == Holiday.KeyOf(name))
        ?? SettingKeys.OfHoliday(name);

    public ExceptionThresholds Thresholds() =>
        new()
        {
            DemandOutlierRatio = Number("Controls:DemandOutlierRatio", 1, LargestRatio),
            RateJumpPercent = Number("Controls:RateJumpPercent", 0, LargestPercent),
            StaleGasPriceDays = Whole("Controls:StaleGasPriceDays", 0, MostDays),
            ClaimOutlierRatio = Number("Controls:ClaimOutlierRatio", 1, LargestRatio),
        };

    public PaymentsCalendar Calendar()
    {
        var holidays = HolidayKeys.Select(ReadHoliday).ToList();
        if (holidays.Count > Holiday.Most)
        {
            throw new BadSettingException(SettingKeys.Holidays, $"lists more than {Holiday.Most} days");
        }

        return new PaymentsCalendar(
            Whole("Calendar:InvoiceBusinessDays", 1, MostDays),
            Whole("Calendar:DueBusinessDays", 0, MostDays),
            Whole("Calendar:PaymentRunBusinessDays", 0, MostDays),
            Whole("Calendar:RateNoticeDays", PaymentsCalendar.LeastNoticeDays, MostDays),
            holidays
        );
    }

    /// <summary>A book has an account once its bank, routing number and account number are all set.</summary>
    public IReadOnlyDictionary<Book, Remittance> Remittances()
    {
        var remittances = new Dictionary<Book, Remittance>();
        foreach (var book in Enum.GetValues<Book>())
        {
            string Detail(string name) => this[$"Remittance:{book}:{name}"];
            var remittance = new Remittance(Detail("Bank"), Detail("RoutingNumber"), Detail("AccountNumber"))
            {
                CompanyId = Detail("CompanyId"),
                FileSettings = PaymentFileSettings.All.ToDictionary(each => each.Name, each => Detail(each.Name)),
            };
            if (remittance is { Bank.Length: > 0, RoutingNumber.Length: > 0, AccountNumber.Length: > 0 })
            {
                remittances[book] = remittance;
            }
        }

        return remittances;
    }

    /// <summary>Refuses a wrong value among those that banks dictate for payment files.</summary>
    public void CheckBankAccounts() => PaymentFileSettings.Check(this);

    public Letterhead Letterhead() =>
        new(
            this[SettingKeys.OperatorName],
            this[SettingKeys.OperatorAddress],
            this[SettingKeys.OperatorContact],
            Remittances()
        );

    /// <summary>Null while mail is off.</summary>
    public MailSettings? Mail()
    {
        if (this[SettingKeys.MailHost] == "")
        {
            return null;
        }

        var port = Whole("Smtp:Port", 1, 65535);
        var security = Codes.Find<MailSecurity>(this["Smtp:Security"].ToLowerInvariant())
            ?? throw new BadSettingException("Smtp:Security", "must be starttls, tls or none");
        return new MailSettings(this[SettingKeys.MailHost], port, security, this["Smtp:User"], this["Smtp:From"]);
    }

    /// <summary>Reads them all, since a wrong one that was stored would take two people to put right.</summary>
    internal void Check()
    {
        Thresholds();
        Calendar();
        CheckBankAccounts();
        CheckMail();
    }

    internal void CheckMail()
    {
        if (Mail() is { } mail && !MailAddress.TryCreate(mail.From, out _))
        {
            throw new BadSettingException("Smtp:From", "must be the address that mail comes from");
        }
    }

    private int Whole(string key, int least, int most) => Whole(key, this[key], least, most);

    private Quantity Number(string key, int least, int most)
    {
        const NumberStyles Plain = NumberStyles.AllowDecimalPoint;
        var isNumber = decimal.TryParse(this[key], Plain, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || number < least || number > most || decimal.Round(number, 6) != number)
        {
            throw new BadSettingException(key, $"must be a number from {least} to {most}, with up to six decimals");
        }

        return new Quantity((long)(number * Quantity.Whole(1).Millionths));
    }

    private Holiday ReadHoliday(string key) =>
        Holiday.Parse(this[key], SettingKeys.HolidayName(key))
        ?? throw new BadSettingException(key, $"is '{this[key]}', which is not like {Holiday.Examples}");
}
