using static CostRecovery.Documents.Document;
using static CostRecovery.Documents.Grid;

namespace CostRecovery.Documents;

public static class AdviceDocument
{
    /// <summary>
    /// Lists all that the payee was owed, paid or not. Other payees appear only in the months' totals.
    /// </summary>
    public static Document Of(
        string number,
        LocalDate date,
        PaymentRun run,
        IReadOnlyDictionary<string, Judgement> claims,
        Coordinator payee,
        Letterhead letterhead
    )
    {
        var terms = BookTerms.Of(run.Book);
        var lines = run.Lines.Where(line => line.Payee == payee.Id).ToList();
        var owed = lines.Sum(line => line.Outstanding);
        var paid = lines.Sum(line => line.Amount);

        var figures = new KeyFigures([
            new("Owed before this run", Dollars(owed)),
            new("Still owed", Dollars(owed - paid)),
            new("Paid now", Dollars(paid)),
        ]);
        var table = LinesTable(run, lines, claims).WithTotal("Total", $"{owed}", $"{paid}", $"{owed - paid}");
        var aboutShares = new Paragraph(
            $"Share is the pro rata part paid on all {terms.MonthOfDebts} that month. "
                + $"What is still owed keeps its place, ahead of {terms.MonthOfDebts} later months. "
                + $"What has become owed since the run was prepared, on {run.Date.InWords()}, is not listed."
        );
        var partlyPaid = lines.Where(line => line.Amount > Money.Zero && line.Amount < line.Outstanding);
        return new Document(
            letterhead,
            run.Book == Book.Market ? "Remittance advice" : "Payment advice",
            terms.AccountName,
            number,
            AddressOf(payee),
            Facts(number, date, run),
            [
                figures,
                table,
                aboutShares,
                new Heading("How the funds were shared"),
                .. Steps(run.Workings),
                .. partlyPaid.SelectMany(StepsOf),
            ]
        );
    }

    private static List<Fact> Facts(string number, LocalDate date, PaymentRun run)
    {
        List<Fact> facts =
        [
            new("Advice number", number),
            new("Payment date", date.InWords()),
            new("Payment run", run.Number),
        ];
        if (run.Book != Book.Market)
        {
            facts.Add(new("Charge type", $"{Trust.Of(run.Book).PaymentType}"));
        }

        return facts;
    }

    private static Grid LinesTable(PaymentRun run, List<RunLine> lines, IReadOnlyDictionary<string, Judgement> claims)
    {
        var isMarket = run.Book == Book.Market;
        var shareOfMonth = run.Lines.GroupBy(line => line.SubmissionMonth).ToDictionary(month => month.Key, SharePaid);
        return Grid.Of(
            lines,
            (Wide(isMarket ? "Payment advice" : "Claim"), line => line.Claim),
            (Text(isMarket ? "" : "Unit"), line => claims.GetValueOrDefault(line.Claim)?.Unit ?? ""),
            (Text(isMarket ? "Trade month" : "Submitted"), line => line.SubmissionMonth.Iso()),
            (Number("Share"), line => shareOfMonth[line.SubmissionMonth]),
            (Number("Owed before, $"), line => $"{line.Outstanding}"),
            (Number("Paid now, $"), line => $"{line.Amount}"),
            (Number("Still owed, $"), line => $"{line.Outstanding - line.Amount}")
        );
    }

    private static string SharePaid(IEnumerable<RunLine> lines) =>
        PaymentRules.Percent(lines.Sum(line => line.Amount), lines.Sum(line => line.Outstanding));

    private static IEnumerable<Block> StepsOf(RunLine line) =>
        Relabelled(line.Workings, label => $"{line.Claim}: {label.ToLowerInvariant()}");
}
