namespace CostRecovery.Core.Mending;

/// <summary>What one book's mends add up to, for the rules that must follow them.</summary>
public sealed class Mends(IReadOnlyList<Mend> all)
{
    private readonly ILookup<(Mended, string), (Mend Mend, MendLine Line)> byItem = all.SelectMany(mend =>
            mend.Lines.Select(line => (mend, line))
        )
        .ToLookup(each => (each.line.About, each.line.Item));

    public IReadOnlyList<Mend> All => all;

    public IEnumerable<(Mend Mend, MendLine Line)> Lines => byItem.SelectMany(lines => lines);

    /// <summary>The mend that began the winding up. Its subject is the last trade month that the trust charges.</summary>
    public Mend? WindUp => all.FirstOrDefault(mend => mend.Kind == MendKind.WindUp);

    public bool HasEnded => all.Any(mend => mend.Kind == MendKind.ReturnSurplus);

    public Mend? Find(MendKind kind, string subject) =>
        all.FirstOrDefault(mend => mend.Kind == kind && mend.Subject == subject);

    public IEnumerable<Mend> Of(Mended about, string item) =>
        byItem[(about, item)].Select(each => each.Mend).Distinct();

    public Money Sum(Mended about, string item, Func<MendLine, Money> amount) =>
        byItem[(about, item)].Sum(each => amount(each.Line));

    /// <summary>Undoing a debt that was written off would turn the write-off into a credit.</summary>
    public void RefuseUndoingWrittenOffDebt(MendPlan plan)
    {
        if (
            plan
                .Lines.Where(line => line is { About: Mended.Claim, Receivable.Cents: < 0 })
                .SelectMany(line => Of(Mended.Claim, line.Item))
                .FirstOrDefault(debt => Sum(Mended.Invoice, debt.Number, line => line.WrittenOff) != Money.Zero) is
            { } forgiven
        )
        {
            throw new RefusedException(
                $"This would undo the debt {forgiven.Number}, which was written off. Reverse that write-off first."
            );
        }
    }

    /// <summary>The claim as its amendments leave it. One that was rejected stands once an amendment awards it something.</summary>
    public Judgement Amended(Judgement claim) =>
        byItem[(Mended.Claim, claim.Claim)]
            .Where(each => each.Line.Cost != Money.Zero)
            .Aggregate(claim, (before, each) =>
                before with
                {
                    Payable = before.Payable + each.Line.Cost,
                    Rejection = null,
                    Workings = new Workings([.. before.Workings.Steps, .. each.Mend.Workings.Steps]),
                }
            );

    /// <summary>Debts that no invoice bears: what was overpaid on a claim, an earlier office's receipt that bounced, and a refund that a bounce has left uncovered.</summary>
    public IEnumerable<Invoice> Debts() =>
        Lines
            .Where(each => each.Line is { About: Mended.Claim or Mended.Account, Receivable.Cents: > 0 })
            .Select(each =>
                Invoice.StandingFor(
                    each.Mend.ToEntry(),
                    each.Line.Payout ?? each.Mend.Number,
                    each.Line.Sc,
                    each.Mend.Date.ToYearMonth(),
                    each.Mend.Date,
                    each.Mend.Date,
                    each.Line.Receivable,
                    each.Line.About == Mended.Claim ? $"Overpaid on claim {each.Line.Item}" : each.Mend.Description,
                    each.Line.Payout is null
                        ? each.Mend.Workings
                        : new Workings([
                            new(
                                "Credit refunded",
                                $"paid out as {each.Line.Payout}",
                                "",
                                $"{each.Line.Receivable}",
                                BookTerms.Of(each.Mend.Book).AccountSection
                            ),
                        ])
                )
            );
}
