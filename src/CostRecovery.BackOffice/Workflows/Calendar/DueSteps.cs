using CostRecovery.BackOffice.Payments;

namespace CostRecovery.BackOffice.Workflows.Calendar;

/// <summary>The steps of one kind that can be done now, at most one in each book, with what they come to.</summary>
/// <param name="LeftOut">Those of that kind that are due, but wait or are held.</param>
public sealed record DueSteps(
    StepKind Kind,
    IReadOnlyList<PlannedStep> Steps,
    IReadOnlyList<OpenStep> LeftOut,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>What moves each new rate from the one before it.</summary>
    public IReadOnlyList<(Book Book, ReportTable Table)> RateMoves { get; init; } = [];

    public IReadOnlyList<QuestionedStep> Exceptions => QuestionedStep.Group(Steps.SelectMany(step => step.Exceptions));

    public string Fingerprint =>
        SeenFigures.Fingerprint([
            .. Steps.SelectMany(FiguresOf),
            .. Exceptions.Select(step => step.Figures),
            .. Warnings,
        ]);

    private static IEnumerable<string> FiguresOf(PlannedStep planned) =>
        [
            $"{planned.Step.Book} {planned.Step.Month.Iso()} {planned.Step.Date.Iso()} {planned.Outcome}",
            .. planned.Invoices.Select(invoice => $"{invoice.Sc} {invoice.Total}"),
            planned.Run is { } run ? PaymentRuns.FingerprintOf(run) : "",
        ];
}
