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

    private static void AssertSame(
        IEnumerable<(string Name, long Amount)> modelled,
        IEnumerable<(string Name, Money Amount)> stored
    )
    {
        var inModel = modelled.Where(each => each.Amount != 0).Select(each => $"{each.Name} {new Money(each.Amount)}");
        var inBooks = stored.Where(each => each.Amount != Money.Zero).Select(each => $"{each.Name} {each.Amount}");
        var expected = string.Join(", ", inModel.Order(StringComparer.Ordinal));
        var actual = string.Join(", ", inBooks.Order(StringComparer.Ordinal));
        Assert.True(expected == actual, $"The model has [{expected}], and the books have [{actual}].");
    }

    private static void CheckBalances(BooksContext db, BookModel book)
    {
        var position = db.Position(book.Book);
        Assert.Equal(book.Cash, position.Cash.Cents);
        Assert.Equal(book.Suspense, position.Suspense.Cents);
        Assert.Equal(book.Commingled, position.Commingled.Cents);
        AssertSame(
            book.Accounts.Select(account => (account.Sc, account.Net)),
            Scs.Select(sc => (sc, position[Account.Receivable(sc)]))
        );
        AssertSame(
            book.Accounts.Select(account => (account.Sc, account.Payable)),
            Scs.Select(sc => (sc, -position[Account.Payable(book.Book, sc)]))
        );
        Assert.Equal(book.WrittenOff, position[new Account(AccountKind.WriteOffs)].Cents);
    }

    private static void CheckInvoices(BooksContext db, BookModel book)
    {
        var open = db.OpenInvoices(new Filter { Book = book.Book }).Where(each => each.Open > Money.Zero);
        AssertSame(
            book.OpenInvoices().Select(each => (each.Key.Number, each.Value)),
            open.Select(each => (each.Invoice.Number, each.Open))
        );
        AssertSame(
            book.Invoices.Select(invoice => (invoice.Number, invoice.WrittenOff)),
            db.WriteOffs(book.Book).Standing.Select(each => (each.Invoice, each.Standing))
        );
    }

    /// <summary>Whatever has happened to an account, the money applied explains all that is no longer open.</summary>
    private static void CheckMoneyApplied(BooksContext db, BookModel book)
    {
        var ledger = new ReceivablesLedger(db, book.Book, LocalDate.MaxIsoValue);
        foreach (var allocation in ledger.Allocations(ledger.Scs(only: null)))
        {
            var invoices = allocation.Account.Invoices;
            Assert.Equal(
                invoices.Select(each => $"{each.Open}"),
                invoices.Select(each => allocation.Explain(each.Invoice).Steps[^1].Result)
            );
        }
    }

    private static void CheckClaims(BooksContext db, TrustModel trust)
    {
        var stored = db.Standings(new Filter { Book = trust.Book }).ToList();
        AssertSame(
            trust.Claims.Select(claim => (claim.Id, claim.Payable)),
            stored.Select(claim => (claim.Judgement.Claim, claim.Judgement.Payable))
        );
        AssertSame(
            trust.Claims.Select(claim => (claim.Id, claim.Paid)),
            stored.Select(claim => (claim.Judgement.Claim, claim.Paid))
        );
    }

    private void CheckAgainstModel(BookModel book) =>
        office.Books.Read(db =>
        {
            CheckBalances(db, book);
            CheckInvoices(db, book);
            CheckMoneyApplied(db, book);
            if (book is TrustModel trust)
            {
                CheckClaims(db, trust);
            }
        });

    /// <summary>
    /// Nobody is refunded more than <see cref="ModelAccount.PaidIn"/>. That is so when the money leaves: a receipt may
    /// still bounce afterwards, and then leaves a debt.
    /// </summary>
    private void CheckRefundIsCovered(BookModel book, string sc)
    {
        var account = book[sc];
        Assert.True(
            account.Refunded <= account.PaidIn,
            $"{sc} was refunded {Dollars(account.Refunded)} in {book.Book}, but paid in {Dollars(account.PaidIn)}."
        );
        CheckNoWriteOffStands(book, sc);
    }

    private void CheckNoWriteOffStands(BookModel book, string payee)
    {
        Assert.Equal(0, book[payee].WrittenOff);
        Assert.Equal(Money.Zero, office.Books.Read(db => db.WriteOffs(book.Book).StandingAgainst(payee)));
    }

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
}
