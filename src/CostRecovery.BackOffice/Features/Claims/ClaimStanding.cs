namespace CostRecovery.BackOffice.Claims;

public sealed record ClaimStanding(Judgement Judgement, Money Paid)
{
    public ClaimStatus Status => Judgement.Status(Paid);

    public Money Outstanding => Money.Max(Money.Zero, Judgement.Payable - Paid);
}
