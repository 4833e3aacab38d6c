namespace CostRecovery.Core.Mending;

/// <summary>
/// Correcting entries for a position that was loaded wrongly at a cutover. The tariff is silent on it, so all of this
/// is our choice. Each is given the figure as it should have been loaded, and takes its record as corrected so far.
/// Its other side is the opening balances, so only the recovery and the months billed move a rate.
/// </summary>
public static class OpeningMends
{
    /// <summary>It can leave cash negative. Runs then pay nothing until it recovers.</summary>
    public static MendPlan CorrectCash(Opening opening, Money right)
    {
        var figure = new Figure(opening.Book, "Cash at cutover", opening.Cash, right);
        var line = new MendLine(Mended.Opening, CorrectedOpenings.OfCash, Sc: "")
        {
            Cash = figure.Change,
            Opening = -figure.Change,
        };
        return figure.Plan(opening.Book.Code(), "every reconciliation since follows it", line);
    }

    /// <summary>It moves later rates through their term (d) (2.5.23.3.6.4, 2.5.23.3.7.4).</summary>
    public static MendPlan CorrectRecovery(Opening opening, Money right)
    {
        var figure = new Figure(opening.Book, "Over-recovery at cutover", opening.Recovery, right);
        var line = new MendLine(Mended.Opening, CorrectedOpenings.OfRecovery, Sc: "")
        {
            OpeningRecovery = figure.Change,
        };
        return figure.Plan(opening.Book.Code(), "published rates stand, and the rates to come follow it", line);
    }

    /// <param name="stillCharged">The months that were billed here, unless their rate is corrected to zero.</param>
    public static MendPlan CorrectBilledThrough(Opening opening, YearMonth right, IEnumerable<YearMonth> stillCharged)
    {
        if (ObstacleToMoving(opening, right, stillCharged) is { } obstacle)
        {
            throw new RefusedException($"The earlier office's last billed month cannot be {right.Iso()}: {obstacle}.");
        }

        var change = $"{right.Iso()} in place of {opening.BilledThrough.Iso()}";
        var step = new Working(
            "Last month billed before the cutover",
            "later months are billed here, and the opening recovery stands in for the months through it",
            change,
            right.Iso(),
            BookTerms.Of(opening.Book).AccountSection
        );
        var description = $"Last month billed before the cutover corrected: {change}";
        return new MendPlan(opening.Book, right.Iso(), Money.Zero, description, [step], Lines: []);
    }

    /// <param name="paidOut">What this office has paid or set off on it, if it is a market advice.</param>
    /// <param name="writtenOff">What stands written off on it.</param>
    public static MendPlan CorrectInvoice(OpeningInvoice invoice, Money right, Money paidOut, Money writtenOff)
    {
        if (invoice.Book != Book.Market)
        {
            RefuseNegative(right);
        }

        if (writtenOff > Money.Zero && right < invoice.Amount)
        {
            throw new RefusedException($"{writtenOff} of {invoice.Id} is written off. Reverse that write-off first.");
        }

        var figure = new Figure(invoice.Book, $"Open on {invoice.Id} at cutover", invoice.Amount, right);
        var line = new MendLine(Mended.OpeningInvoice, invoice.Id, invoice.Sc)
        {
            Receivable = AboveZero(right) - AboveZero(invoice.Amount),
            Opening = -figure.Change,
        };
        var plan = figure.Plan(invoice.Id, $"{invoice.Sc}'s account follows it, and no rate does", line);
        return WithOverpayment(
            plan,
            invoice.Sc,
            new(AboveZero(-invoice.Amount), paidOut),
            new(AboveZero(-right), paidOut)
        );
    }

    /// <summary>A credit that was too high, and has been used or refunded, is owed again.</summary>
    public static MendPlan CorrectCredit(OpeningAccount account, Money right)
    {
        RefuseNegative(right);
        var figure = new Figure(account.Book, $"Credit of {account.Sc} at cutover", account.Credit, right);
        var line = new MendLine(Mended.OpeningCredit, account.Sc, account.Sc)
        {
            Receivable = -figure.Change,
            Opening = figure.Change,
        };
        return figure.Plan(account.Sc, $"{account.Sc}'s account follows it, and no rate does", line);
    }

    public static MendPlan CorrectCharged(OpeningAccount account, Money right)
    {
        RefuseNegative(right);
        var figure = new Figure(account.Book, $"Charged to {account.Sc} before the cutover", account.Charged, right);
        var line = new MendLine(Mended.OpeningCharged, account.Sc, account.Sc) { OpeningRecovery = figure.Change };
        return figure.Plan(account.Sc, "a surplus is shared by it", line);
    }

