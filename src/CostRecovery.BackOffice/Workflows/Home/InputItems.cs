using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using static CostRecovery.BackOffice.Workflows.Home.Wording;

namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>What must come in before a month is billed and paid: demand, trades, gas prices and claims.</summary>
internal sealed class InputItems(BooksContext db, HomeFacts facts, Actor reader)
{
    /// <summary>How long before their invoice date a month's missing inputs are asked for.</summary>
    private const int DaysOfWarning = 10;

    /// <summary>After that, a start's proxy price is questioned.</summary>
    private const int MostDaysWithoutGasPrice = 7;

    private static readonly Topic Upload = new WorkplaceTopic(Workplace.Upload);

    private bool IsCharging => facts.Trusts.Any(trust => trust.LastMonth is null);

    public IEnumerable<WorkItem> Demand(YearMonth cycle)
    {
        if (!IsCharging)
        {
            return [];
        }

        var billings = facts.Steps.FindAll(step => step is { Kind: StepKind.Billing, Book: not Book.Market });
        var unbilled = billings.Where(step => step.Status != StepStatus.Done).Select(step => step.Month);
        return unbilled.Append(cycle).Distinct().Order().Select(DemandOf);
    }

    public IEnumerable<WorkItem> Trades(YearMonth cycle) =>
        facts
            .Steps.Where(step => step is { Kind: StepKind.Billing, Book: Book.Market })
            .Where(step => step.Status != StepStatus.Done || step.Month == cycle)
            .Select(step => TradesOf(step) with { TradeMonth = step.Month });

    public IEnumerable<WorkItem> GasPrices()
    {
        if (!facts.Books.Contains(Book.Startup) || !IsCharging)
        {
            yield break;
        }

        var latest = db.GasPrices.Max(price => (LocalDate?)price.Date);
        var state = latest is { } day ? $"The latest is for {day.InWords()}." : "None is in yet.";
        yield return latest >= facts.Day.PlusDays(-MostDaysWithoutGasPrice)
            ? new WorkItem(WorkState.Done, "Gas prices are up to date", state)
            : new WorkItem(
                WorkState.ToDo,
                "Bring the gas prices up to date",
                $"{state} Start-up claims are priced by them."
            )
            {
                Link = new("Upload gas prices", Upload),
            };
    }

    public IEnumerable<WorkItem> Claims()
    {
        if (!facts.Trusts.Any() && facts.OpenClaims.Count == 0)
        {
            yield break;
        }

        if (facts.OpenClaims.Count == 0)
        {
            yield return new WorkItem(WorkState.Done, "No claim waits to be verified");
            yield break;
        }

        var deciders = new ClaimDeciders(db);
        var ready = facts.OpenClaims.Where(claim => claim.HeldFor is null);
        var byIsMine = ready.ToLookup(claim => deciders.RightsOf(reader, claim).MayVerify);
        if (byIsMine[true].Any())
        {
            yield return ToVerify([.. byIsMine[true]]) with
            {
                DoneBy = reader.Role,
            };
        }

        if (byIsMine[false].Any())
        {
            yield return ToVerify([.. byIsMine[false]]) with
            {
                LeftTo = reader.Is(Roles.Clerk) ? "another clerk or Finance" : "a clerk",
            };
        }

        if (facts.OpenClaims.FindAll(claim => claim.HeldFor is not null) is [var first, ..] held)
        {
            var title = $"Supply what {Sentence.Count(held.Count, "claim")} cannot be judged without";
            yield return new WorkItem(WorkState.ToDo, title, $"Claim {first.Claim} waits for {first.HeldFor}.")
            {
                Link = new("See the claims", new WorkplaceTopic(Workplace.Claims)),
            };
        }
    }

    private static WorkItem ToVerify(List<Judgement> claims)
    {
        var total = Dollars(claims.Sum(claim => claim.Payable));
        var oldest = claims.Min(claim => claim.Submitted).InWords();
        var detail = $"{total} payable, waiting since {oldest}. A run pays only verified claims.";
        return new WorkItem(WorkState.ToDo, $"Verify {Sentence.Count(claims.Count, "claim")}", detail)
        {
            Link = new("Verify claims", new WorkplaceTopic(Workplace.Claims)),
        };
    }

    private WorkItem DemandOf(YearMonth month)
    {
        var item = db.DemandIn(month).Any()
            ? new WorkItem(WorkState.Done, $"The demand for {month.InWords()} is in")
            : Missing(month, "demand", "Its invoices cannot be issued without it.");
        return item with { TradeMonth = month };
    }

    private WorkItem TradesOf(AgendaLine billing)
    {
        if (billing is not { Status: not StepStatus.Done, IsHeld: false, Detail.Length: > 0 })
        {
            return new WorkItem(WorkState.Done, $"The market data for {billing.Month.InWords()} is in");
        }

        var missing = Missing(billing.Month, "market data", $"Its settlement {billing.Detail}.");
        var isAskedForAsDemand = IsCharging && !db.DemandIn(billing.Month).Any();
        return isAskedForAsDemand ? missing with { State = WorkState.Coming } : missing;
    }

    private WorkItem Missing(YearMonth month, string input, string detail)
    {
        var invoiceDate = facts.Calendar.InvoiceDate(month);
        var state = invoiceDate.PlusDays(-DaysOfWarning) <= facts.Day ? WorkState.ToDo : WorkState.Coming;
        return new WorkItem(state, $"Upload the {input} for {month.InWords()}", detail)
        {
            Date = invoiceDate,
            Link = new($"Upload {input}", Upload),
        };
    }
}
