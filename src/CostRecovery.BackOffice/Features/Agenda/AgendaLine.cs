namespace CostRecovery.BackOffice.Agenda;

public enum StepStatus
{
    Done,
    Due,
    Waiting,
    Coming,
}

/// <summary>A calendar step as people see it.</summary>
/// <param name="Detail">Its outcome, or what it still needs.</param>
public sealed record AgendaLine(
    Book Book,
    StepKind Kind,
    YearMonth Month,
    LocalDate Date,
    StepStatus Status,
    string Detail
)
{
    /// <summary>It waits because of an exception.</summary>
    public bool IsHeld { get; init; }

    /// <summary>What a step that is done made.</summary>
    public Topic? Result
    {
        get
        {
            if (Status != StepStatus.Done)
            {
                return null;
            }

            var ofMonth = new Filter { Book = Book, Month = Month };
            return Kind switch
            {
                StepKind.RateNotice => new RateTopic(Book, Month),
                StepKind.Billing => new ReportTopic("invoices", ofMonth),
                _ => new ReportTopic("payment-runs", ofMonth),
            };
        }
    }

    internal static AgendaLine Of(DoneStep step) =>
        new(step.Book, step.Kind, step.Month, step.Date, StepStatus.Done, step.Outcome);

    internal static AgendaLine Of(OpenStep step, StepStatus status) =>
        new(step.Book, step.Kind, step.Month, step.Date, status, step.WaitsFor is null ? "" : $"needs {step.WaitsFor}")
        {
            IsHeld = step.IsHeld,
        };
}
