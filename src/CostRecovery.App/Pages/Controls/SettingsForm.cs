using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Pages.Controls;

/// <summary>Settings as a form's fields.</summary>
internal static class SettingsForm
{
    public static Column<string> Reason { get; } = Columns.Prose("reason", "Why. It is kept with the change");

    public static Column<string?> NewHoliday { get; } = Columns.OptionalText("new_holiday", Values.Line, "Its name");

    public static Column<string?> NewHolidayRule { get; } =
        Columns.OptionalText("new_holiday_rule", Values.Line, $"Like {Holiday.Examples}");

    public static Column ColumnOf(SettingKey key) =>
        new Column<string>(FieldOf(key), text => text, key.Help)
        {
            IsOptional = true,
            Kind = key.Name switch
            {
                SettingKeys.MailPassword => ValueKind.Secret,
                SettingKeys.OperatorAddress => ValueKind.Prose,
                _ => ValueKind.Text,
            },
        };

    /// <summary>Completes "Change the".</summary>
    public static string NameOf(SettingGroup group) =>
        group switch
        {
            SettingGroup.Thresholds => "thresholds for exceptions",
            SettingGroup.Calendar => "payments calendar",
            SettingGroup.Mail => "mail server",
            _ => group.Label().ToLowerInvariant(),
        };

    /// <summary>Under an account's own heading, a label does not name the account again.</summary>
    public static string LabelOf(SettingKey key) =>
        key switch
        {
            _ when SettingKeys.IsHoliday(key.Name) => SettingKeys.HolidayName(key.Name),
            { Group: SettingGroup.BankAccounts } => Display.Label(FieldOf(key).Split('_', 2)[1]),
            _ => Display.Label(FieldOf(key)),
        };

    /// <summary>Null for a setting that is typed.</summary>
    public static IReadOnlyList<(string Value, string Text)>? OptionsOf(SettingKey key) =>
        key.Name == "Smtp:Security" ? [("starttls", "STARTTLS"), ("tls", "TLS"), ("none", "None")] : null;

    public static string InWords(SettingKey key, string value) =>
        OptionsOf(key)?.FirstOrDefault(option => option.Value == value).Text ?? value;

    public static Book BookOf(SettingKey key) => Enum.Parse<Book>(key.Name.Split(':')[1]);

    /// <summary>"Remittance:Market:RoutingNumber" is asked for as "market_routing_number".</summary>
    public static string FieldOf(SettingKey key)
    {
        var words = SettingKeys.InWords(key.Name.Split(':', 2)[1]).ToLowerInvariant();
        return string.Concat(words.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
    }
}
