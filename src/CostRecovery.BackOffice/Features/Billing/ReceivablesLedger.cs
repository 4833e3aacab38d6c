using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>A book's balances, assignments and write-offs on a day, read once for settling any SCs' invoices.</summary>
internal sealed class ReceivablesLedger(BooksContext db, Book book, LocalDate day)
{
    private readonly Position position = db.Position(book, day);

    private Mends Corrections => field ??= db.Mends(book, day);

    private List<Invoice> StandIns => field ??= [.. db.StandIns(book, Corrections)];

    private Dictionary<string, Money> Assigned =>
        field ??= db.AssignmentsInForce(book, day, Corrections).SumBy(each => each.Invoice, each => each.Amount);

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
        var invoices = issued
            .AsEnumerable()
            .Concat(StandIns)
            .Where(invoice => !invoice.IsAdvice && invoice.Date <= day && (from is null || invoice.Date >= from))
            .ToLookup(invoice => invoice.Sc);
        return scs.ConvertAll(sc => ScAccount.Settle(book, sc, day, invoices[sc], BalanceOf(sc), AssignedOrWrittenOff));
    }

    private Money AssignedOrWrittenOff(Invoice invoice)
    {
        var writtenOff = Corrections.Sum(Mended.Invoice, invoice.Number, line => line.WrittenOff);
        return Assigned.GetValueOrDefault(invoice.Number) + writtenOff;
    }
}
