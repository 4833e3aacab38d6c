using System.Text;

namespace CostRecovery.BackOffice;

public enum SettingGroup
{
    Thresholds,
    Calendar,
    BankAccounts,
    Mail,
    Letterhead,
}

public sealed record SettingKey(string Name, SettingGroup Group, string Help)
{
    /// <summary>An overview leaves it out while it is blank.</summary>
    public bool IsSeldomSet { get; init; }
}

/// <summary>The settings that the books keep under controls.</summary>
public static class SettingKeys
{
    public const string Holidays = "Calendar:Holidays";
    public const string MailHost = "Smtp:Host";
    public const string MailPassword = "Smtp:Password";
    public const string OperatorName = "Operator:Name";
    public const string OperatorAddress = "Operator:Address";
    public const string OperatorContact = "Operator:Contact";

    /// <summary>All but the holidays, which have a key each.</summary>
    public static IReadOnlyList<SettingKey> Fixed { get; } =
    [
        new(
            "Controls:DemandOutlierRatio",
            SettingGroup.Thresholds,
            "An SC's daily demand may be this many times the month before's, or as many times less"
        ),
        new("Controls:RateJumpPercent", SettingGroup.Thresholds, "How far a rate may differ from the one before"),
        new("Controls:StaleGasPriceDays", SettingGroup.Thresholds, "How much older than its gas day a proxy may be"),
        new(
            "Controls:ClaimOutlierRatio",
            SettingGroup.Thresholds,
            "A claim may be this many times the largest verified for its unit"
        ),
        new("Calendar:InvoiceBusinessDays", SettingGroup.Calendar, "From the end of a trade month to its invoices"),
        new("Calendar:DueBusinessDays", SettingGroup.Calendar, "From an invoice to its due date"),
        new("Calendar:PaymentRunBusinessDays", SettingGroup.Calendar, "From the due date to the payment run"),
        new("Calendar:RateNoticeDays", SettingGroup.Calendar, "Calendar days of notice for a rate"),
        .. Enum.GetValues<Book>().SelectMany(OfBankAccount),
        new(MailHost, SettingGroup.Mail, "Its name, such as smtp.example.com. While it is blank, no mail is sent"),
        new("Smtp:Port", SettingGroup.Mail, "Usually 587 with STARTTLS, or 465 with TLS"),
        new("Smtp:Security", SettingGroup.Mail, "Go without only for a mail server on this machine"),
        new("Smtp:User", SettingGroup.Mail, "Blank if the server needs no sign-in"),
        new(MailPassword, SettingGroup.Mail, "It is stored encrypted, and never shown. Leave it blank to keep it"),
        new("Smtp:From", SettingGroup.Mail, "The address that mail comes from"),
        new(OperatorName, SettingGroup.Letterhead, "The office, as documents and payment files name it"),
        new(OperatorAddress, SettingGroup.Letterhead, "It may have several lines"),
        new(
            OperatorContact,
            SettingGroup.Letterhead,
            "Where an SC sends its questions: an email address or a phone number"
        ),
    ];

    /// <summary>The letterhead and the bank accounts, which the books can keep without controls too.</summary>
    public static bool IsKeptWithoutControls(SettingGroup group) =>
        group is SettingGroup.Letterhead or SettingGroup.BankAccounts;

    public static string OfHoliday(string name) => $"{Holidays}:{name}";

    public static bool IsHoliday(string key) => key.StartsWith($"{Holidays}:", StringComparison.OrdinalIgnoreCase);

    public static string HolidayName(string key) => InWords(key[(Holidays.Length + 1)..]);

    /// <summary>"LaborDay" becomes "Labor Day".</summary>
    public static string InWords(string name)
    {
        var words = new StringBuilder();
        for (var index = 0; index < name.Length; index++)
        {
            if (index > 0 && char.IsUpper(name[index]) && char.IsLower(name[index - 1]))
            {
                words.Append(' ');
            }

            words.Append(name[index]);
        }

        return words.ToString();
    }

    private static SettingKey[] OfBankAccount(Book book) =>
        [
            new($"Remittance:{book}:Bank", SettingGroup.BankAccounts, "The bank's name, as invoices show it"),
            new($"Remittance:{book}:RoutingNumber", SettingGroup.BankAccounts, "Nine digits"),
            new($"Remittance:{book}:AccountNumber", SettingGroup.BankAccounts, "As the bank's statements give it"),
            new(
                $"Remittance:{book}:CompanyId",
                SettingGroup.BankAccounts,
                "What the bank calls the office in payment files"
            ),
            .. PaymentFileSettings.All.Select(each => new SettingKey(
                PaymentFileSettings.KeyOf(book, each.Name),
                SettingGroup.BankAccounts,
                each.Help
            )
            {
                IsSeldomSet = true,
            }),
        ];
}
