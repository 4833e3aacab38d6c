namespace CostRecovery.Tests.Simulation;

/// <summary>An invoice, or a debt that is owed like one. Only its number and dates come from the books.</summary>
internal sealed class ModelInvoice(string number, string sc, LocalDate date, LocalDate dueDate)
{
    public string Number => number;

    public string Sc => sc;

    public LocalDate Date => date;

    public LocalDate DueDate => dueDate;

    /// <summary>Its own month, and those that it corrected upward.</summary>
    public HashSet<YearMonth> Months { get; } = [];

    /// <summary>What money must pay of it, in cents.</summary>
    public long ToPay { get; set; }

    /// <summary>What stands written off on it, in cents.</summary>
    public long WrittenOff { get; set; }

    /// <summary>What it billed, less its credit notes and the downward corrections of its months.</summary>
    public long Creditable { get; set; }

    /// <summary>The place of its latest write-off among its SC's receipts and write-offs.</summary>
    public int WriteOffTurn { get; set; }

    /// <summary>Takes at most so much out of the downward changes in its months, oldest first.</summary>
    public long TakeFrom(Dictionary<YearMonth, long> changes, long most)
    {
        var taken = 0L;
        foreach (var month in Months.Order().Where(month => changes.GetValueOrDefault(month) < 0))
        {
            var part = Math.Min(most - taken, -changes[month]);
            changes[month] += part;
            taken += part;
        }

        return taken;
    }
}

/// <summary>What one SC is about to be billed, in cents.</summary>
/// <param name="ByMonth">The month's charges, and the change in each earlier month's.</param>
internal sealed record ModelBill(Dictionary<YearMonth, long> ByMonth, long Adjustments)
{
    public long Total => ByMonth.Values.Sum() + Adjustments;
}
