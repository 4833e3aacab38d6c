using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Workflows.Exceptions;

namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>What several parts of the home page rest on, each read once.</summary>
internal sealed class HomeFacts(BooksContext db, Office office)
{
    public LocalDate Day { get; } = db.WorkingDay(office);

    public bool IsLive { get; } = db.IsLive();

    public PaymentsCalendar Calendar { get; } = office.CalendarIn(db);

    /// <summary>Those that have begun.</summary>
    public IReadOnlyList<Book> Books => [.. Checks.ByBook.Keys.Order()];

    public IEnumerable<TrustAgenda> Trusts => Checks.ByBook.Values.Select(book => book.Agenda).OfType<TrustAgenda>();

    /// <summary>Each book's steps: the done ones, the open ones in the order of doing, and the coming ones.</summary>
    public List<AgendaLine> Steps =>
        field ??= [.. Checks.ByBook.Values.SelectMany(book => AgendaQueries.LinesOf(book.Agenda, book.Checks, Day))];

    public IReadOnlyList<QuestionedStep> Exceptions => field ??= Checks.Open();

    public List<Judgement> OpenClaims => field ??= db.JudgeOpen();

    public List<BatchProgress> Batches => field ??= new ProgressQueries(db).All();

    public List<PaymentRun> PendingRuns =>
        field ??= [.. Enum.GetValues<Book>().SelectMany(book => db.WithLines(db.PendingRuns(book)))];

    /// <summary>The pending runs that can no longer be approved.</summary>
    public List<(PaymentRun Run, string Why)> StaleRuns =>
        field ??= [
            .. from run in PendingRuns
            let why = PaymentStep.WhyStale(db, run, Day)
            where why is not null
            select (run, why),
        ];

    private ExceptionQueries Checks => field ??= new ExceptionQueries(db, office, Day, office.DemandSums);

    /// <summary>A trade month's work ends with the close of the month in which it is invoiced.</summary>
    public YearMonth MonthToClose(YearMonth tradeMonth) => Calendar.InvoiceDate(tradeMonth).ToYearMonth();
}
