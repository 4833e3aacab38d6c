namespace CostRecovery.Core.Mending;

/// <summary>
/// Amendments and returned payments (2.5.23.3.6.6-7, 2.5.23.3.7.6-7). Whatever their order, a claim is owed what its payable exceeds its payments by,
/// and its payee owes the trust what its payments exceed its payable by.
/// </summary>
public static class ClaimMends
{
    /// <param name="twin">Another claim that stands for the same cost.</param>
    public static MendPlan Amend(Judgement claim, Money paid, Money payable, string? twin)
    {
        var obstacle =
            !claim.IsFinal ? "is not decided yet, so verify it for less or reject it"
            : claim.Rejection == Rejection.Withdrawn ? "was withdrawn by its sender"
            : payable < Money.Zero ? $"comes to {claim.Payable}, and cannot come to less than nothing"
            : payable == claim.Payable ? $"already comes to {payable}"
            : twin is not null && claim.Payable == Money.Zero ? $"is for the same cost as {twin}, which stands"
            : null;
        if (obstacle is not null)
        {
            throw new RefusedException($"Claim {claim.Claim} cannot be amended: it {obstacle}.");
        }

        var (sections, debt) = (Trust.Of(claim.Book).Sections, Overpaid(payable, paid) - Overpaid(claim.Payable, paid));
        return new MendPlan(
            claim.Book,
            claim.Claim,
            payable,
            $"Claim {claim.Claim} amended to {payable}",
            [
                .. DebtStep(debt, payable, paid, sections.Payment),
                new(
                    "Payable as amended",
                    "payable before + the change",
                    $"{claim.Payable} + ({payable - claim.Payable})",
                    $"{payable}",
                    sections.Submission
                ),
            ],
            [new MendLine(Mended.Claim, claim.Claim, claim.Payee) { Cost = payable - claim.Payable, Receivable = debt }]
        );
    }

    /// <summary>The cash comes back, and each claim is owed again in the month in which it was first submitted.</summary>
    /// <param name="standing">Each claim's payable amount, and all that has been paid on it.</param>
    public static MendPlan Return(IReadOnlyList<Payment> advice, Func<string, (Money Payable, Money Paid)> standing)
    {
        var (first, total) = (advice[0], advice.Sum(payment => payment.Amount));
        var terms = BookTerms.Of(first.Book);
        var lines = advice
            .Select(payment =>
            {
                var (payable, paid) = standing(payment.Claim);
                return new MendLine(Mended.Claim, payment.Claim, payment.Payee)
                {
                    Cash = payment.Amount,
                    Receivable = Overpaid(payable, paid - payment.Amount) - Overpaid(payable, paid),
                };
            })
            .ToList();
        var table = WorkingTable.Of(
            lines,
            ("For", line => line.Item),
            ("Returned", line => $"{line.Cash}"),
            ("Overpayment undone", line => $"{-line.Receivable}"),
            ("Owed again", line => $"{line.Cash + line.Receivable}")
        );
        return new MendPlan(
            first.Book,
            first.Advice,
            total,
            $"Payment {first.Advice} returned",
            [
                new(
                    "Returned",
                    $"all that {first.Advice} paid on {first.Date.Iso()}. Each {terms.Debt} keeps its place in the queue",
                    "",
                    $"{total}",
                    terms.PaymentSection,
                    table
                ),
            ],
            lines
        );
    }

    /// <summary>For a payment of the earlier office's, which has no advice here.</summary>
    /// <param name="most">What that office had paid on the claim, less what has come back.</param>
    public static MendPlan ReturnEarlier(Judgement claim, Money paid, Money most, Money amount) =>
        amount <= Money.Zero || amount > most
            ? throw new RefusedException(
                $"The return is from 0.01 to the {most} that the earlier office paid on {claim.Claim}."
            )
            : new MendPlan(
                claim.Book,
                claim.Claim,
                amount,
                $"Earlier payment of {claim.Claim} returned",
                [
                    new(
                        "Returned",
                        $"out of the {most} paid before the cutover. The claim keeps its place in the queue",
                        "",
                        $"{amount}",
                        Trust.Of(claim.Book).Sections.Payment
                    ),
                ],
                [
                    new MendLine(Mended.Claim, claim.Claim, claim.Payee)
                    {
                        Cash = amount,
                        Receivable = Overpaid(claim.Payable, paid - amount) - Overpaid(claim.Payable, paid),
                    },
                ]
            );

    private static Money Overpaid(Money payable, Money paid) => Money.Max(Money.Zero, paid - payable);

    private static Working[] DebtStep(Money debt, Money payable, Money paid, string section) =>
        debt == Money.Zero
            ? []
            :
            [
                new(
                    debt > Money.Zero ? "Owed to the trust" : "No longer owed to the trust",
                    "the change in what the payments exceed the payable amount by",
                    $"{paid} paid of {payable}",
                    $"{Money.Abs(debt)}",
                    section
                ),
            ];
}
