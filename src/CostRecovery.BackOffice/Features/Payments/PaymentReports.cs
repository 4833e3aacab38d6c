using CostRecovery.BackOffice.Features.Claims;
using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.Payments;

/// <summary>What claimants and sellers were paid.</summary>
internal static class PaymentReports
{
    public static Report Payments =>
        Of(
            "payments",
            "Every payment of a claim. Its month is the one it was paid in",
            Filters.Book | Filters.Sc | Filters.Owner | Filters.Month,
            ClaimPayments,
            r => new ClaimTopic(r.Payment.Book, r.Payment.Claim),
            ("trust", r => r.Payment.Book),
            ("date", r => r.Payment.Date),
            (Naming("claim"), r => r.Payment.Claim),
            (Summed("amount"), r => r.Payment.Amount),
            ("sc", r => r.Payment.Payee),
            ("run", r => Cell.Of(r.Payment.Run, new RunTopic(r.Payment.Run))),
            ("advice", r => r.Payment.Advice),
            ("returned_by", r => r.Return),
            ("stage", r => r.Stage)
        );

    public static Report Runs =>
        Of(
            "payment-runs",
            "Each payment run, and whether it awaits approval",
            Filters.Book | Filters.Month,
            RunsOf,
            r => new RunTopic(r.Run.Number),
            ("trust", r => r.Run.Book),
            (Naming("run"), r => r.Run.Number),
            ("trade_month", r => r.Run.Month),
            ("date", r => r.Run.Date),
            ("status", r => r.Run.StatusAfter(r.Decision)),
            ("funds", r => r.Run.Funds),
            ("owed", r => r.Run.Owed),
            ("amount", r => r.Run.Total),
            ("prepared_by", r => r.Run.PreparedBy),
            ("decided", r => r.Decision?.Date),
            ("decided_by", r => r.Decision?.Author),
            ("unconfirmed", r => r.Run.Unconfirmed),
            ("stage", r => r.Stage),
            ("decision_reason", r => r.Decision?.Reason)
        );

    public static Report MarketPayments =>
        Of(
            "market-payments",
            "What was paid, or set off against overdue invoices, on each market advice. "
                + "Its month is the one it was paid in",
            Filters.Sc | Filters.Month,
            AdvicePayments,
            r => new InvoiceTopic(r.Advice),
            ("book", r => Book.Market),
            ("date", r => r.Date),
            (Naming("advice"), r => r.Advice),
            ("sc", r => r.Sc),
            ("kind", r => r.Kind),
            (Summed("amount"), r => r.Amount),
            ("run", r => Cell.Of(r.Run, r.Kind == "return" ? new MendTopic(r.Run) : new RunTopic(r.Run))),
            ("remittance", r => r.Remittance),
            ("stage", r => r.Stage)
        );

    private static IEnumerable<(Payment Payment, Cell Return, string Stage)> ClaimPayments(ReportScope scope)
    {
        var stages = new ProgressQueries(scope.Db).StageCodes();
        return from payment in scope.EachTrust(book => ClaimPayments(scope, book))
            select (payment, scope.CorrectionOf(MendKind.ReturnPayment, payment.Advice), stages[payment.Advice]);
    }

    private static IEnumerable<Payment> ClaimPayments(ReportScope scope, Book book)
    {
        var ofParty = scope.Db.ClaimsOfParty(book, scope.Filter);
        return scope
            .Db.Payments.Where(payment => payment.Book == book)
            .OrderBy(payment => payment.Run)
            .ThenBy(payment => payment.Claim)
            .AsEnumerable()
            .Where(payment => ofParty.Contains(payment.Claim) && scope.Filter.Has(payment.Date.ToYearMonth()));
    }

    private static IEnumerable<(PaymentRun Run, RunDecision? Decision, string? Stage)> RunsOf(ReportScope scope)
    {
        var decisions = scope.Db.RunDecisions.ToDictionary(decision => decision.Run);
        var stages = new ProgressQueries(scope.Db).StageCodes();
        return from book in scope.Filter.Books
            from run in scope.Db.PaymentRuns.Where(run => run.Book == book).OrderBy(run => run.Number).ToList()
            where scope.Filter.Has(run.Month)
            select (run, decisions.GetValueOrDefault(run.Number), stages.GetValueOrDefault(run.Number));
    }

    private static IEnumerable<AdvicePayment> AdvicePayments(ReportScope scope)
    {
        var payments = scope.Db.Payments.Where(payment => payment.Book == Book.Market).ToList();
        var setOffs = scope.Db.SetOffs.ToList();
        var returns = scope
            .Db.Mends(Book.Market)
            .Lines.Where(each => each.Line.About == Mended.Claim && each.Line.Cash != Money.Zero);
        var stages = new ProgressQueries(scope.Db).StageCodes();
        List<AdvicePayment> rows =
        [
            .. payments.Select(payment => AdvicePayment.Of(payment) with { Stage = stages[payment.Advice] }),
            .. setOffs.Select(AdvicePayment.Of),
            .. returns.Select(each => AdvicePayment.Of(each.Mend, each.Line)),
        ];
        return rows.Where(row => scope.Filter.HasParty(row.Sc, null) && scope.Filter.Has(row.Date.ToYearMonth()))
            .OrderBy(row => row.Date)
            .ThenBy(row => row.Run, StringComparer.Ordinal)
            .ThenBy(row => row.Advice, StringComparer.Ordinal);
    }

    private sealed record AdvicePayment(
        LocalDate Date,
        string Advice,
        string Sc,
        string Kind,
        Money Amount,
        string Run,
        string Remittance
    )
    {
        public string? Stage { get; init; }

        public static AdvicePayment Of(Payment payment) =>
            new(payment.Date, payment.Claim, payment.Payee, "payment", payment.Amount, payment.Run, payment.Advice);

        public static AdvicePayment Of(SetOff setOff) =>
            new(setOff.Date, setOff.Advice, setOff.Sc, "set-off", setOff.Amount, setOff.Run, Remittance: "");

        public static AdvicePayment Of(Mend returned, MendLine line) =>
            new(returned.Date, line.Item, line.Sc, "return", -line.Cash, returned.Number, returned.Subject);
    }
}
