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

    /// <summary>The place of its latest write-off among its SC's receipts and write-offs.</summary>
    public int WriteOffTurn { get; set; }
}

/// <summary>What one SC is about to be billed, in cents.</summary>
/// <param name="ByMonth">The month's charges, and the change in each earlier month's.</param>
internal sealed record ModelBill(Dictionary<YearMonth, long> ByMonth, long Adjustments)
{
    public long Total => ByMonth.Values.Sum() + Adjustments;
}
