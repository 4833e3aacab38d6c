using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Payments;
using CostRecovery.BackOffice.Settling;
using CostRecovery.BackOffice.Workflows.Calendar;

namespace CostRecovery.BackOffice.Agenda;

/// <summary>The month at a glance: the calendar's steps around today, and the work that waits for people.</summary>
/// <param name="OverdueJustifications">Null where nothing has been traded.</param>
public sealed record Checklist(
    LocalDate Day,
    bool IsLive,
    IReadOnlyList<AgendaLine> Steps,
    int ClaimsToVerify,
    IReadOnlyList<PaymentRun> PendingRuns,
    int OverdueInvoices,
    int OpenDisputes,
    int? OverdueJustifications,
    int PendingMends,
    int PendingPayees,
    int UnmatchedEntries,
    IReadOnlyList<string> Notes
)
{
    public static Checklist Of(Office office) =>
        office.Books.Read(db =>
        {
            var day = db.WorkingDay(office);
            var since = day.ToYearMonth().FirstDay();
            var (books, market) = (Enum.GetValues<Book>(), new MarketHistory(db, office.Priced));
            var open = Trust.Both.SelectMany(trust => db.JudgeOpen(trust.Book)).ToList();
            var approvals = Approvals.Of(db);
            return new Checklist(
                day,
                db.GoLive.Any(),
                [
                    .. db.AgendaLines(office, books, day)
                        .Where(step => step.Status != StepStatus.Done || step.Date >= since),
                ],
                open.Count(claim => claim.HeldFor is null),
                approvals.Runs,
                books.SelectMany(db.UnpaidInvoices).Count(open => open.Invoice.DueDate < day),
                DisputeDesk.Histories(db, db.Disputes).Count(dispute => dispute.Stage != DisputeStage.Closed),
                market.Months.Count == 0
                    ? null
                    : MarketViews
                        .Duties(db, market, new Filter(), day)
                        .Count(duty => duty.Status == DutyStatus.Overdue),
                approvals.Mends,
                approvals.Payees,
                db.CountUnmatched(),
                [
                    .. ClaimQueries.HeldNotes(open),
                    .. db.HeldParts()
                        .Where(held => held is { IsOpen: true, Match.Kind: MatchKind.Commingled })
                        .Select(held => $"{held.Match.Entry}. {held}."),
                    .. approvals
                        .Runs.Select(run =>
                            PaymentRuns.WhyStale(db, run, day) is { } why
                                ? $"{run.Number} cannot be paid as it stands: {why}. A clerk has it prepared again with the button below."
                                : null
                        )
                        .OfType<string>(),
                    .. books.SelectMany(book => db.BookNotes(office, book, day)),
                    .. market
                        .Months.Where(month =>
                            !market.Runs.ContainsKey(month)
                            && db.HasTrades(month)
                            && market.Price(month).Missing is not null
                        )
                        .Select(month =>
                            $"The market's prices for {month.Iso()} wait for {market.Price(month).Missing}."
                        ),
                ]
            );
        });
}
