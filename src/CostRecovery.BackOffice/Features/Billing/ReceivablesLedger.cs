namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>A book's balances, assignments and write-offs on a day, read once for settling any SCs' invoices.</summary>
internal sealed class ReceivablesLedger(BooksContext db, Book book, LocalDate day)
{
    private readonly Position position = db.Position(book, day);

    private Mends Corrections => field ??= db.Mends(book, day);

    private List<Invoice> StandIns => field ??= [.. db.StandIns(book, Corrections)];

    private List<Assignment> Assignments => field ??= [.. db.AssignmentsInForce(book, day, Corrections)];

    private Dictionary<string, Money> Assigned =>
        field ??= Assignments.SumBy(each => each.Invoice, each => each.Amount);

    public Money BalanceOf(string sc) => position[Account.Receivable(sc)];

    /// <summary>The SCs that have an account in the book, in the order of their ids.</summary>
    public List<string> Scs(string? only) =>
        position
            .Balances.Keys.Where(account => account.Kind == AccountKind.Receivable)
            .Select(account => account.Party)
            .Where(sc => only is null || sc == only)
            .Order(StringComparer.Ordinal)
            .ToList();

    public List<ScAccount> Settle(List<string> scs, IQueryable<Invoice> issued, LocalDate? from)
    {
        var invoices = Owed(issued).Where(invoice => from is null || invoice.Date >= from).ToLookup(each => each.Sc);
        var accounts = scs.Select(sc => ScAccount.Settle(book, sc, day, invoices[sc], BalanceOf(sc), SettledOn));
        return [.. accounts.Select(Corrections.ApplyTo)];
    }

    /// <summary>The same accounts with the money behind them, for which each SC's whole history is read.</summary>
    public List<Allocation> Allocations(List<string> scs)
    {
        if (scs.Count == 0)
        {
            return [];
        }

        var issued = db.Invoices.Where(invoice => invoice.Book == book && scs.Contains(invoice.Sc));
        var invoices = Owed(issued).ToLookup(invoice => invoice.Sc);
        var receipts = PostedReceipts(scs).ToLookup(receipt => receipt.Sc);
        var assignments = Assignments.ToLookup(part => part.Receipt);
        var setOffs = SetOffs(scs).ToLookup(setOff => setOff.Sc);
        var openings = db.Table<OpeningAccount>().Where(each => each.Book == book && each.Cutover <= day).ToList();
        AccountHistory HistoryOf(string sc) =>
            new(book, sc, day, BalanceOf(sc), [.. invoices[sc]], [.. receipts[sc]])
            {
                Assignments = [.. receipts[sc].SelectMany(receipt => assignments[receipt.Id])],
                Corrections = Corrections,
                SetOffs = [.. setOffs[sc]],
                Opening = openings.Find(opening => opening.Sc == sc),
            };

        return scs.ConvertAll(sc => new Allocation(HistoryOf(sc)));
    }

    /// <summary>How the invoice would stand had so much of the money that is assigned to it never come.</summary>
    public OpenInvoice Without(Money amount, Invoice invoice)
    {
        bool IsIt(Invoice other) => other.Number == invoice.Number;
        Money SettledWithout(Invoice each) => IsIt(each) ? SettledOn(each) - amount : SettledOn(each);

        var sc = invoice.Sc;
        var invoices = Owed(db.InvoicesOf(new Filter { Book = book, Sc = sc })).Where(each => each.Sc == sc);
        var account = ScAccount.Settle(book, sc, day, invoices, BalanceOf(sc) + amount, SettledWithout);
        return account.Invoices.SingleOrDefault(open => IsIt(open.Invoice)) ?? new OpenInvoice(invoice, Money.Zero);
    }

    /// <summary>One that came for a closed month was posted on a later day than its own.</summary>
    private IQueryable<Receipt> PostedReceipts(List<string> scs) =>
        from receipt in db.Receipts
        where receipt.Book == book && scs.Contains(receipt.Sc)
        join entry in db.Entries on receipt.Id equals entry.SourceId
        where entry.Book == book && entry.SourceKind == SourceKind.Receipt && entry.Date <= day
        orderby entry.Sequence
        select receipt;

    private List<SetOff> SetOffs(List<string> scs) =>
        book == Book.Market ? [.. db.SetOffs.Where(setOff => scs.Contains(setOff.Sc) && setOff.Date <= day)] : [];

    private IEnumerable<Invoice> Owed(IQueryable<Invoice> issued) =>
        issued
            .AsEnumerable()
            .Concat(StandIns)
            .Select(Corrections.WriteOffs.ApplyTo)
            .Where(invoice => invoice.IsOwedBySc && invoice.Date <= day);

    private Money SettledOn(Invoice invoice) =>
        Assigned.GetValueOrDefault(invoice.Number) + Corrections.SettledWithoutMoney(invoice.Number);
}
