using System.Text.RegularExpressions;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Documents;

namespace CostRecovery.App.Web;

/// <summary>Column names and codes, as people read them.</summary>
internal static partial class Display
{
    private static readonly Dictionary<string, string> Terms = new()
    {
        ["sc"] = "SC",
        ["mwh"] = "MWh",
        ["mw"] = "MW",
        ["mmbtu"] = "MMBtu",
        ["ach"] = "ACH",
        ["rmr"] = "RMR",
        ["nox"] = "NOx",
        ["om"] = "O&M",
        ["sha256"] = "SHA-256",
        ["startup"] = "start-up",
        ["mend"] = "correcting entry",
        ["mends"] = "correcting entries",
        ["id"] = "ID",
    };

    private static readonly Dictionary<string, string> Names = new()
    {
        ["days_1_30"] = "1–30 days",
        ["days_31_60"] = "31–60 days",
        ["days_61_90"] = "61–90 days",
        ["days_over_90"] = "Over 90 days",
        ["nacha"] = "NACHA CCD+",
        ["pain001"] = "ISO 20022 pain.001, version 3",
        ["pain001-v9"] = "ISO 20022 pain.001, version 9",
        ["write_off"] = "Write-off",
        ["mwh_change_percent"] = "MWh change, %",
        ["why_less"] = "Why less",
        ["actions"] = "Audit log",
        ["queue"] = "Payment queue",
        ["coordinators"] = "Scheduling Coordinators",
        ["tariff"] = "Tariff parameters",
        ["calendar"] = "Payments calendar",
        ["evidence"] = "District statement",
        ["book"] = "Trust or market",
        ["door"] = "Done through",
        ["last_sign_in"] = "Last sign-in",
        ["single_sign_on"] = "Single sign-on",
        ["not-must-offer"] = "Not a must-offer unit",
        ["by-clerk"] = "Rejected by the ISO",
        ["off_peak"] = "Off-peak",
        ["non_spinning"] = "Non-spinning",
        ["non-spinning"] = "Non-spinning",
        ["set-off"] = "Set-off",
        ["write-off"] = "Write-off",
        ["write-offs"] = "Write-offs",
    };

    private static readonly Dictionary<string, string> RowNouns = new()
    {
        ["coordinators"] = "an SC",
        ["resources"] = "a resource",
        ["tariff"] = "a tariff order",
        ["holidays"] = "a holiday",
        ["forecast"] = "a month's forecast",
        ["gas-prices"] = "a day's gas price",
        ["gas-portfolio"] = "a gas transaction",
        ["receipts"] = "a receipt",
        ["interest"] = "interest",
        ["adjustments"] = "an adjustment",
        ["justifications"] = "a justification",
        ["bids"] = "a bid",
        ["adjacent-sales"] = "an adjacent sale",
        ["instructions"] = "an instruction",
        ["refunds"] = "a refund order",
        ["emergencies"] = "an emergency",
    };

    private static readonly Dictionary<AccountKind, string> Accounts = new()
    {
        [AccountKind.ClaimCosts] = "Cost of claims",
        [AccountKind.Unexplained] = "Unidentified debits",
        [AccountKind.Surplus] = "Surplus returned",
        [AccountKind.Opening] = "Opening position",
    };

    /// <summary>What one row of a table is called.</summary>
    public static string RowNoun(Table table) =>
        table.ClaimsOf is null ? RowNouns.GetValueOrDefault(table.Name, $"a row of {Words(table.Name)}") : "a claim";

    public static string Label(string name) => Names.GetValueOrDefault(name) ?? Sentence.Capitalize(Words(name));

    /// <summary>A code as it reads within a sentence.</summary>
    public static string Words(string code) =>
        string.Join(' ', code.Split('_', '-').Select(word => Terms.GetValueOrDefault(word, word)));

    /// <summary>"Receivable, ALDR" for "assets:receivable:ALDR". What names no ledger account stays as it is.</summary>
    public static string Account(string name)
    {
        var parts = name.Split(':', 3);
        var path = string.Join(':', parts.Take(2));
        var kinds = Enum.GetValues<AccountKind>().Where(kind => new Account(kind).Name == path);
        var label = kinds.Select(kind => Accounts.GetValueOrDefault(kind) ?? kind.Label()).FirstOrDefault();
        return label is null ? name : string.Join(", ", parts.Skip(2).Prepend(label));
    }

    public static string Label<T>(this T value)
        where T : struct, Enum => Label(value.Code());

    public static string Dollars(this Money amount) => Document.Dollars(amount);

    /// <summary>Who decided a proposal and when, as a sentence.</summary>
    public static string Decision(string outcome, LocalDate date, string author, string reason)
    {
        var why = reason.Length > 0 ? $": “{reason.TrimEnd('.')}”" : "";
        return $"{outcome} {date.InWords()} by {author}{why}.";
    }

    /// <summary>
    /// On a form, a cause names other fields by their labels. One that quotes what was typed is left as it is.
    /// </summary>
    public static string Cause(Problem problem) =>
        problem.Cause.StartsWith('\'')
            ? problem.Cause
            : Prose.Of(ColumnName().Replace(problem.Cause, name => Label(name.Value)));

    [GeneratedRegex(@"\b[a-z]+_(mwh|mw|cost)\b")]
    private static partial Regex ColumnName();
}
