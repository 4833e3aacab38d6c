using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Documents;

namespace CostRecovery.App.Pages.Controls;

/// <summary>One trust's bank account, or the market's, as fields.</summary>
/// <param name="Dictated">Those that only some banks ask for.</param>
internal sealed record AccountFields(Book Book, IReadOnlyList<FieldView> Usual, IReadOnlyList<FieldView> Dictated)
{
    public bool ShowsDictated => Dictated.Any(each => each.Value.Length > 0 || each.Errors.Count > 0);
}

/// <summary>The form for one group of settings, as the Controls pages and the set-up both show and read it.</summary>
internal sealed class SettingsEditor
{
    public const string LogoField = "logo";
    public const string RemoveLogoField = "remove_logo";

    private readonly OfficePage page;
    private readonly List<SettingKey> keys;

    /// <summary>Fills the page's form with the values in force.</summary>
    public SettingsEditor(OfficePage page, SettingGroup group, ControlState state)
    {
        var inGroup = state.Settings.Where(setting => setting.Key.Group == group).ToList();
        this.page = page;
        keys = inGroup.ConvertAll(setting => setting.Key);
        Group = group;
        TakesTwo = state.IsOn;
        foreach (var setting in inGroup.Where(setting => setting.Key.Name != SettingKeys.MailPassword))
        {
            page.Texts[SettingsForm.FieldOf(setting.Key)] = setting.Shown;
        }
    }

    public SettingGroup Group { get; }

    public bool TakesTwo { get; }

    public bool IsOpen => TakesTwo || page.Actor.Is(SettingsFormService.WhoStoresAlone(Group));

    /// <summary>The address of the logo in force, if there is one.</summary>
    public string? LogoAddress => page.LayoutView.Logo;

    public FileFieldView LogoChooser =>
        page.FileField(
            LogoField,
            "Logo",
            $"A PNG of up to {Logo.LargestPngKilobytes / 1000} MB, or a JPEG of up to "
                + $"{Logo.LargestJpegKilobytes} KB. A wide one looks best."
        );

    public IEnumerable<AccountFields> Accounts =>
        from key in keys
        where key.Group == SettingGroup.BankAccounts
        group key by SettingsForm.BookOf(key) into account
        select new AccountFields(
            account.Key,
            Usual: [.. account.Where(key => !key.IsSeldomSet).Select(FieldOf)],
            Dictated: [.. account.Where(key => key.IsSeldomSet).Select(FieldOf)]
        );

    public IEnumerable<FieldView> Fields =>
        keys.Where(key => key.Group != SettingGroup.BankAccounts && !SettingKeys.IsHoliday(key.Name)).Select(FieldOf);

    public IEnumerable<FieldView> Holidays => keys.Where(key => SettingKeys.IsHoliday(key.Name)).Select(FieldOf);

    public IEnumerable<FieldView> NewHolidayFields =>
        [page.Field(SettingsForm.NewHoliday), page.Field(SettingsForm.NewHolidayRule)];

    /// <summary>The password is never shown, so a blank one means that it stays.</summary>
    private IEnumerable<KeyValuePair<string, string>> TypedSettings =>
        from key in keys
        let text = page.Texts.GetValueOrDefault(SettingsForm.FieldOf(key), "")
        where key.Name != SettingKeys.MailPassword || text.Length > 0
        select KeyValuePair.Create(key.Name, text);

    /// <summary>What was typed under a key.</summary>
    public string this[string key] => page.Texts.GetValueOrDefault(ColumnOf(key).Name, "").Trim();

    public Column ColumnOf(string key) => SettingsForm.ColumnOf(keys.Single(each => each.Name == key));

    /// <param name="typed">Holds any mistakes that the page has found, so that all are named at once.</param>
    public SettingsOutcome Save(SettingsFormService forms, Settings settings, TypedValues typed, string reason)
    {
        var entry = new SettingsEntry(Group, [.. TypedSettings, .. NewHoliday(typed)], reason)
        {
            NewLogo = ChosenLogo(),
            RemovesLogo = Group == SettingGroup.Letterhead && page.Texts.ContainsKey(RemoveLogoField),
        };
        CheckHost(typed);
        typed.ThrowIfWrong();
        try
        {
            return forms.Save(page.Actor, entry, settings.Controlled());
        }
        catch (BadSettingException error) when (keys.Find(key => key.Name == error.Key) is { } key)
        {
            throw TypedValues.Mistake(SettingsForm.FieldOf(key), Prose.Of(error.Cause));
        }
    }

    private FieldView FieldOf(SettingKey key) =>
        page.Field(SettingsForm.ColumnOf(key), SettingsForm.LabelOf(key)) with
        {
            Options = SettingsForm.OptionsOf(key),
            IsOptional = SettingsForm.OptionsOf(key) is null,
            ShowsOptional = false,
            Autocomplete = key.Name == SettingKeys.MailPassword ? "new-password" : "off",
        };

    private Logo? ChosenLogo()
    {
        if (Group != SettingGroup.Letterhead || page.Uploads.In(LogoField) is not [.., var file])
        {
            return null;
        }

        try
        {
            return Logo.Read(file.Content);
        }
        catch (FormatException error)
        {
            throw TypedValues.Mistake(LogoField, error.Message);
        }
    }

    private void CheckHost(TypedValues typed)
    {
        if (Group == SettingGroup.Mail && this[SettingKeys.MailHost] is { Length: > 0 } host)
        {
            var isName = Uri.CheckHostName(host) != UriHostNameType.Unknown;
            typed.Require(isName, ColumnOf(SettingKeys.MailHost), "must be a name alone, such as smtp.example.com");
        }
    }

    private KeyValuePair<string, string>[] NewHoliday(TypedValues typed)
    {
        var name = typed.Get(SettingsForm.NewHoliday);
        var rule = typed.Get(SettingsForm.NewHolidayRule);
        if (Group != SettingGroup.Calendar || (name is null && rule is null))
        {
            return [];
        }

        var isRule = Holiday.Parse(rule ?? "") is not null;
        typed.Require(name is not null, SettingsForm.NewHoliday, "needs a name");
        typed.Require(isRule, SettingsForm.NewHolidayRule, $"is not like {Holiday.Examples}");
        return [KeyValuePair.Create(SettingKeys.OfHoliday(name ?? ""), rule ?? "")];
    }
}
