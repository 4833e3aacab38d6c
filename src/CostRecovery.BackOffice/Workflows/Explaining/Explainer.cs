using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Payments;

namespace CostRecovery.BackOffice.Explaining;

/// <summary>Finds the workings of any rate, invoice line, claim or payment. It recomputes none of them.</summary>
public sealed class Explainer(Office office)
{
    public Explanation Rate(Book book, YearMonth month) =>
        office.Books.Read(db =>
        {
            var title = $"{Trust.Of(book).ChargeName}: rate for {month.Iso()}";
            if (db.RateNotices.SingleOrDefault(notice => notice.Book == book && notice.Month == month) is { } published)
            {
                return new Explanation(
                    title,
                    [("Rate", $"{published.Rate} $/MWh"), ("Published", published.Published.Iso())],
                    [("Workings", published.Workings)]
                );
            }

            var agenda = db.AgendaOf(book, office.CalendarIn(db));
            var kept = agenda
                ?.Done.FirstOrDefault(step => step.Kind == StepKind.RateNotice && step.Month == month)
                ?.Outcome;
            return agenda?.RateFor(month) is { } rate
                ? new Explanation(
                    title,
                    [
                        ("Rate", $"{rate} $/MWh"),
                        (
                            "No notice",
                            kept
                                ?? $"the forecast ends with {agenda.Forecast.Last.Iso()}, so the rate before stays in force"
                        ),
                    ],
                    []
                )
                : throw new NotFoundException(
                    $"The {book.Code()} trust has no rate for {month.Iso()}. The rates report lists those published."
                );
        });

    public Explanation Invoice(string number, int? line = null) =>
        office.Books.Read(db =>
        {
            var invoice = db.FindInvoice(null, number);
            var lines = invoice.Lines.Where(each => line is null || each.Line == line).ToList();
            return lines.Count == 0
                ? throw new RefusedException($"{invoice.Number} has no line {line}: its last is {invoice.Lines.Count}.")
                : new Explanation(
                    $"{invoice.Title} {invoice.Number}",
                    [
                        ("For", $"{BookTerms.Of(invoice.Book).ChargeName}, trade month {invoice.Month.Iso()}"),
                        ("To", invoice.Sc),
                        ("Dated", $"{invoice.Date.Iso()}, due {invoice.DueDate.Iso()}"),
                        ("Total", $"{invoice.Total}"),
                        .. Journalled(db, invoice.Book, SourceKind.Invoice, invoice.Number),
                    ],
                    [
                        .. lines.Select(each =>
                            (
                                $"Line {each.Line}, {each.Kind.Code()} for {each.ForMonth.Iso()}: {each.Amount}",
                                each.Workings
                            )
                        ),
                        .. line is null ? PaymentHistory.RunsOf(db, invoice) : [],
                    ]
                );
        });

    /// <summary>Both trusts may have a claim with the id, and then each is explained.</summary>
    public IReadOnlyList<Explanation> Claim(string id, Filter filter) =>
        office.Books.Read(db =>
            Find(db, id, filter)
                .ConvertAll(claim =>
                {
                    var payments = PaymentsOf(db, claim);
                    var paid = db.PaidOn(claim);
                    return new Explanation(
                        $"{Trust.Of(claim.Book).ClaimName} {claim.Claim}",
                        [
                            ("Status", claim.Status(paid).Code()),
                            ("Unit", $"{claim.Unit}, cost month {claim.CostMonth.Iso()}"),
                            ("Payee", claim.Payee),
                            ("Submitted", claim.Submitted.Iso()),
                            (
                                claim.Rejection is Rejection.ByClerk or Rejection.Withdrawn ? "Decided" : "Verified",
                                claim.IsFinal
                                    ? claim.Verified!.Value.Iso()
                                    : "not in effect yet, so these workings follow today's inputs"
                            ),
                            ("Payable", $"{claim.Payable}"),
                            .. payments.Select(payment =>
                                ("Paid", $"{payment.Amount} on {payment.Date.Iso()}, advice {payment.Advice}")
                            ),
                            .. PaymentHistory
                                .ReturnsOf(db, claim.Book, claim.Claim)
                                .Select(returned => ("Returned", returned.Title)),
                            ("Outstanding", $"{new ClaimStanding(claim, paid).Outstanding}"),
                            ("Source", db.OriginOf(claim.Book, new Source(SourceKind.Claim, id))!),
                            .. db
                                .Evidence.Where(file => file.Book == claim.Book && file.Claim == id)
                                .AsEnumerable()
                                .Select(file => ("Evidence", $"{file.FileName}, SHA-256 {file.Sha256}")),
                            .. Journalled(db, claim.Book, SourceKind.Claim, id),
                        ],
                        [("Workings", claim.Workings)]
                    );
                })
        );

