using static CostRecovery.Documents.Document;
using static CostRecovery.Documents.Grid;

namespace CostRecovery.Documents;

public static class AdviceDocument
{
    /// <summary>Lists all that the payee was owed, paid or not. Other payees appear only in the months' totals.</summary>
    public static Document Of(
        string number,
        LocalDate date,
        PaymentRun run,
        IReadOnlyDictionary<string, Judgement> claims,
        Coordinator payee,
        Letterhead letterhead
    )
    {
        var (terms, isMarket) = (BookTerms.Of(run.Book), run.Book == Book.Market);
        var lines = run.Lines.Where(line => line.Payee == payee.Id).ToList();
        var (owed, paid) = (lines.Sum(line => line.Outstanding), lines.Sum(line => line.Amount));
        var months = run
            .Lines.GroupBy(line => line.SubmissionMonth)
            .ToDictionary(
                month => month.Key,
                month => PaymentRules.Percent(month.Sum(line => line.Amount), month.Sum(line => line.Outstanding))
            );
        return new Document(
            letterhead,
            isMarket ? "Remittance advice" : "Payment advice",
            terms.AccountName,
            number,
            AddressOf(payee),
            [
                new("Advice number", number),
                new("Payment date", date.InWords()),
                new("Payment run", run.Number),
                .. isMarket ? Array.Empty<Fact>() : [new("Charge type", $"{Trust.Of(run.Book).PaymentType}")],
            ],
            [
                new KeyFigures([
                    new("Owed before this run", Dollars(owed)),
                    new("Still owed", Dollars(owed - paid)),
                    new("Paid now", Dollars(paid)),
                ]),
                Grid.Of(
                        lines,
                        (Wide(isMarket ? "Payment advice" : "Claim"), line => line.Claim),
                        (Text(isMarket ? "" : "Unit"), line => claims.GetValueOrDefault(line.Claim)?.Unit ?? ""),
                        (Text(isMarket ? "Trade month" : "Submitted"), line => line.SubmissionMonth.Iso()),
                        (Number("Share"), line => months[line.SubmissionMonth]),
                        (Number("Owed before, $"), line => $"{line.Outstanding}"),
                        (Number("Paid now, $"), line => $"{line.Amount}"),
                        (Number("Still owed, $"), line => $"{line.Outstanding - line.Amount}")
                    )
                    .WithTotal("Total", $"{owed}", $"{paid}", $"{owed - paid}"),
                new Paragraph(
                    $"Share is the pro rata part paid on all {terms.MonthOfDebts} that month. What is still owed keeps its place, ahead of {terms.MonthOfDebts} later months."
                ),
                new Heading("How the funds were shared"),
                .. Steps(run.Workings),
                .. lines
                    .Where(line => line.Amount > Money.Zero && line.Amount < line.Outstanding)
                    .SelectMany(line =>
                        line.Workings.Steps.Select(step => new WorkingStep(
                            step with
                            {
                                Label = $"{line.Claim}: {step.Label.ToLowerInvariant()}",
                            }
                        ))
                    ),
            ]
        );
    }
}
