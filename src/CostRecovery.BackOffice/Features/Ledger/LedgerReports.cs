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
            scope =>
                scope.Books.Select(book =>
                    (Book: book, scope.Filter.AsOf, Position: scope.Db.Position(book, scope.Filter.AsOf))
                ),
            r => new ReportTopic("aged-receivables", new Filter { Book = r.Book, AsOf = r.AsOf }),
            ("book", r => r.Book),
            ("cash", r => Cell.Of(r.Position.Cash, Topic.Ledger(r.Book, Account.Cash.Name, r.AsOf))),
            ("receivable", r => r.Position.Receivable),
            ("credits", r => r.Position.Credits),
            ("payable", r =>
                Cell.Of(
                    r.Position.Payable,
                    new ReportTopic(
                        r.Book == Book.Market ? "invoices" : "claims-outstanding",
                        new Filter { Book = r.Book, AsOf = r.AsOf }
                    )
                )
            ),
            ("suspense", r =>
                Cell.Of(r.Position.Suspense, new ReportTopic("bank-entries", new Filter { Book = r.Book }))
            ),
            ("commingled", r =>
                Cell.Of(r.Position.Commingled, new ReportTopic("bank-entries", new Filter { Book = r.Book }))
            )
        );

    public static Report TrialBalance =>
        Of(
            "trial-balance",
            "Every account's balance, as a debit or a credit",
            Filters.Book | Filters.AsOf,
            scope =>
                from book in scope.Books
                from balance in InOrder(scope.Db.Position(book, scope.Filter.AsOf))
                select (Book: book, Account: balance.Key, Amount: balance.Value, scope.Filter.AsOf),
            r => Topic.Ledger(r.Book, r.Account.Name, r.AsOf),
            ("book", r => r.Book),
            (Naming("account"), r => r.Account.Name),
            (Summed("debit"), r => Debit(r.Amount)),
            (Summed("credit"), r => Debit(-r.Amount))
        );

    public static Report AccountLedger =>
        Of(
            "account-ledger",
            "Every posting to an account, with its source and the running balance",
            Filters.Book | Filters.Account | Filters.From | Filters.AsOf,
            LedgerLines,
            r =>
                r.Movement is { } movement
                    ? new EntryTopic(r.Book, movement.Source)
                    : Topic.Ledger(r.Book, r.Account.Name, r.Date.PlusDays(-1)),
            ("book", r => r.Book),
            ("account", r => r.Account.Name),
            ("date", r => r.Date),
            ("entry", r => r.Movement?.Sequence),
            ("source", r => r.Movement?.Source.Kind.Code()),
            ("source_id", r =>
                r.Movement is { Source: var source } ? Cell.Of(source.Id, Topic.Of(r.Book, source)) : default
            ),
            ("description", r => r.Movement?.Description ?? "Brought forward"),
            ("debit", r => r.Movement is { Amount: var amount } && amount >= Money.Zero ? (Money?)amount : null),
            ("credit", r => r.Movement is { Amount: var amount } && amount < Money.Zero ? (Money?)(-amount) : null),
            ("balance", r => r.Balance)
        );

    private static Money Debit(Money amount) => Money.Max(Money.Zero, amount);

    private static IEnumerable<KeyValuePair<Account, Money>> InOrder(Position position) =>
        position
            .Balances.OrderBy(balance => balance.Key.Kind)
            .ThenBy(balance => balance.Key.Party, StringComparer.Ordinal);

    private static IEnumerable<LedgerLine> LedgerLines(ReportScope scope)
    {
        // "cash", "assets:cash" and "emissions:assets:cash" all name one account, and "receivable" names every SC's.
        var wanted = scope.Filter.Account;
        var accounts = scope
            .Books.SelectMany(book =>
                InOrder(scope.Db.Position(book)).Select(balance => (Book: book, Account: balance.Key))
            )
            .Where(x =>
                wanted is null
                || $":{x.Book.Code()}:{x.Account.Name}:".Contains($":{wanted}:", StringComparison.OrdinalIgnoreCase)
            )
            .ToList();
        if (wanted is not null && accounts.Count == 0)
        {
            throw new RefusedException($"No account is named '{wanted}'. The trial-balance report lists them.");
        }

        foreach (var (book, account) in accounts)
        {
            var activity = scope.Db.Activity(
                book,
                account,
                scope.Filter.From ?? LocalDate.FromDateOnly(DateOnly.MinValue),
                scope.Filter.LastDay
            );
            if (scope.Filter.From is { } from)
            {
                yield return new LedgerLine(book, account, from, null, activity.Opening);
            }

            foreach (var (movement, balance) in activity.Running())
            {
                yield return new LedgerLine(book, account, movement.Date, movement, balance);
            }
        }
    }

    private sealed record LedgerLine(Book Book, Account Account, LocalDate Date, Movement? Movement, Money Balance);
}