    /// <summary>What each run paid on a claim and why, including the runs that could pay it nothing.</summary>
    public IReadOnlyList<Explanation> Payment(string claimId, Filter filter, LocalDate? date = null) =>
        office.Books.Read(db =>
            Find(db, claimId, filter)
                .ConvertAll(claim =>
                {
                    var paid = db.PaidOn(claim);
                    var runs = PaymentHistory.RunsOf(db, claim.Book, claim.Claim, date);
                    return runs.Count == 0 && date is { } day
                        ? throw new RefusedException($"Claim {claimId} was in no payment run on {day.Iso()}.")
                        : new Explanation(
                            $"Payments of {Trust.Of(claim.Book).ClaimName} {claim.Claim}",
                            [
                                ("Status", claim.Status(paid).Code()),
                                ("Payable", $"{claim.Payable}"),
                                ("Paid", $"{paid}"),
                            ],
                            runs
                        );
                })
        );

    public Explanation Run(string number) =>
        office.Books.Read(db =>
        {
            var run = PaymentRuns.Find(db, number);
            var decision = db.DecisionOn(run);
            var payees = WorkingTable.Of(
                run.Lines.Where(line => line.Amount > Money.Zero),
                (run.Book == Book.Market ? "Advice" : "Claim", line => line.Claim),
                ("Payee", line => line.Payee),
                (BookTerms.Of(run.Book).MonthHeading, line => line.SubmissionMonth.Iso()),
                ("Outstanding", line => $"{line.Outstanding}"),
                ("Amount", line => $"{line.Amount}")
            );
            return new Explanation(
                $"Payment run {run.Number}",
                [
                    ("From", $"{BookTerms.Of(run.Book).AccountName}, trade month {run.Month.Iso()}"),
                    ("Prepared", $"{run.Date.Iso()} by {run.PreparedBy}"),
                    (
                        "Status",
                        PaymentRuns.Status(run, decision)
                            + (
                                decision is null
                                    ? ""
                                    : $" on {decision.Date.Iso()} by {decision.Author}{(decision.Reason.Length > 0 ? $" ({decision.Reason})" : "")}"
                            )
                    ),
                    .. Journalled(db, run.Book, SourceKind.PaymentRun, run.Number),
                ],
                [
                    (
                        "Workings",
                        new Workings([
                            .. run.Workings.Steps,
                            new(
                                "Paid",
                                "",
                                "",
                                $"{payees?.Rows.Count ?? 0} of {run.Lines.Count}",
                                BookTerms.Of(run.Book).PaymentSection,
                                payees
                            ),
                        ])
                    ),
                ]
            );
        });

    private static List<Judgement> Find(BooksContext db, string id, Filter filter)
    {
        var found = filter.Trusts.Select(trust => db.JudgementOf(trust.Book, id)).OfType<Judgement>().ToList();
        return found.Count > 0
            ? found
            : throw new RefusedException($"There is no claim '{id}'. The claims report lists them.");
    }

    private static List<Payment> PaymentsOf(BooksContext db, Judgement claim) =>
        [
            .. db
                .Payments.Where(payment => payment.Book == claim.Book && payment.Claim == claim.Claim)
                .OrderBy(payment => payment.Run),
        ];

    private static IEnumerable<(string, string)> Journalled(BooksContext db, Book book, SourceKind kind, string id) =>
        db.EntryOf(book, new Source(kind, id)) is { } entry
            ? [("Journal", $"entry {entry.Sequence} of the {book.Code()} book")]
            : [];
}
