using System.Text.Json;

namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>Both values are as they are stored, so a secret is encrypted.</summary>
internal sealed record SettingChange(string Key, string Old, string New);

/// <summary>A proposal to change stored settings: what it holds, what its approver reads, and its effect.</summary>
internal static class SettingChanges
{
    public static ProposalTerms Terms =>
        new(ProposalKind.ChangeSettings, "Change settings") { WhyStale = WhyStale, CarryOut = Store };

    public static ProposalRequest Request(ControlledSettings stored, List<SettingChange> changes, string reason)
    {
        var after = stored.With(NewValues(changes));
        after.Check();
        return new ProposalRequest(
            ProposalKind.ChangeSettings,
            Subject: string.Join(", ", changes.Select(change => change.Key)),
            Summary: string.Join('\n', changes.Select(Describe).Concat(BankWarnings(after, changes))),
            Content: JsonSerializer.Serialize(changes),
            reason
        );
    }

    public static List<SettingChange> Of(Proposal proposal) =>
        JsonSerializer.Deserialize<List<SettingChange>>(proposal.Content)!;

    /// <summary>The hash of the logo that a proposal brings. Blank if it brings none.</summary>
    public static string LogoOf(Proposal proposal)
    {
        var changes = proposal.Kind == ProposalKind.ChangeSettings ? Of(proposal) : [];
        return changes.Find(change => change.Key == KeptSettings.LogoKey)?.New ?? "";
    }

    /// <summary>Without controls. Gives any warnings.</summary>
    public static List<string> StoreAlone(Change change, Office office, List<SettingChange> changes, string reason)
    {
        foreach (var each in changes)
        {
            change.Add(new StoredSetting(each.Key, each.New, KeptSettings.WithoutControls, change.Author, change.Now));
            Log(change, each, reason);
        }

        var after = new ControlledSettings(change.Db.LetterheadValues(office));
        after.CheckBankAccounts();
        return [.. BankWarnings(after, changes)];
    }

    /// <summary>An approval must replace the very values that its approver was shown.</summary>
    private static string? WhyStale(BooksContext db, Office office, Proposal proposal)
    {
        if (db.StoredSettings() is not { } stored)
        {
            return "controls are off, so the stored settings are not in use.";
        }

        var changes = Of(proposal);
        if (changes.Find(change => stored[change.Key] != change.Old) is { } overtaken)
        {
            return $"{overtaken.Key} has changed since it was proposed. Decline it, and propose it again.";
        }

        try
        {
            stored.With(NewValues(changes)).Check();
            return null;
        }
        catch (BadSettingException error)
        {
            return $"with the settings as they now are, {error.Key} {error.Cause}.";
        }
    }

    private static IReadOnlyList<string> Store(Change change, Office office, Proposal proposal)
    {
        var changes = Of(proposal);
        change.AddSettings(NewValues(changes), proposal.Number);
        changes.ForEach(each => Log(change, each, proposal.Number));
        return [];
    }

    private static IEnumerable<KeyValuePair<string, string>> NewValues(List<SettingChange> changes) =>
        changes.Select(change => KeyValuePair.Create(change.Key, change.New));

    /// <param name="basis">Its proposal's number, or its reason.</param>
    private static void Log(Change change, SettingChange setting, string basis) =>
        change.Log(
            "change setting",
            $"{setting.Key}: {basis}",
            OnOneLine(setting.Key, setting.Old),
            OnOneLine(setting.Key, setting.New)
        );

    public static string Describe(SettingChange change) =>
        $"{change.Key} changes from {OnOneLine(change.Key, change.Old)} to {OnOneLine(change.Key, change.New)}";

    /// <summary>A line break would let a value pose as another line of what the approver reads.</summary>
    public static string OnOneLine(string key, string value) =>
        value.Length == 0 ? "(blank)" : SettingSecrets.Shown(key, value).ReplaceLineEndings(" / ");

    /// <summary>What would otherwise show only when an invoice or a payment file needs the account.</summary>
    private static IEnumerable<string> BankWarnings(ControlledSettings after, List<SettingChange> changes)
    {
        bool IsChanged(Book book) =>
            changes.Exists(change => change.Key.StartsWith($"Remittance:{book}:", StringComparison.Ordinal));

        var accounts = after.Remittances();
        foreach (var book in Enum.GetValues<Book>().Where(IsChanged))
        {
            if (!accounts.TryGetValue(book, out var account))
            {
                yield return $"Warning: the {book.Code()} book would lack a bank, a routing number or an account "
                    + "number, so its invoices would be provisional.";
            }
            else if (!PayeeAccount.IsRoutingNumber(account.RoutingNumber))
            {
                yield return $"Warning: {account.RoutingNumber} is not a routing number, so no payment file could be "
                    + $"written for the {book.Code()} book.";
            }
            else if (account.CompanyId.Length > 0 && !PaymentFileSettings.IsCompanyId(account.CompanyId))
            {
                yield return $"Warning: Remittance:{book}:CompanyId is not up to 10 letters and digits, so no NACHA "
                    + $"file could be written for the {book.Code()} book.";
            }
        }
    }
}
