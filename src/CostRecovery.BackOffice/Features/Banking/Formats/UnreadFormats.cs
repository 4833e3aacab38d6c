using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>Names the formats that banks send and that are not read, with what to ask for in their place.</summary>
internal static partial class UnreadFormats
{
    public const string AskFor = "Ask the bank for end-of-day statements in camt.053 or BAI2, or download CSV or xlsx";

    private const int MostLookedAt = 20_000;

    /// <summary>Null if it is none of them.</summary>
    public static string? Explain(string text)
    {
        var start = text[..Math.Min(text.Length, MostLookedAt)].TrimStart();
        return NameOf(start) is { } name ? $"this is {name}, which is not read. {AskFor}" : null;
    }

    private static string? NameOf(string start)
    {
        bool Begins(string text) => start.StartsWith(text, StringComparison.OrdinalIgnoreCase);
        bool Opens(string element) => Begins("<") && Regex.IsMatch(start, $@"<(?:\w+:)?{element}[\s>]");

        return start switch
        {
            _ when Begins("OFXHEADER") || Opens("OFX") => "OFX (also called QFX or QBO)",
            _ when Begins("!Type:") || Begins("!Account") => "QIF",
            _ when Begins("%PDF") => "a PDF",
            _ when Opens("BkToCstmrAcctRpt") => "camt.052, a report during the day",
            _ when Opens("BkToCstmrDbtCdtNtfctn") => "camt.054, a notice of single entries",
            _ when Opens("CstmrCdtTrfInitn") => "pain.001, an order to the bank to pay",
            _ when Opens("schema") => "an XML schema",
            _ when Opens("html") || Opens("table") => "a web page",
            _ when Opens("Workbook") => "a spreadsheet in XML",
            _ when Mt940Balance().IsMatch(start) => "SWIFT MT940",
            _ when Mt942Limit().IsMatch(start) => "SWIFT MT942",
            _ => null,
        };
    }

    [GeneratedRegex(@"(?:^|\r|@@):60[FM]:[CD]\d{6}", RegexOptions.Multiline)]
    private static partial Regex Mt940Balance();

    [GeneratedRegex(@"(?:^|\r|@@):34F:[A-Z]{3}", RegexOptions.Multiline)]
    private static partial Regex Mt942Limit();
}
