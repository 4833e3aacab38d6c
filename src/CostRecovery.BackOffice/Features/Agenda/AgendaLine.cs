namespace CostRecovery.BackOffice.Agenda;

public enum StepStatus
{
    Done,
    Due,
    Waiting,
    Coming,
}

/// <summary>A calendar step as people see it. <paramref name="Detail"/> is its outcome, or what it still needs.</summary>
public sealed record AgendaLine(
    Book Book,
    StepKind Kind,
    YearMonth Month,
    LocalDate Date,
    StepStatus Status,
    string Detail
)
{
    /// <summary>What a step that is done made.</summary>
    public Topic? Result =>
        Status != StepStatus.Done ? null
        : Kind == StepKind.RateNotice ? new RateTopic(Book, Month)
        : new ReportTopic(
            Kind == StepKind.Billing ? "invoices" : "payment-runs",
            new Filter { Book = Book, Month = Month }
        );
}
