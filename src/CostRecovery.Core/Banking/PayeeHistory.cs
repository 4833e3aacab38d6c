namespace CostRecovery.Core.Banking;

/// <summary>Bank details that are approved, or that await approval.</summary>
/// <param name="AccountNumber">In full, so that accounts can be compared. It is never shown.</param>
/// <param name="Approved">Null while they are pending.</param>
public sealed record PayeeVersion(PayeeAccount Account, string AccountNumber, LocalDate? Approved)
{
    /// <summary>A bank ignores hyphens, letter case and leading zeros.</summary>
    internal (string Routing, string Number) Destination =>
        (Account.Routing, AccountNumber.Replace("-", "", StringComparison.Ordinal).TrimStart('0').ToUpperInvariant());

    public override string ToString() => Account.InWords();
}

/// <summary>What an approver should know about where money would go (our choice).</summary>
/// <param name="versions">In the order in which they were proposed.</param>
public sealed class PayeeHistory(IReadOnlyList<PayeeVersion> versions, LocalDate today)
{
    private const int RecentDays = 30;

    private readonly ILookup<string, PayeeVersion> bySc = versions.ToLookup(version => version.Account.Sc);

    public PayeeVersion? InForce(string sc) => bySc[sc].LastOrDefault(version => version.Approved is not null);

    /// <summary>The details that these replaced, or would replace.</summary>
    public PayeeVersion? Before(PayeeAccount account) =>
        bySc[account.Sc].TakeWhile(version => version.Account.Number != account.Number).LastOrDefault();

    public bool IsRecent(PayeeVersion details) => details.Approved >= today.PlusDays(-RecentDays);

    /// <summary>For the approver of a payment to these SCs.</summary>
    public IEnumerable<string> WarningsOfPaying(IEnumerable<string> scs)
    {
        var payees = scs.Distinct().Order(StringComparer.Ordinal).ToList();
        var inForce = payees.Select(InForce).OfType<PayeeVersion>().ToList();
        var pending = payees.SelectMany(sc => bySc[sc]).Where(version => version.Approved is null);
        return
        [
            .. inForce.SelectMany(SharedAccount).Distinct(),
            .. inForce.SelectMany(RecentChange),
            .. pending.Select(version =>
                $"{version.Account.Sc} has a change of bank details pending, {version.Account.Number}: to {version}."
            ),
        ];
    }

    /// <summary>For the approver of new details.</summary>
    public IEnumerable<string> WarningsOfApproving(PayeeAccount account)
    {
        var proposed = bySc[account.Sc].Where(version => version.Account.Number == account.Number);
        var replaced = Before(account) is { } before ? RecentChange(before) : [];
        return [.. proposed.SelectMany(SharedAccount), .. replaced];
    }

    /// <summary>Another SC's pending details count too, or two changes could be approved without a word.</summary>
    private IEnumerable<string> SharedAccount(PayeeVersion details)
    {
        bool Shares(PayeeVersion other) =>
            other.Destination == details.Destination
            && (other.Approved is null || other == details || other == InForce(other.Account.Sc));

        var scs = versions.Where(Shares).Select(version => version.Account.Sc).Distinct().ToList();
        if (scs.Count > 1)
        {
            var account = details.Account;
            yield return $"{Sentence.List([.. scs.Order(StringComparer.Ordinal)])} name one bank account, "
                + $"{account.Masked} at {account.Routing}.";
        }
    }

    private IEnumerable<string> RecentChange(PayeeVersion details)
    {
        if (details.Approved is not { } approved || !IsRecent(details))
        {
            yield break;
        }

        var account = details.Account;
        var before = Before(account)?.ToString() ?? "none";
        yield return $"{account.Sc}'s bank details changed on {approved.Iso()}, within the last {RecentDays} days, "
            + $"by {account.Number}: from {before} to {details}.";
    }
}
