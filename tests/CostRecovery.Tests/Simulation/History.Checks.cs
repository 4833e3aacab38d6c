using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.Data;
using CostRecovery.Data.Ledger;

namespace CostRecovery.Tests.Simulation;

/// <summary>What must hold between the books and the model.</summary>
internal sealed partial class History
{
    /// <summary>Each closed month as it stood at its closing.</summary>
    private readonly Dictionary<(Book Book, YearMonth Month), string> closed = [];

    private static List<OpenInvoice> OpenInvoices(BooksContext db, TrustModel trust) =>
        [.. db.OpenInvoices(new Filter { Book = trust.Book }).Where(open => open.Open > Money.Zero)];

    private void CheckAgainstModel(TrustModel trust) =>
        office.Books.Read(db =>
        {
            var position = db.Position(trust.Book);
            Assert.Equal(trust.Cash, position.Cash.Cents);
            Assert.Equal(trust.Suspense, position.Suspense.Cents);
            Assert.Equal(trust.Commingled, position.Commingled.Cents);
            Assert.Equal(Scs.Select(trust.Net), Scs.Select(sc => position[Account.Receivable(sc)].Cents));
            Assert.Equal(Scs.Select(trust.OwedTo), Scs.Select(sc => -position[Account.ClaimsPayable(sc)].Cents));
            Assert.Equal(position.Receivable, OpenInvoices(db, trust).Sum(open => open.Open));

            var modelled = trust.Claims.Select(claim => new ClaimFigures(claim.Id, claim.Payable, claim.Paid));
            var stored = db.Standings(new Filter { Book = trust.Book })
                .Select(claim => new ClaimFigures(
                    claim.Judgement.Claim,
                    claim.Judgement.Payable.Cents,
                    claim.Paid.Cents
                ));
            Assert.Equal(modelled.OrderBy(claim => claim.Id), stored.OrderBy(claim => claim.Id));
        });

    private void CheckClosedMonthsAreUnchanged() =>
        Assert.All(closed, month => Assert.Equal(month.Value, Snapshot(month.Key.Book, month.Key.Month)));

    /// <summary>A month's reconciliation, without the sections that follow later events, and its balances.</summary>
    private string Snapshot(Book book, YearMonth month)
    {
        var text = new PeriodDesk(office).Open(book, month).AsText();
        var reconciliation = text.Split("\nHeld apart")[0].Split("\nParticipants")[0];
        var position = office.Books.Read(db => db.Position(book, month.LastDay()));
        var balances = position.Balances.OrderBy(balance => balance.Key.Name, StringComparer.Ordinal);
        return reconciliation + string.Join(' ', balances);
    }

    private sealed record ClaimFigures(string Id, long Payable, long Paid);
}
