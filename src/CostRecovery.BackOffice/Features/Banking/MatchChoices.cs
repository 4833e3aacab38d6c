using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Billing;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>What a clerk may say that a part of a bank entry is, the likeliest first.</summary>
internal sealed class MatchChoices(BooksContext db, CashBook book, BankEntry entry)
{
    private const int MostItems = 200;

    private bool IsCredit => entry.Amount > Money.Zero;

    public List<(string Target, string Text)> List(ProposedMatch? proposal)
    {
        var items = NearestOpenItems();
        var scs = IsCredit ? db.Coordinators.OrderBy(sc => sc.Id).Select(sc => sc.Id).ToList() : [];
        List<Choice> choices =
        [
            .. items.Select(LedgerItem),
            .. Batches(items),
            .. UnpaidInvoices(),
            .. WrittenOffInvoices(),
            .. scs.Select(sc => new Choice(new(Use.Sc, sc), $"New receipt: {sc}, oldest invoice first")),
            .. Transfers(),
            new(new(Use.Interest), IsCredit ? "Interest" : "A bank fee"),
            new(new(Use.Suspense), "Suspense: it is not identified"),
            .. OpeningCash(),
            .. OtherBooks(scs),
            .. (proposal?.Parts ?? []).Select(part => new Choice(part, EntryStanding.Words(part))),
        ];
        return [.. choices.Select(each => (each.Part.Target, each.Text)).DistinctBy(each => each.Target)];
    }

    private bool GoesTheSameWay(Money amount) => IsCredit ? amount > Money.Zero : amount < Money.Zero;

    private List<CashItem> NearestOpenItems() =>
        book
            .Items.Where(item => !item.IsOpening && GoesTheSameWay(book.OpenOn(item)))
            .OrderBy(item => Matcher.DaysApart(item.Date, entry.Date))
            .Take(MostItems)
            .ToList();

    private Choice LedgerItem(CashItem item) =>
        new(new(Use.Booked, item.Key), $"In the ledger: {item.Key} {item.Sc}, {item.Date.Iso()}, {book.OpenOn(item)}");

    private IEnumerable<Choice> Batches(List<CashItem> items) =>
        from item in items
        where item.Batch is not null
        group item by item.Batch! into batch
        select new Choice(new(Use.Booked, batch.Key), $"In the ledger: all of {batch.Key}, {batch.Sum(book.OpenOn)}");

    private IEnumerable<Choice> UnpaidInvoices()
    {
        var ownBookFirst = Enum.GetValues<Book>().OrderBy(each => each != book.Book);
        return IsCredit ? ownBookFirst.SelectMany(UnpaidInvoices) : [];
    }

    private IEnumerable<Choice> UnpaidInvoices(Book billedIn)
    {
        var effect = billedIn == book.Book ? "New receipt" : "Commingled";
        var unpaid = db.UnpaidInvoices(billedIn).OrderBy(open => open.Invoice.Number, StringComparer.Ordinal);
        foreach (var (invoice, open, _) in unpaid)
        {
            yield return new(new(Use.Invoice, invoice.Number), $"{effect}: {invoice.Number} {invoice.Sc}, {open} open");
        }
    }

    private IEnumerable<Choice> WrittenOffInvoices() =>
        from each in db.WriteOffs(book.Book).Standing
        where IsCredit
        select new Choice(
            new(Use.Invoice, each.Invoice),
            $"Recovery: {each.Invoice} {each.Sc}, {each.Standing} written off"
        );

    private IEnumerable<Choice> Transfers() =>
        from held in db.HeldParts()
        let match = held.Match
        where match.Entry != entry.Number && GoesTheSameWay(held.DueIn(book.Book))
        select new Choice(new(Use.Clears, match.Entry), $"Transfer: what {match.Entry} holds, {match.Amount}");

    private IEnumerable<Choice> OpeningCash() =>
        from item in book.Items
        where item.Key == CashItem.OpeningKey
        select new Choice(new(Use.Booked, item.Key), "In the opening cash: outstanding at cutover");

    private IEnumerable<Choice> OtherBooks(List<string> scs) =>
        from other in db.BooksInUse()
        where other != book.Book
        from sc in scs
        select new Choice(new(Use.Sc, $"{other.Code()}/{sc}"), $"Commingled: {sc}, for the {other.Code()} book");

    private sealed record Choice(Part Part, string Text);
}
