namespace CostRecovery.Core.Mending;

/// <summary>
/// The adjustments that a trust must still bill before it ends (2.5.23.3.6.5, 2.5.23.3.7.5). It does not wait for the
/// date of one that another took back (our choice).
/// </summary>
public static class LastAdjustments
{
    /// <param name="entered">All that are not cancelled by a correcting entry, in the order of their entry.</param>
    /// <param name="billed">The ids of those that are on an invoice.</param>
    public static List<Adjustment> ToBill(
        IEnumerable<Adjustment> entered,
        IReadOnlySet<string> billed,
        LocalDate day
    ) => [.. entered.GroupBy(adjustment => adjustment.Sc).SelectMany(ofSc => OfOneSc([.. ofSc], billed, day))];

    private static List<Adjustment> OfOneSc(List<Adjustment> entered, IReadOnlySet<string> billed, LocalDate day)
    {
        var waiting = WithoutPairs(entered.Where(adjustment => !billed.Contains(adjustment.Id)));
        var opposites = entered.FindAll(adjustment => billed.Contains(adjustment.Id));
        var toBill = new List<Adjustment>();
        foreach (var adjustment in waiting)
        {
            var enteredLater = entered.SkipWhile(earlier => earlier != adjustment).Intersect(opposites);
            if (adjustment.Date > day && enteredLater.FirstOrDefault(Opposes(adjustment)) is { } opposite)
            {
                opposites.Remove(opposite);
                toBill.Add(BroughtForward(adjustment, opposite, day));
            }
            else
            {
                toBill.Add(adjustment);
            }
        }

        return toBill;
    }

    /// <summary>The latest are paired first, so that one that was entered again with the right date is left.</summary>
    private static List<Adjustment> WithoutPairs(IEnumerable<Adjustment> unbilled)
    {
        var left = new List<Adjustment>();
        foreach (var adjustment in unbilled.OrderByDescending(adjustment => adjustment.Date))
        {
            if (left.FirstOrDefault(Opposes(adjustment)) is { } opposite)
            {
                left.Remove(opposite);
            }
            else
            {
                left.Add(adjustment);
            }
        }

        // One may also have been taken back in parts.
        return left.Sum(adjustment => adjustment.Amount) == Money.Zero ? [] : left;
    }

    private static Func<Adjustment, bool> Opposes(Adjustment adjustment) => other => other.Amount == -adjustment.Amount;

    /// <summary>Its opposite has reached the SC's account, so only billing it too brings the pair to nothing.</summary>
    private static Adjustment BroughtForward(Adjustment adjustment, Adjustment opposite, LocalDate day) =>
        adjustment with
        {
            Date = day,
            Reason = $"{adjustment.Reason} (brought forward from {adjustment.Date.Iso()}, to cancel {opposite.Id})",
        };
}
