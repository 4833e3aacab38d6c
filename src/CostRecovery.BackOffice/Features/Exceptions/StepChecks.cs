using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Features.Exceptions;

/// <summary>The exceptions of one book's calendar steps, on the records as they now stand.</summary>
/// <param name="day">The day on which the steps would be done.</param>
internal sealed class StepChecks(
    BooksContext db,
    Office office,
    Book book,
    BookAgenda agenda,
    LocalDate day,
    DemandCache cache
)
{
    private readonly HoldRegister holds = new(db, office);

    public BillingChecks Billing =>
        field ??= new BillingChecks(
            db,
            book,
            agenda,
            new FiledDemand(db, cache),
            holds,
            today: LocalDate.Max(day, office.Today)
        );

    private PaymentsCalendar Calendar => field ??= office.CalendarIn(db);

    private RateChecks? Rates => agenda is TrustAgenda trust ? new RateChecks(db, book, trust, holds) : null;

    public List<ExceptionStanding> Of(OpenStep step) =>
        step.Kind switch
        {
            StepKind.Billing => UnlessTooLarge(() => Billing.Of(step.Month)) ?? [],
            StepKind.RateNotice => UnlessTooLarge(() => OfRate(step)) ?? [],
            _ => [],
        };

    public IEnumerable<ExceptionStanding> OfBillingsToDo() =>
        (UnlessTooLarge(Billing.ToDo) ?? []).Select(each => each with { Due = Calendar.InvoiceDate(each.Item.Month) });

    public RateNotice? NextNotice() => UnlessTooLarge(() => Rates?.Next(Calendar, day));

    public IEnumerable<ExceptionStanding> OfNotice(RateNotice? notice) =>
        (Rates?.Of(notice) ?? []).Select(each => each with { Due = Calendar.RateNoticeDate(each.Item.Month) });

    /// <summary>The steps in their order, with the held ones waiting. Each is checked only when it is read.</summary>
    public IEnumerable<OpenStep> WithHolds(IEnumerable<OpenStep> steps)
    {
        YearMonth? heldRate = null;
        foreach (var step in steps)
        {
            if (!holds.ControlsAreOn || step.WaitsFor is not null)
            {
                yield return step;
                continue;
            }

            if (step.Kind == StepKind.RateNotice && step.Month > heldRate)
            {
                yield return step with
                {
                    WaitsFor = $"the rate for {heldRate.Value.Iso()}",
                };
                continue;
            }

            var held = Of(step).FindAll(each => each.IsHeld);
            if (held.Count > 0 && step.Kind == StepKind.RateNotice)
            {
                heldRate = step.Month;
            }

            yield return held.Count == 0 ? step : step with { WaitsFor = Describe(held), IsHeld = true };
        }
    }

    /// <summary>A replay keeps a step's own date, so a held rate lapses once the replay passes its deadline.</summary>
    private List<ExceptionStanding> OfRate(OpenStep step) =>
        Rates!
            .OfStep(step.Month, db.IsLive() ? day : step.Date)
            .ConvertAll(each => each.Deadline < day ? each with { Status = ExceptionStatus.Lapsed } : each);

    private static string Describe(List<ExceptionStanding> held)
    {
        var codes = string.Join(", ", held.Select(each => each.Item.Code.Code()).Distinct());
        var deadline = held[0].Deadline is { } last ? $" by {last.Iso()}" : "";
        return $"its hold ({codes}) to be put right or released{deadline}";
    }

    /// <summary>The step itself refuses figures that are too large to store, and says why.</summary>
    private static T? UnlessTooLarge<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
