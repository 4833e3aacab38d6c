namespace CostRecovery.BackOffice;

/// <summary>The pages on which work is done, as opposed to those that show a record.</summary>
public enum Workplace
{
    Setup,
    Upload,
    Forecast,
    Claims,
    Bank,
    Approvals,
    OverdueJustifications,
}

public sealed record WorkplaceTopic(Workplace Place) : Topic;

/// <summary>Where today's steps of one kind are checked, and then done.</summary>
public sealed record DueStepsTopic(StepKind Kind) : Topic;

/// <param name="Number">That of an approved run or refund.</param>
public sealed record PaymentFileTopic(string Number) : Topic;
