namespace CostRecovery.Core.Market;

/// <summary>The part of an advice that pays its own SC's overdue market invoices. No cash moves.</summary>
/// <param name="Run">The payment run that it comes before, or the recovery of a write-off that it pays.</param>
public sealed record SetOff(string Run, string Advice, string Sc, LocalDate Date, Money Amount, Workings Workings)
    : IJournalled
{
    internal Source Source => new(SourceKind.SetOff, $"{Run}/{Advice}");

    internal bool IsAgainstWriteOff => Run.StartsWith(Series.Recoveries(Book.Market).Prefix, StringComparison.Ordinal);

    private string Debts => IsAgainstWriteOff ? "written-off invoice" : "overdue invoices";

    /// <summary>Before a payment run, each SC's advices meet its overdue invoices, oldest advice first.</summary>
    public static IEnumerable<SetOff> Before(
        string run,
        LocalDate date,
        IEnumerable<OwedClaim> advices,
        IEnumerable<ScAccount> accounts
    )
    {
        var overdue = accounts.ToDictionary(account => account.Sc, AllOverdue);
        foreach (var advice in advices.OrderBy(advice => advice.SubmissionMonth))
        {
            var left = overdue.GetValueOrDefault(advice.Payee);
            var amount = Money.Min(left, advice.Outstanding);
            if (amount > Money.Zero)
            {
                overdue[advice.Payee] -= amount;
                yield return new SetOff(run, advice.Claim, advice.Payee, date, amount, Explain(advice, left, amount));
            }
        }
    }

    public JournalEntry ToEntry() =>
        new(
            Book.Market,
            Date,
            Source,
            $"{Advice} set off against {Sc}'s {Debts}",
            new Digest().Add(Workings).Finish(),
            JournalEntry.Transfer(Amount, debit: Account.Payable(Book.Market, Sc), credit: Account.Receivable(Sc))
        );

    private static Money AllOverdue(ScAccount account) => account.Overdue(leastDays: 1, mostDays: int.MaxValue);

    private static Workings Explain(OwedClaim advice, Money overdue, Money amount)
    {
        var step = new Working(
            "Set off",
            "the lesser of what is outstanding on the advice and what its SC has overdue on market invoices",
            $"lesser of {advice.Outstanding} and {overdue}",
            $"{amount}",
            BookTerms.Settlements
        );
        return new Workings([step]);
    }
}
