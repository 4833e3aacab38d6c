using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>A column as it is shown. Its name tells whether it holds codes, sentences or users' own text.</summary>
/// <param name="Index">Its place in the table's rows.</param>
internal sealed record GridColumn(int Index, string Name, string Label, string? Style, bool IsSummed)
{
    private static readonly HashSet<string> OfCodes = Set(
        "above account_type bid_kind book certainty charge code fuel kind matter method parameter period product "
            + "result role rule service set_by source step table trust"
    );

    private static readonly HashSet<string> OfSentences = Set(
        "action because description detail door effect gap justification match term why"
    );

    private static readonly HashSet<string> OfOwnText = Set(
        "address claim evidence file grounds id invoice name new note old owner party payee profile receipt reference "
            + "resource sc source_id statement text unit user zone"
    );

    public bool IsStatus => Name is "status" or "stage";

    public string Text(Cell cell) =>
        cell.Text switch
        {
            null => Times.InShort(cell.Shown),
            var text when OfOwnText.Contains(Name) => text,
            var text when OfCodes.Contains(Name) && !text.Contains(' ', StringComparison.Ordinal) => Display.Label(
                text
            ),
            var text when OfCodes.Contains(Name) || OfSentences.Contains(Name) => Sentence.Capitalize(Prose.Of(text)),
            var text => TextOf(text),
        };

    private string TextOf(string text) =>
        Name switch
        {
            "account" => Display.Account(text),
            "read_with" or "options" => RemedyWords.Describe(text),
            "subject" => Prose.Subject(text),
            "reason" when Codes.Find<Rejection>(text) is { } rejection => rejection.Label(),
            "decision_reason" when text == RunDecision.Replayed => "Loaded as history",
            "reason" or "decision_reason" => text,
            _ when text is "yes" or "no" => Sentence.Capitalize(text),
            _ => Times.InShort(text),
        };

    private static HashSet<string> Set(string names) => [.. names.Split(' ')];
}
