using System.Text.Json;
using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>Closes a month, and says what the approver of a close is shown.</summary>
internal static class Closing
{
    public static ProposalTerms Terms =>
        new(ProposalKind.CloseMonth, "Close a month")
        {
            About = MonthOf,
            WhyStale = WhyStale,
            CarryOut = CloseApproved,
        };

    public static string Close(Change change, Reconciliation reconciliation, LocalDate day)
    {
        var book = reconciliation.Book;
        var month = reconciliation.Month;
        var round = change.Db.ClosedPeriods.Count(period => period.Book == book && period.Month == month);
        var close = new ClosedPeriod(book, month, day, reconciliation.Bank!.Value, reconciliation.Cash);
        change.Add(close with { Round = round });
        change.Log("close month", $"{book.Code()} {month.Iso()}");
        return $"The {book.Code()} book is closed through {month.InWords()}, with cash of {reconciliation.Cash}.";
    }

    public static ProposalRequest Request(Reconciliation reconciliation)
    {
        var close = new WaitingClose(reconciliation.Book.Code(), reconciliation.Month.Iso(), SummaryOf(reconciliation));
        return new ProposalRequest(
            ProposalKind.CloseMonth,
            Subject: $"{close.Book} {close.Month}",
            close.Summary,
            Content: JsonSerializer.Serialize(close),
            Reason: "The month reconciles."
        );
    }

    public static string Fingerprint(Reconciliation reconciliation) =>
        SeenFigures.Fingerprint([SummaryOf(reconciliation)]);

    public static List<string> Pending(BooksContext db, Book book, YearMonth month)
    {
        var closes = db.PendingProposals(ProposalKind.CloseMonth);
        return [.. closes.Where(each => MonthOf(each) == new PeriodTopic(book, month)).Select(each => each.Number)];
    }

    /// <summary>Whatever the bank does not vouch for is named, since that is where a loss would be hidden.</summary>
    private static string SummaryOf(Reconciliation reconciliation)
    {
        static IEnumerable<string> Named(string what, IEnumerable<OpenItem> items) =>
            items.Select(item => $"{what}: {item.Name} of {item.Date.Iso()}, for {item.Amount}.");

        string[] lines =
        [
            $"Closes the {reconciliation.Book.Code()} book through {reconciliation.Month.InWords()}, "
                + $"with cash of {reconciliation.Cash}.",
            $"The imported statements end the month at {reconciliation.Bank}. Check that with the bank itself.",
            .. Named("In the ledger, not yet at the bank", reconciliation.OnlyInLedger),
            .. Named("At the bank, not in the ledger", reconciliation.OnlyInBank),
            .. Named("In suspense, or commingled", reconciliation.Held),
            .. reconciliation.Notes.Select(note => $"Accepts this warning: {note}"),
        ];
        return string.Join('\n', lines);
    }

    private static PeriodTopic MonthOf(Proposal proposal)
    {
        var close = JsonSerializer.Deserialize<WaitingClose>(proposal.Content)!;
        return new PeriodTopic(Codes.Find<Book>(close.Book)!.Value, Values.Month(close.Month));
    }

    private static string? WhyStale(BooksContext db, Office office, Proposal proposal)
    {
        var (book, month) = MonthOf(proposal);
        var (reconciliation, close, _) = db.Reconcile(office, book, month);
        if (close is not null)
        {
            return "the month is closed already. Decline it.";
        }

        if (reconciliation.Obstacles.Count > 0)
        {
            return $"the month no longer reconciles. {string.Join(' ', reconciliation.Obstacles)}";
        }

        return SummaryOf(reconciliation) == proposal.Summary
            ? null
            : "the month's figures have changed since it was proposed. Decline it, and propose it again.";
    }

    private static IReadOnlyList<string> CloseApproved(Change change, Office office, Proposal proposal)
    {
        var (book, month) = MonthOf(proposal);
        var day = change.PostingDay(office, book, asked: null);
        return [Close(change, change.Db.Reconcile(office, book, month).Reconciliation, day)];
    }

    /// <param name="Summary">With it, a close on other figures is another proposal.</param>
    private sealed record WaitingClose(string Book, string Month, string Summary);
}