    /// <summary>Unlike an amendment it is no new cost: the opening recovery has the claim's right amount.</summary>
    /// <param name="now">The claim with its amendments, and all that has been paid on it.</param>
    /// <param name="twin">Another claim that stands for the same cost.</param>
    public static MendPlan CorrectPayable(OpeningClaim claim, Money right, PayableAndPaid now, string? twin)
    {
        RefuseNegative(right);
        var figure = new Figure(claim.Book, $"Payable on {claim.Id} at cutover", claim.Payable, right);
        var after = now with { Payable = now.Payable + figure.Change };
        if (after.Payable < Money.Zero)
        {
            throw new RefusedException(
                $"Claim {claim.Id} has been amended to {now.Payable}, and would come to less than nothing."
            );
        }

        if (twin is not null && now.Payable == Money.Zero)
        {
            throw new RefusedException($"Claim {claim.Id} is for the same cost as {twin}, which stands.");
        }

        // As when it was loaded, the claim posts its cost, which then moves to the opening balances.
        var plan = figure.Plan(
            claim.Id,
            "the claim keeps its place in the queue",
            new MendLine(Mended.Claim, claim.Id, claim.Sc) { Cost = figure.Change },
            new MendLine(Mended.OpeningClaim, claim.Id, claim.Sc) { Cost = -figure.Change, Opening = figure.Change }
        );
        return WithOverpayment(plan, claim.Sc, now, after);
    }

    /// <param name="now">The claim with its amendments, and all that has been paid on it.</param>
    /// <param name="returned">What has come back of the earlier office's payments.</param>
    public static MendPlan CorrectPaid(OpeningClaim claim, Money right, PayableAndPaid now, Money returned)
    {
        RefuseNegative(right);
        if (right < returned)
        {
            throw new RefusedException($"{returned} of what the earlier office paid on {claim.Id} has come back.");
        }

        var figure = new Figure(claim.Book, $"Paid on {claim.Id} before the cutover", claim.Paid, right);
        var line = new MendLine(Mended.OpeningPaid, claim.Id, claim.Sc) { Opening = -figure.Change };
        var plan = figure.Plan(claim.Id, "the claim keeps its place in the queue, and the cash stays", line);
        return WithOverpayment(plan, claim.Sc, now, now with { Paid = now.Paid + figure.Change });
    }

    /// <summary>A debt comes from payments made since, so an entry that moves one is not dated back.</summary>
    public static bool MovesDebt(MendPlan plan) =>
        plan.Lines.Any(line => line.About == Mended.Claim && line.Receivable != Money.Zero);

    private static string? ObstacleToMoving(Opening opening, YearMonth right, IEnumerable<YearMonth> stillCharged)
    {
        if (right == opening.BilledThrough)
        {
            return "it is that already";
        }

        if (right.LastDay() >= opening.Date)
        {
            return $"that month was not over before {opening.Date.Iso()}";
        }

        var billedTwice = stillCharged.Where(month => month <= right).Order().Select(month => month.Iso()).ToList();
        if (billedTwice.Count == 0)
        {
            return null;
        }

        var wayBack =
            opening.Book == Book.Market
                ? "Credit those invoices instead"
                : $"First take the charges back, by {MendKind.CorrectRate.Code()} with a rate of 0";
        return $"this office has billed {string.Join(", ", billedTwice)} too. {wayBack}";
    }

    /// <summary>As after an amendment, the payee owes what its payments exceed the payable amount by.</summary>
    private static MendPlan WithOverpayment(MendPlan plan, string payee, PayableAndPaid before, PayableAndPaid after)
    {
        var debtChange = AboveZero(after.Paid - after.Payable) - AboveZero(before.Paid - before.Payable);
        if (debtChange == Money.Zero)
        {
            return plan;
        }

        var step = new Working(
            debtChange > Money.Zero ? $"Owed by {payee}" : $"No longer owed by {payee}",
            "the change in what the payments exceed the payable amount by",
            $"{after.Paid} paid of {after.Payable}",
            $"{Money.Abs(debtChange)}",
            BookTerms.Of(plan.Book).PaymentSection
        );
        var line = new MendLine(Mended.Claim, plan.Subject, payee) { Receivable = debtChange };
        return plan with { Steps = [step, .. plan.Steps], Lines = [.. plan.Lines, line] };
    }

    private static void RefuseNegative(Money right)
    {
        if (right < Money.Zero)
        {
            throw new RefusedException("The amount cannot be below zero.");
        }
    }

    private static Money AboveZero(Money amount) => Money.Max(Money.Zero, amount);

    private sealed record Figure(Book Book, string Name, Money Before, Money Right)
    {
        public Money Change => Right - Before;

        public MendPlan Plan(string subject, string effect, params MendLine[] lines)
        {
            if (Change == Money.Zero)
            {
                throw new RefusedException($"{Name}: that is {Right} already.");
            }

            var numbers = $"{Right} in place of {Before}";
            var formula = $"as it should have been loaded, a change of {Change}: {effect}";
            var step = new Working(Name, formula, numbers, $"{Right}", BookTerms.Of(Book).AccountSection);
            return new MendPlan(Book, subject, Right, $"{Name} corrected: {numbers}", [step], lines);
        }
    }
}

/// <summary>Where a claim or a market advice stands.</summary>
public sealed record PayableAndPaid(Money Payable, Money Paid);
