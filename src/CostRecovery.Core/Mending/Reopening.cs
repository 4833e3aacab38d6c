namespace CostRecovery.Core.Mending;

/// <summary>
/// Undoes a book's latest close (2.5.23.3.6.2, 2.5.23.3.7.2), so that the one before it is in force again. The tariff
/// is silent on it, so all of this is our choice.
/// </summary>
public static class Reopening
{
    /// <summary>The close that reopening a month undoes.</summary>
    /// <param name="standing">The book's closes that are not undone, oldest first.</param>
    public static ClosedPeriod CloseToUndo(Book book, YearMonth month, IReadOnlyList<ClosedPeriod> standing)
    {
        if (standing is not [.., var latest] || month > latest.Month)
        {
            throw new RefusedException($"The {book.Code()} book's {month.InWords()} is not closed.");
        }

        if (month < latest.Month)
        {
            throw new RefusedException(
                $"Only the latest closed month can be reopened. In the {book.Code()} book that is {latest.Month.Iso()}."
            );
        }

        return latest;
    }

    /// <param name="stillClosed">The month of the close before it, if there is one.</param>
    /// <param name="postedLate">What was dated in a closed month since, and so posted on the first open day.</param>
    public static MendPlan Plan(ClosedPeriod close, YearMonth? stillClosed, IReadOnlyList<JournalEntry> postedLate)
    {
        var section = BookTerms.Of(close.Book).AccountSection;
        var steps = new List<Working>();
        if (postedLate.Count > 0)
        {
            steps.Add(LateStep(postedLate, section));
        }

        var closedThrough = stillClosed is { } month ? $"{month.Iso()} stays closed" : "no month stays closed";
        var how =
            $"the close of {close.Date.Iso()}, with cash of {close.Cash}, is undone, and {closedThrough}. "
            + "Its reconciliation and audit pack stay on record";
        var subject = close.Month.Iso();
        steps.Add(new Working("Reopened", how, "", subject, section));
        var line = new MendLine(Mended.Close, close.ToSource().Id, Sc: "");
        return new MendPlan(close.Book, subject, Money.Zero, $"{close.Month.InWords()} reopened", steps, [line]);
    }

    private static Working LateStep(IReadOnlyList<JournalEntry> entries, string section)
    {
        const string How = "these stay where they are. To move one into the month, take it back and enter it again";
        var table = WorkingTable.Of(
            entries,
            ("Posted", entry => entry.Date.Iso()),
            ("Entry", entry => entry.Description)
        );
        return new Working("Posted late while it was closed", How, "", $"{entries.Count}", section, table);
    }
}
