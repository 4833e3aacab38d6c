using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Workflows.Exceptions;

namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>What staff are shown of an import's effect: its exceptions, and its figures beside the last ones.</summary>
internal sealed class ImportReview(ImportCall call, IReadOnlyList<FileOutcome> files)
{
    private const int MonthsCompared = 3;

    private static readonly string[] BearOnBilling = ["demand", "coordinators", "forecast", "tariff"];
    private static readonly string[] BearOnRates =
    [
        "forecast",
        "tariff",
        "interest",
        "emissions-claims",
        "startup-claims",
    ];

    private readonly BooksContext db = call.Change.Db;

    // What this call has stored may yet be rolled back, so its sums stay out of the office's cache.
    private ExceptionQueries Queries =>
        field ??= new(db, call.Office, db.LikelyApprovalDay(call.Office), new DemandCache());

    private List<ExceptionStanding> OfBillings => field ??= Has(BearOnBilling) ? Queries.OfBillings() : [];

    public ImportOutcome AddTo(ImportOutcome outcome) =>
        outcome with
        {
            Exceptions = Exceptions(),
            Comparisons = call.Options.DryRun ? Tables() : [],
        };

    private IReadOnlyList<QuestionedStep> Exceptions()
    {
        var ofRates = Has(BearOnRates) ? Queries.OfRates() : [];
        var ofRows = call.Exceptions.Select(ExceptionStanding.Warning);
        return QuestionedStep.Group([.. OfBillings, .. ofRates, .. OfClaims(), .. ofRows]);
    }

    private List<ReportTable> Tables()
    {
        try
        {
            return [.. DemandTables(), .. RateTables()];
        }
        catch (OverflowException)
        {
            call.Notes.Add("These figures come to amounts too large to store. Check the forecast and the demand.");
            return [];
        }
    }

    private bool Has(params string[] tables) => files.Any(file => tables.Contains(file.Table));

    /// <summary>Those of the call's claims that are still open, and those that it has just verified.</summary>
    private IEnumerable<ExceptionStanding> OfClaims()
    {
        if (call.Claims.Count == 0)
        {
            return [];
        }

        var now = call.Change.Now;
        var verified = db.RecordedExceptions()
            .Where(recorded => recorded.Step == ExceptionStep.Verification && recorded.Recorded == now)
            .ToStandings();
        return Queries
            .OfOpenClaims()
            .Concat(verified)
            .DistinctBy(each => each.Item)
            .Where(each => call.Claims.Contains((each.Item.Book, each.Item.Subject)))
            .OrderBy(each => each.Item.Month);
    }

    /// <summary>The market's table has no amounts, so it is shown only where no trust has begun.</summary>
    private IEnumerable<ReportTable> DemandTables()
    {
        if (!Has("demand"))
        {
            return [];
        }

        var books = Queries.ByBook.Where(book => book.Key != Book.Market || Queries.ByBook.Count == 1);
        return from month in MonthsToCompare()
            from book in books
            select Comparisons.DemandTable(book.Key, book.Value.Agenda, book.Value.Checks.Billing, month);
    }

    /// <summary>History can span years: those with an exception go first, and then the latest.</summary>
    private List<YearMonth> MonthsToCompare()
    {
        var days = db.Demand.ImportedAfter(call.VersionBefore).Select(row => row.Date).Distinct().ToList();
        bool IsQuestioned(YearMonth month) =>
            OfBillings.Exists(each => each.Item.Subject == month.Iso() || each.Item.Month == month);

        var months = days.Select(day => day.ToYearMonth()).Distinct();
        return
        [
            .. months.OrderByDescending(IsQuestioned).ThenByDescending(month => month).Take(MonthsCompared).Order(),
        ];
    }

    private IEnumerable<ReportTable> RateTables()
    {
        if (!Has("forecast"))
        {
            return [];
        }

        var notices = Queries.ByBook.Values.Select(book => book.Checks.NextNotice()).OfType<RateNotice>();
        return notices.Select(notice => Comparisons.RateTable(db, notice)).OfType<ReportTable>();
    }
}
