using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Market;

/// <summary>Knows which months' runs still hold, and what each month inherits from those before it.</summary>
/// <param name="cache">Only for committed books: an import that is rolled back gives its version to another.</param>
internal sealed class MarketHistory(BooksContext db, PricingCache? cache = null)
{
    private static readonly string[] AlwaysBearing =
    [
        "resources",
        "tariff",
        "demand",
        "emergencies",
        "congestion",
        "dispatch",
        "deviations",
        "ancillary-awards",
        "ancillary-obligations",
    ];
    private static readonly string[] BearingIn2001 = ["gas-prices", "heat-rates", "bids"];

    private readonly PricingCache priced = cache ?? new();
    private readonly Dictionary<YearMonth, Carry> closings = [];

    public MarketInputs Inputs => field ??= new MarketInputs(db, db.InputsVersion());

    public List<YearMonth> Months => field ??= db.MarketMonths();

    public Dictionary<YearMonth, Settlement> Runs => field ??= db.LatestRuns();

    /// <summary>The months whose billing step is done, whether or not they had trades then.</summary>
    public HashSet<YearMonth> Billed =>
        field ??= [
            .. db
                .Steps.Where(step => step.Book == Book.Market && step.Kind == StepKind.Billing)
                .Select(step => step.Month),
        ];

    private List<Import> Imports =>
        field ??= [
            .. db.Imports.Where(import =>
                import.Added + import.Changed > 0
                && (AlwaysBearing.Contains(import.TableName) || BearingIn2001.Contains(import.TableName))
            ),
        ];

    private ILookup<YearMonth, SettlementAttempt> Attempts =>
        field ??= db.Table<SettlementAttempt>().ToLookup(attempt => attempt.Month);

    /// <summary>What the month lacked when it was last tried, unless something has been imported since.</summary>
    public string? HeldFor(YearMonth month) =>
        Attempts[month].FirstOrDefault(attempt => attempt.InputsVersion == Inputs.Version)?.Missing;

    public bool MayNeedSettling(YearMonth month) => CurrentRun(month) is null && db.HasTrades(month);

    /// <summary>The month's last run, if settling it again could find nothing else.</summary>
    public Settlement? CurrentRun(YearMonth month) =>
        Runs.TryGetValue(month, out var run) && !HasNewInputs(run) && run.Opening == OpeningOf(month).ToString()
            ? run
            : null;

    /// <summary>Prices follow from the inputs alone, so an earlier month passes its own on even while it waits to be billed.</summary>
    public Carry OpeningOf(YearMonth month)
    {
        var carry = Carry.Nothing;
        foreach (var earlier in Months.TakeWhile(each => each < month))
        {
            carry = closings.TryGetValue(earlier, out var known)
                ? known
                : closings[earlier] =
                    CurrentRun(earlier) is { } run ? Carry.Parse(run.Closing)
                    : !db.HasTrades(earlier) ? carry
                    : Price(earlier).Month?.Closing ?? carry.Past(earlier, Inputs.Facts);
        }

        return carry;
    }

    /// <summary>Settles the month in full from today's inputs.</summary>
    public MonthSettlement Settle(YearMonth month, IProgress<string>? progress)
    {
        var settled = Inputs.Settle(month, OpeningOf(month), null, progress);
        closings[month] = settled.Closing;
        return settled;
    }

    public Pricing Price(YearMonth month)
    {
        var (version, opening) = (LastImportFor(month), OpeningOf(month));
        if (priced.TryGetValue(month, out var known) && known.Version == version && known.Opening == opening.ToString())
        {
            return known.Pricing;
        }

        var pricing = Try(() => Inputs.Price(month, opening));
        priced[month] = (version, opening.ToString(), pricing);
        return pricing;
    }

    public static Pricing Try(Func<MonthSettlement> work)
    {
        try
        {
            return new Pricing(work(), null);
        }
        catch (Exception error) when (error is MissingInputException or OverflowException)
        {
            return new Pricing(
                null,
                error is OverflowException
                    ? "smaller quantities or prices: its amounts are too large to store"
                    : error.Message
            );
        }
    }

    private bool HasNewInputs(Settlement run) =>
        LastImportFor(run.Month)
        > Attempts[run.Month]
            .Where(attempt => attempt.Missing is null)
            .Select(attempt => attempt.InputsVersion)
            .Append(run.InputsVersion)
            .Max();

    /// <summary>An emergency also bears on later months of 2001's editions, through the non-emergency limit.</summary>
    private long LastImportFor(YearMonth month) =>
        Imports
            .Where(import =>
                (AlwaysBearing.Contains(import.TableName) || month.TouchesThe2001Editions())
                && !(import.FirstDay > month.LastDay())
                && (
                    !(import.LastDay < month.FirstDay())
                    || (import.TableName == "emergencies" && month.TouchesThe2001Editions())
                )
            )
            .Select(import => import.Id)
            .DefaultIfEmpty()
            .Max();
}
