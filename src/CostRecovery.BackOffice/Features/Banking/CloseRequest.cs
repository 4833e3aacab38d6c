namespace CostRecovery.BackOffice.Features.Banking;

public sealed record CloseRequest(Book Book, YearMonth Month)
{
    /// <summary>The day of the close, if it is not the real date.</summary>
    public LocalDate? Today { get; init; }

    /// <summary>Under controls, a month whose reconciliation has warnings is not proposed without this.</summary>
    public bool AcceptsWarnings { get; init; }

    /// <summary>The fingerprint of the reconciliation that was shown, if any.</summary>
    public string? Seen { get; init; }
}

public sealed record CloseOutcome(string Message)
{
    /// <summary>The proposal that the close waits in, under controls.</summary>
    public string? Proposal { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}
