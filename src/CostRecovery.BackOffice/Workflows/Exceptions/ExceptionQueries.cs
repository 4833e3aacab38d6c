using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Exceptions;

namespace CostRecovery.BackOffice.Workflows.Exceptions;

/// <summary>Gathers the exceptions from every feature.</summary>
/// <param name="day">The day on which the steps that are still to do would be done.</param>
internal sealed class ExceptionQueries(BooksContext db, Office office, LocalDate day, DemandCache cache)
{
    private const int RecentDays = 31;

    /// <summary>For books with nothing uncommitted in them, as of the day on which they stand.</summary>
    public ExceptionQueries(BooksContext db, Office office)
        : this(db, office, db.LikelyApprovalDay(office), office.DemandSums) { }

    /// <summary>Those of each book that has begun.</summary>
    public Dictionary<Book, (BookAgenda Agenda, StepChecks Checks)> ByBook => field ??= LoadChecks();

    private IEnumerable<StepChecks> Checks => ByBook.Values.Select(book => book.Checks);

    public List<ExceptionStanding> OfBillings() => [.. Checks.SelectMany(book => book.OfBillingsToDo())];

    public List<ExceptionStanding> OfRates() => [.. Checks.SelectMany(book => book.OfNotice(book.NextNotice()))];

    public List<ExceptionStanding> OfOpenClaims() =>
        [.. db.ExceptionsOf(office, db.JudgeOpen()).SelectMany(claim => claim)];

    public List<ExceptionStanding> ToDo() => [.. OfBillings(), .. OfRates(), .. OfOpenClaims()];

    public IReadOnlyList<QuestionedStep> Held() =>
        db.ControlsAreOn() ? QuestionedStep.Group(ToDo().Where(each => each.IsHeld)) : [];

    /// <summary>What someone should still look at: the steps to do, and the last month's likely duplicates.</summary>
    public IReadOnlyList<QuestionedStep> Open() =>
        QuestionedStep.Group([.. ToDo(), .. db.LikelyDuplicates(since: day.PlusDays(-RecentDays))]);

    public List<ExceptionStanding> All()
    {
        var toDo = ToDo();
        var duplicates = db.LikelyDuplicates(since: new Filter().FirstDay);
        return [.. Recorded().ExceptBy(toDo.Select(each => each.Item), each => each.Item), .. toDo, .. duplicates];
    }

    private IEnumerable<ExceptionStanding> Recorded()
    {
        var published = db.RateNotices.Select(notice => new { notice.Book, notice.Month }).ToHashSet();
        bool HasLapsed(ExceptionItem item) =>
            item.Step == ExceptionStep.RateNotice && !published.Contains(new { item.Book, item.Month });

        return db.RecordedExceptions()
            .ToStandings()
            .Select(each => HasLapsed(each.Item) ? each with { Status = ExceptionStatus.Lapsed } : each);
    }

    private Dictionary<Book, (BookAgenda, StepChecks)> LoadChecks()
    {
        var calendar = office.CalendarIn(db);
        var checks = new Dictionary<Book, (BookAgenda, StepChecks)>();
        foreach (var book in Enum.GetValues<Book>())
        {
            if (db.StepsOf(book, calendar) is { } agenda)
            {
                checks[book] = (agenda, new StepChecks(db, office, book, agenda, day, cache));
            }
        }

        return checks;
    }
}
