using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Payments;
using Microsoft.EntityFrameworkCore;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Payments;

/// <summary>What claimants and sellers were paid.</summary>
internal static class PaymentReports
{
    private const Filters OfParty = Filters.Book | Filters.Sc | Filters.Owner;

    public static Report Payments =>
        Of(
            "payments",
            "Every payment of a claim. Its month is the one it was paid in",
            OfParty | Filters.Month,
            scope =>
                scope.EachTrust(book =>
                {
                    var own = scope.Db.ClaimsOfParty(book, scope.Filter);
                    return scope
                        .Db.Payments.Where(payment => payment.Book == book)
                        .OrderBy(payment => payment.Run)
                        .ThenBy(payment => payment.Claim)
                        .AsEnumerable()
                        .Where(payment => own.Contains(payment.Claim) && scope.Filter.Has(payment.Date.ToYearMonth()))
                        .Select(payment =>
                            (Payment: payment, Return: scope.CorrectionOf(MendKind.ReturnPayment, payment.Advice))
                        );
                }),
            r => new ClaimTopic(r.Payment.Book, r.Payment.Claim),
            ("trust", r => r.Payment.Book),
            ("date", r => r.Payment.Date),
            (Naming("claim"), r => r.Payment.Claim),
            (Summed("amount"), r => r.Payment.Amount),
            ("sc", r => r.Payment.Payee),
            ("run", r => Cell.Of(r.Payment.Run, new RunTopic(r.Payment.Run))),
            ("advice", r => r.Payment.Advice),
            ("returned_by", r => r.Return)
        );

    public static Report Runs =>
        Of(
            "payment-runs",
            "Each payment run, and whether it awaits approval",
            Filters.Book | Filters.Month,
            scope =>
                scope
                    .Filter.Books.SelectMany(book =>
                        scope
                            .Db.PaymentRuns.Where(run => run.Book == book)
                            .OrderBy(run => run.Number)
                            .Select(run => new
                            {
                                Run = run,
                                Decision = scope.Db.RunDecisions.FirstOrDefault(decision => decision.Run == run.Number),
                            })
                    )
                    .Where(r => scope.Filter.Has(r.Run.Month)),
            r => new RunTopic(r.Run.Number),
            ("trust", r => r.Run.Book),
            (Naming("run"), r => r.Run.Number),
            ("trade_month", r => r.Run.Month),
            ("date", r => r.Run.Date),
            ("status", r => PaymentRuns.Status(r.Run, r.Decision)),
            ("funds", r => r.Run.Funds),
            ("owed", r => r.Run.Owed),
            ("amount", r => r.Run.Total),
            ("prepared_by", r => r.Run.PreparedBy),
            ("decided", r => r.Decision?.Date),
            ("decided_by", r => r.Decision?.Author)
        );

    public static Report MarketPayments =>
        Of(
            "market-payments",
            "What was paid, or set off against overdue invoices, on each market advice. Its month is the one it was paid in",
            Filters.Sc | Filters.Month,
            scope =>
                scope
                    .Db.Payments.Where(payment => payment.Book == Book.Market)
                    .AsEnumerable()
                    .Select(payment =>
                        (
                            payment.Date,
                            Advice: payment.Claim,
                            Sc: payment.Payee,
                            Kind: "payment",
                            payment.Amount,
                            payment.Run,
                            Remittance: payment.Advice
                        )
                    )
                    .Concat(
                        scope
                            .Db.SetOffs.AsEnumerable()
                            .Select(setOff =>
                                (
                                    setOff.Date,
                                    setOff.Advice,
                                    setOff.Sc,
                                    Kind: "set-off",
                                    setOff.Amount,
                                    setOff.Run,
                                    Remittance: ""
                                )
                            )
                    )
                    .Concat(
                        scope
                            .Db.Mends(Book.Market)
                            .Lines.Where(each => each.Line.About == Mended.Claim)
                            .Select(each =>
                                (
                                    each.Mend.Date,
                                    Advice: each.Line.Item,
                                    each.Line.Sc,
                                    Kind: "return",
                                    Amount: -each.Line.Cash,
                                    Run: each.Mend.Number,
                                    Remittance: each.Mend.Subject
                                )
                            )
                    )
                    .Where(r => scope.Filter.HasParty(r.Sc, null) && scope.Filter.Has(r.Date.ToYearMonth()))
                    .OrderBy(r => r.Date)
                    .ThenBy(r => r.Run, StringComparer.Ordinal)
                    .ThenBy(r => r.Advice, StringComparer.Ordinal),
            r => new InvoiceTopic(r.Advice),
            ("book", r => Book.Market),
            ("date", r => r.Date),
            (Naming("advice"), r => r.Advice),
            ("sc", r => r.Sc),
            ("kind", r => r.Kind),
            (Summed("amount"), r => r.Amount),
            ("run", r => Cell.Of(r.Run, r.Kind == "return" ? new MendTopic(r.Run) : new RunTopic(r.Run))),
            ("remittance", r => r.Remittance)
        );
}
