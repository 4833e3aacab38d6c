using CostRecovery.BackOffice.Payments;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Payments;

/// <summary>What each run paid on a claim or a market advice, and why.</summary>
internal static class PaymentHistory
{
    public static List<(string Title, Workings Workings)> RunsOf(
        BooksContext db,
        Book book,
        string debt,
        LocalDate? date
    ) =>
        [
            .. (
                from line in db.RunLines
                join run in db.PaymentRuns on line.Run equals run.Number
                where run.Book == book && line.Claim == debt
                orderby run.Number
                select new
                {
                    Run = run,
                    Line = line,
                    Decision = db.RunDecisions.FirstOrDefault(decision => decision.Run == run.Number),
                }
            )
                .AsEnumerable()
                .Select(x =>
                    (x.Run, x.Line, Date: x.Decision?.Date ?? x.Run.Date, Status: PaymentRuns.Status(x.Run, x.Decision))
                )
                .Where(x => date is null || x.Date == date)
                .Select(x =>
                    (
                        $"{x.Run.Number} on {x.Date.Iso()} ({x.Status}): {x.Line.Amount} of {x.Line.Outstanding} outstanding",
                        new Workings([.. x.Run.Workings.Steps, .. x.Line.Workings.Steps])
                    )
                ),
            .. date is null ? ReturnsOf(db, book, debt) : [],
        ];

    public static List<(string Title, Workings Workings)> RunsOf(BooksContext db, Invoice advice) =>
        !advice.IsAdvice
            ? []
            :
            [
                .. db
                    .SetOffs.Where(setOff => setOff.Advice == advice.Number)
                    .AsEnumerable()
                    .Select(setOff =>
                        (Title: $"{setOff.Run} on {setOff.Date.Iso()}: {setOff.Amount} set off", setOff.Workings)
                    )
                    .Concat(RunsOf(db, advice.Book, advice.Number, null))
                    .OrderBy(run => run.Title.Split(' ')[2].TrimEnd(':'), StringComparer.Ordinal),
            ];

    /// <summary>A return's table is left out, since its payment can cover a rival owner's claims too.</summary>
    public static IEnumerable<(string Title, Workings Workings)> ReturnsOf(BooksContext db, Book book, string debt) =>
        from mend in db.Mends(book).Of(Mended.Claim, debt)
        where mend.Kind is MendKind.ReturnPayment or MendKind.ReturnEarlierPayment
        let amount = mend.Lines.Single(line => line.Item == debt).Cash
        select (
            $"{mend.Number} on {mend.Date.Iso()}: {amount} of {mend.Subject} returned",
            new Workings([
                mend.Workings.Steps[^1] with
                {
                    Formula = $"this one's part of {mend.Subject}: {mend.Reason}",
                    Result = $"{amount}",
                    Table = null,
                },
            ])
        );
}
