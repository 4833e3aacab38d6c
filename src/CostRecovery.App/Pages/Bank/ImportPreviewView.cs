using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Importing.Reading;

namespace CostRecovery.App.Pages.Bank;

/// <summary>What importing the bank's files would store.</summary>
/// <param name="OpenBefore">The entries that were waiting to be matched already.</param>
internal sealed record ImportPreviewView(BankImportOutcome Outcome, IReadOnlyList<EntryToMatch> OpenBefore)
{
    public IEnumerable<string> Lines =>
        Outcome.Lines.Concat(Outcome.Notes).Select(RemedyWords.WithoutFlags).Select(AsSentence);

    public GridView NewEntries =>
        GridView.Of(
            "New entries",
            Outcome
                .Open.ExceptBy(OpenBefore.Select(each => each.Entry.Number), each => each.Entry.Number)
                .Take(PairsView.MostShown),
            ("date", each => each.Entry.Date),
            ("amount", each => each.Entry.Amount),
            ("text", each => each.Entry.Text),
            ("proposal", each => each.IsProposed ? each.Detail : each.Proposal?.Why)
        );

    /// <summary>A book's name takes a capital, and a file's stays as it is.</summary>
    public static string AsSentence(string line) =>
        Codes.Find<Book>(line.Split(',', ':')[0]) is null ? line : Sentence.Capitalize(line);
}
