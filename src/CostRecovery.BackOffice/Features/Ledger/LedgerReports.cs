using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Ledger;

/// <summary>The ledger's balances and postings.</summary>
internal static class LedgerReports
{
    public static Report Balances =>
        Of(
            "balances",
            "Each book's cash, what SCs owe, their credits, and what claimants are owed",
            Filters.Book | Filters.AsOf,
            Positions,
            r => r.Opens("aged-receivables"),
            ("book", r => r.Book),
            ("cash", r => Cell.Of(r.Position.Cash, Topic.Ledger(r.Book, Account.Cash.Name, r.AsOf))),
            ("receivable", r => r.Position.Receivable),
            ("credits", r => r.Position.Credits),
            ("payable", r => Cell.Of(r.Position.Payable, r.Payables)),
            ("suspense", r => Cell.Of(r.Position.Suspense, r.BankEntries)),
            ("commingled", r => Cell.Of(r.Position.Commingled, r.BankEntries)),
            ("unidentified_debits", r => Cell.Of(r.Position.UnidentifiedDebits, r.BankEntries)),
            ("shortfall", r => Cell.Of(r.Position.Shortfall, r.Opens("trial-balance")))
        );

    public static Report TrialBalance =>
        Of(
            "trial-balance",
            "Every account's balance, as a debit or a credit",
            Filters.Book | Filters.AsOf,
            scope => AccountBalances(scope, scope.Filter.AsOf),
            r => Topic.Ledger(r.Book, r.Account.Name, r.AsOf),
            ("book", r => r.Book),
            (Naming("account"), r => r.Account.Name),
            (Summed("debit"), r => Money.Max(Money.Zero, r.Amount)),
            (Summed("credit"), r => Money.Max(Money.Zero, -r.Amount))
        );

    public static Report AccountLedger =>
        Of(
            "account-ledger",
            "Every posting to an account, with its source and the running balance",
            Filters.Book | Filters.Account | Filters.From | Filters.AsOf,
            LedgerLines,
            r => r.Opens,
            ("book", r => r.Book),
            ("account", r => r.Account.Name),
            ("date", r => r.Date),
            ("entry", r => r.Movement?.Sequence),
            ("source", r => r.Movement?.Source.Kind.Code()),
            ("source_id", r => r.SourceId),
            ("description", r => r.Movement?.Description ?? "Brought forward"),
            ("debit", r => r.Debit),
            ("credit", r => r.Credit),
            ("balance", r => r.Balance)
        );

    public static Report ScLedger =>
        Of(
            "sc-ledger",
            "What each SC was billed and has paid, with its running balance. A negative balance is its credit",
            Filters.Book | Filters.Sc | Filters.From | Filters.AsOf,
            ScLedgerLines,
            ("book", r => r.Book),
            ("sc", r => r.Account.Party),
            ("date", r => r.Date),
            ("source_id", r => r.SourceId),
            ("description", r => r.Movement?.Description ?? "Brought forward"),
            ("billed", r => r.Debit),
            ("credited", r => r.Credit),
            ("balance", r => r.Balance)
        );

    private static IEnumerable<BookPosition> Positions(ReportScope scope)
    {
        var asOf = scope.Filter.AsOf;
        return scope.Books.Select(book => new BookPosition(book, asOf, scope.Db.Position(book, asOf)));
    }

    private static IEnumerable<AccountBalance> AccountBalances(ReportScope scope, LocalDate? asOf) =>
        scope.Books.SelectMany(book =>
            scope
                .Db.Position(book, asOf)
                .Balances.Select(balance => new AccountBalance(book, balance.Key, balance.Value, asOf))
                .OrderBy(balance => balance.Account.Kind)
                .ThenBy(balance => balance.Account.Party, StringComparer.Ordinal)
        );

    private static IEnumerable<LedgerLine> LedgerLines(ReportScope scope)
    {
        var filter = scope.Filter;
        var accounts = AccountBalances(scope, asOf: null)
            .Where(each => filter.Account is null || each.IsNamed(filter.Account))
            .ToList();
        if (filter.Account is not null && accounts.Count == 0)
        {
            throw new RefusedException($"No account is named '{filter.Account}'. The trial-balance report lists them.");
        }

        return LinesOf(scope, accounts);
    }

    private static IEnumerable<LedgerLine> ScLedgerLines(ReportScope scope)
    {
        var receivables = AccountBalances(scope, asOf: null).Where(each => each.Account.Kind == AccountKind.Receivable);
        return LinesOf(scope, receivables.Where(each => scope.Filter.HasParty(each.Account.Party, owner: null)));
    }

    private static IEnumerable<LedgerLine> LinesOf(ReportScope scope, IEnumerable<AccountBalance> accounts)
    {
        var filter = scope.Filter;
        foreach (var (book, account, _, _) in accounts)
        {
            var activity = scope.Db.Activity(book, account, filter.FirstDay, filter.LastDay);
            if (filter.From is { } from)
            {
                yield return new LedgerLine(book, account, from, Movement: null, activity.Opening);
            }

            foreach (var (movement, balance) in activity.Running())
            {
                yield return new LedgerLine(book, account, movement.Date, movement, balance);
            }
        }
    }

    private sealed record BookPosition(Book Book, LocalDate? AsOf, Position Position)
    {
        public ReportTopic Payables => Opens(Book == Book.Market ? "invoices" : "claims-outstanding");

        public ReportTopic BankEntries => new("bank-entries", new Filter { Book = Book });

        public ReportTopic Opens(string report) => new(report, new Filter { Book = Book, AsOf = AsOf });
    }

    private sealed record AccountBalance(Book Book, Account Account, Money Amount, LocalDate? AsOf)
    {
        /// <summary>"cash" and "emissions:assets:cash" name one account, and "receivable" each SC's.</summary>
        public bool IsNamed(string name) =>
            $":{Book.Code()}:{Account.Name}:".Contains($":{name}:", StringComparison.OrdinalIgnoreCase);
    }

    /// <param name="Movement">Null on the line that brings the balance forward.</param>
    private sealed record LedgerLine(Book Book, Account Account, LocalDate Date, Movement? Movement, Money Balance)
    {
        public Money? Debit => Movement?.Amount >= Money.Zero ? Movement.Amount : null;

        public Money? Credit => Movement?.Amount < Money.Zero ? -Movement.Amount : null;

        public Cell SourceId =>
            Movement is null ? default : Cell.Of(Movement.Source.Id, Topic.Of(Book, Movement.Source));

        public Topic Opens =>
            Movement is null
                ? Topic.Ledger(Book, Account.Name, Date.PlusDays(-1))
                : new EntryTopic(Book, Movement.Source);
    }
}
