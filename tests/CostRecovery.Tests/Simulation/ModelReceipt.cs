namespace CostRecovery.Tests.Simulation;

/// <summary>Money from an SC, in cents.</summary>
/// <param name="turn">Its place among its SC's receipts and write-offs.</param>
internal sealed class ModelReceipt(long cents, LocalDate date, int turn)
{
    public long Cents => cents;

    public LocalDate Date => date;

    public int Turn => turn;

    /// <summary>The invoice that it quotes or is assigned to.</summary>
    public ModelInvoice? Invoice { get; set; }

    public long Assigned { get; set; }

    /// <summary>The part of what is assigned that undid a write-off.</summary>
    public long Recovered { get; set; }
}
