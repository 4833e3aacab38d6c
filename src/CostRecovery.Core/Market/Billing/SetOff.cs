namespace CostRecovery.Core.Market;

/// <summary>The part of an advice that pays its own SC's overdue market invoices. No cash moves.</summary>
public sealed record SetOff(string Run, string Advice, string Sc, LocalDate Date, Money Amount, Workings Workings)
    : IJournalled
{
    /// <summary>Before a payment run, each SC's advices meet its overdue invoices, oldest advice first.</summary>
    public static IEnumerable<SetOff> Before(
        string run,
        LocalDate date,
        IEnumerable<OwedClaim> advices,
        IEnumerable<ScAccount> accounts
    )
    {
        var overdue = accounts.ToDictionary(account => account.Sc, account => account.Overdue(1, int.MaxValue));
        foreach (var advice in advices.OrderBy(advice => advice.SubmissionMonth))
        {
            var left = overdue.GetValueOrDefault(advice.Payee);
            if (Money.Min(left, advice.Outstanding) is { Cents: > 0 } amount)
            {
                overdue[advice.Payee] -= amount;
                var step = new Working(
                    "Set off",
                    "the lesser of what is outstanding on the advice and what its SC has overdue on market invoices",
                    $"lesser of {advice.Outstanding} and {left}",
                    $"{amount}",
                    BookTerms.Settlements
                );
                yield return new SetOff(run, advice.Claim, advice.Payee, date, amount, new Workings([step]));
            }
        }
    }

    public JournalEntry ToEntry() =>
        new(
            Book.Market,
            Date,
            new Source(SourceKind.SetOff, $"{Run}/{Advice}"),
            $"{Advice} set off against {Sc}'s overdue invoices",
            new Digest().Add(Workings).Finish(),
            JournalEntry.Transfer(Amount, Account.Payable(Book.Market, Sc), Account.Receivable(Sc))
        );
}
