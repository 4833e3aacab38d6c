namespace CostRecovery.Core.Mending;

/// <summary>
/// Amendments and returned payments (2.5.23.3.6.6-7, 2.5.23.3.7.6-7). Whatever their order, a claim is owed what its
/// payable exceeds its payments by, and its payee owes the trust what its payments exceed its payable by.
/// </summary>
public static class ClaimMends
{
    /// <param name="twin">Another claim that stands for the same cost.</param>
    public static MendPlan Amend(Judgement claim, Money paid, Money payable, string? twin)
    {
        if (ObstacleToAmending(claim, payable, twin) is { } obstacle)
        {
            throw new RefusedException($"Claim {claim.Claim} cannot be amended: it {obstacle}.");
        }

        var sections = Trust.Of(claim.Book).Sections;
        var costChange = payable - claim.Payable;
        var debtChange = Overpaid(payable, paid) - Overpaid(claim.Payable, paid);
        var steps = new List<Working>();
        if (debtChange != Money.Zero)
        {
            steps.Add(DebtStep(debtChange, payable, paid, sections.Payment));
        }

        var numbers = $"{claim.Payable} + ({costChange})";
        steps.Add(new("Payable as amended", "payable before + the change", numbers, $"{payable}", sections.Submission));
        var line = new MendLine(Mended.Claim, claim.Claim, claim.Payee) { Cost = costChange, Receivable = debtChange };
        var description = $"Claim {claim.Claim} amended to {payable}";
        return new MendPlan(claim.Book, claim.Claim, payable, description, steps, [line]);
    }

    /// <summary>
    /// The cash comes back, and each claim is owed again in the month in which it was first submitted.
    /// </summary>
    /// <param name="standing">Each claim's payable amount, and all that has been paid on it.</param>
    public static MendPlan Return(IReadOnlyList<Payment> advice, Func<string, (Money Payable, Money Paid)> standing)
    {
        var first = advice[0];
        var total = advice.Sum(payment => payment.Amount);
        var lines = new List<MendLine>();
        foreach (var payment in advice)
        {
            var (payable, paid) = standing(payment.Claim);
            lines.Add(ReturnLine(payment.Claim, payment.Payee, payable, paid, returned: payment.Amount));
        }

        var terms = BookTerms.Of(first.Book);
        var table = WorkingTable.Of(
            lines,
            ("For", line => line.Item),
            ("Returned", line => $"{line.Cash}"),
            ("Overpayment undone", line => $"{-line.Receivable}"),
            ("Owed again", line => $"{line.Cash + line.Receivable}")
        );
        var how = $"all that {first.Advice} paid on {first.Date.Iso()}. Each {terms.Debt} keeps its place in the queue";
        var step = new Working("Returned", how, "", $"{total}", terms.PaymentSection, table);
        return new MendPlan(first.Book, first.Advice, total, $"Payment {first.Advice} returned", [step], lines);
    }

    /// <summary>For a payment of the earlier office's, which has no advice here.</summary>
    /// <param name="most">What that office had paid on the claim, less what has come back.</param>
    public static MendPlan ReturnEarlier(Judgement claim, Money paid, Money most, Money amount)
    {
        if (amount <= Money.Zero || amount > most)
        {
            throw new RefusedException(
                $"The return is from 0.01 to the {most} that the earlier office paid on {claim.Claim}."
            );
        }

        var how = $"out of the {most} paid before the cutover. The claim keeps its place in the queue";
        var step = new Working("Returned", how, "", $"{amount}", Trust.Of(claim.Book).Sections.Payment);
        var line = ReturnLine(claim.Claim, claim.Payee, claim.Payable, paid, returned: amount);
        var description = $"Earlier payment of {claim.Claim} returned";
        return new MendPlan(claim.Book, claim.Claim, amount, description, [step], [line]);
    }

    private static string? ObstacleToAmending(Judgement claim, Money payable, string? twin)
    {
        if (!claim.IsFinal)
        {
            return "is not decided yet, so verify it for less or reject it";
        }

        if (claim.Rejection == Rejection.Withdrawn)
        {
            return "was withdrawn by its sender";
        }

        if (payable < Money.Zero)
        {
            return $"comes to {claim.Payable}, and cannot come to less than nothing";
        }

        if (payable == claim.Payable)
        {
            return $"already comes to {payable}";
        }

        if (twin is not null && claim.Payable == Money.Zero)
        {
            return $"is for the same cost as {twin}, which stands";
        }

        return null;
    }

    /// <summary>Money that comes back undoes an overpayment first. The rest is owed on the claim again.</summary>
    private static MendLine ReturnLine(string claim, string payee, Money payable, Money paid, Money returned)
    {
        var debtChange = Overpaid(payable, paid - returned) - Overpaid(payable, paid);
        return new MendLine(Mended.Claim, claim, payee) { Cash = returned, Receivable = debtChange };
    }

    private static Money Overpaid(Money payable, Money paid) => Money.Max(Money.Zero, paid - payable);

    private static Working DebtStep(Money debtChange, Money payable, Money paid, string section) =>
        new(
            debtChange > Money.Zero ? "Owed to the trust" : "No longer owed to the trust",
            "the change in what the payments exceed the payable amount by",
            $"{paid} paid of {payable}",
            $"{Money.Abs(debtChange)}",
            section
        );
}
