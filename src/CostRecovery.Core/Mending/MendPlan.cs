namespace CostRecovery.Core.Mending;

/// <summary>What a correcting entry would do on today's records, before it has a number or an approval.</summary>
public sealed record MendPlan(
    Book Book,
    string Subject,
    Money Amount,
    string Description,
    IReadOnlyList<Working> Steps,
    IReadOnlyList<MendLine> Lines
)
{
    /// <summary>The new notice or the right rate that is stored with it, still without its number.</summary>
    public RevisedRate? RevisedRate { get; init; }

    /// <param name="payoutsIssued">How many of the book's refund numbers are used.</param>
    public Mend ToMend(
        string number,
        MendKind kind,
        LocalDate date,
        string reason,
        string proposedBy,
        int payoutsIssued
    )
    {
        var lastStep = Steps[^1] with { Formula = $"{Steps[^1].Formula}. {number} of {date.Iso()}: {reason}" };
        var workings = new Workings([.. Steps.SkipLast(1), lastStep]);

        var paysOut = kind is MendKind.RefundCredit or MendKind.ReturnSurplus;
        var lines = new List<MendLine>();
        foreach (var line in Lines)
        {
            var place = lines.Count + 1;
            var isPayout = paysOut && line.Cash < Money.Zero;
            var payout = isPayout ? Series.Refunds(Book).Number(++payoutsIssued) : null;
            lines.Add(line with { Mend = number, Line = place, Payout = payout });
        }

        return new(number, Book, kind, Subject, date, reason, proposedBy, Description, workings) { Lines = lines };
    }
}
