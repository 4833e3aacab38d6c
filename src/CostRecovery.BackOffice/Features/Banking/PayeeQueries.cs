using CostRecovery.BackOffice.Banking;

namespace CostRecovery.BackOffice.Features.Banking;

internal static class PayeeQueries
{
    /// <summary>All bank details ever proposed, in order. Each SC's latest approved ones are in force.</summary>
    public static List<PayeeStanding> PayeeStandings(this BooksContext db)
    {
        var accounts = db.PayeeAccounts.OrderBy(account => account.Number).ToList();
        if (accounts.Count == 0)
        {
            return [];
        }

        var decisions = db.Decisions.ToDictionary(decision => decision.Proposal);
        var inForce = accounts
            .Where(account => decisions.GetValueOrDefault(account.Number) is { IsApproved: true })
            .GroupBy(account => account.Sc)
            .Select(sc => sc.Last().Number)
            .ToHashSet();
        return accounts.ConvertAll(account => new PayeeStanding(
            account,
            decisions.GetValueOrDefault(account.Number),
            inForce.Contains(account.Number)
        ));
    }
}
