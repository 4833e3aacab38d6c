namespace CostRecovery.Core.Mending;

/// <summary>What the books hold about a month whose rate is to be put right.</summary>
/// <param name="Posted">Null if the month has no notice of its own.</param>
/// <param name="WorkOut">The month's rate from today's inputs, and the records dated on or before a day.</param>
/// <param name="DifferencesAt">What each SC would be credited or debited for billed months at these rates.</param>
public sealed record WrongRate(
    Trust Trust,
    YearMonth Month,
    TrustAgenda Agenda,
    RateRevisions Revisions,
    PostedRate? Posted,
    Func<LocalDate, RateNotice> WorkOut,
    Func<IReadOnlyDictionary<YearMonth, RevisedRate>, IReadOnlyList<RateDifference>> DifferencesAt
);

/// <summary>
/// The two ways back from a wrong rate. A rate takes effect only after five days' notice (2.5.23.3.6.4, 2.5.23.3.7.4),
/// so until then a new notice replaces it. After that it stays, and the difference is credited or debited
/// (2.5.23.3.6.5, 2.5.23.3.7.5).
/// </summary>
public sealed class RateMends(WrongRate wrong, LocalDate day)
{
    private const int NoticeDays = PaymentsCalendar.LeastNoticeDays;

    private readonly YearMonth month = wrong.Month;
    private readonly TrustAgenda agenda = wrong.Agenda;
    private readonly TrustSections sections = wrong.Trust.Sections;

    private string TheRate => $"The {wrong.Trust.Book.Code()} rate for {month.Iso()}";

    private LocalDate LastDayToReplace => RateExceptions.Deadline(month);

    private bool IsTooLateToReplace => PaymentsCalendar.IsTooLateForNotice(month, day);

    public MendPlan Replace()
    {
        if ((ObstacleToEither() ?? ObstacleToReplacing() ?? ObstacleToWorkingOut()) is { } obstacle)
        {
            throw new RefusedException($"{TheRate} cannot be replaced: {obstacle}.");
        }

        var old = wrong.Posted!.InForce;
        var notice = wrong.WorkOut(day);
        if (notice.Rate == old.Rate)
        {
            throw StillTheSame(old.Rate);
        }

        var result = new Working(
            "Rate in force, $/MWh",
            $"the new notice replaces that of {old.Published.Iso()} if it is approved by {LastDayToReplace.Iso()}. "
                + "Both stay posted",
            $"{notice.Rate} in place of {old.Rate}",
            $"{notice.Rate}",
            sections.RateAdjustment
        );
        return Plan(
            $"Rate for {month.Iso()} replaced: {notice.Rate} in place of {old.Rate}",
            [.. notice.Workings.Steps, .. LaterNotices(), result],
            RevisedRate.Unnumbered(notice, replacesNotice: true)
        );
    }

    /// <param name="given">Without one, the right rate is what the records give as of the notice's date.</param>
    public MendPlan Correct(Rate? given)
    {
        if ((ObstacleToEither() ?? ObstacleToCorrecting()) is { } obstacle)
        {
            throw new RefusedException($"{TheRate} cannot be corrected: {obstacle}.");
        }

        var inForce = agenda.RateFor(month)!.Value;
        var rightSoFar = wrong.Revisions.CorrectionOf(month, inForce)?.Rate ?? inForce;
        var right = given is { } rate ? AsGiven(rate) : WorkedOutAgain();
        if (right.Rate == rightSoFar)
        {
            throw given is null ? StillTheSame(rightSoFar) : new($"{TheRate} comes to {rightSoFar} already.");
        }

        var revision = RevisedRate.Unnumbered(right, replacesNotice: false);
        var corrected = MonthsCorrectedBy(revision);
        var result = new Working(
            "Right rate, $/MWh",
            $"{inForce} stays in force, and each SC is credited or debited the difference",
            $"{right.Rate} in place of {rightSoFar}",
            $"{right.Rate}",
            sections.CreditsAndDebits
        );
        return Plan(
            $"Rate for {month.Iso()} corrected: {right.Rate} in place of {rightSoFar}",
            [
                .. right.Workings.Steps,
                .. BilledMonths(corrected),
                .. UnbilledMonths(corrected),
                .. LaterNotices(),
                result,
            ],
            revision
        );
    }

    private MendPlan Plan(string description, IReadOnlyList<Working> steps, RevisedRate revision) =>
        new(wrong.Trust.Book, month.Iso(), Money.Zero, description, steps, Lines: []) { RevisedRate = revision };

    private RefusedException StillTheSame(Rate rate) =>
        new($"{TheRate} still works out at {rate}. Put the forecast, or whichever input was wrong, right first.");

    private string? ObstacleToEither()
    {
        if (agenda.LastMonth is { } last && month > last)
        {
            return $"the trust is winding up, and charges no month after {last.Iso()}";
        }

        if (agenda.IsDone(StepKind.Billing, month) && !IsBilledHere(month))
        {
            return "the earlier office billed that month, so correct it by adjustments";
        }

        var hasRate = agenda.Done.Any(step => step.Month == month && step.Rate is not null);
        return hasRate ? null : "none has been published";
    }

    private string? ObstacleToReplacing()
    {
        if (IsTooLateToReplace)
        {
            return $"a notice needs {NoticeDays} days, so the last day for one was {LastDayToReplace.Iso()}. "
                + $"The rate stays. Propose {MendKind.CorrectRate.Code()}, which credits or debits the difference";
        }

        return wrong.Posted is null ? "it has no notice of its own" : null;
    }

    /// <summary>An opening rate may have been published rightly and loaded wrongly. That needs no new notice.</summary>
    private string? ObstacleToCorrecting() =>
        IsTooLateToReplace || wrong.Posted is not { InForce.IsCarriedOver: false }
            ? null
            : $"a new notice can replace it until {LastDayToReplace.Iso()}. Propose {MendKind.ReplaceRate.Code()}";

    private string? ObstacleToWorkingOut()
    {
        var forecast = agenda.Forecast;
        if (forecast.Find(month) is null)
        {
            return "the forecast lacks that month";
        }

        var earlier = forecast.Months.Where(each => each.Month < month && each.DemandMwh > Quantity.Zero);
        if (earlier.FirstOrDefault(each => !agenda.IsDone(StepKind.RateNotice, each.Month)) is { } withoutRate)
        {
            return $"it needs the rate for {withoutRate.Month.Iso()}";
        }

        var billed = agenda.Done.Where(step => step.Kind == StepKind.Billing).Select(step => step.Month);
        return forecast.MissingFor(month, billed) is { } missing ? $"it needs {missing}" : null;
    }

    private string? ObstacleToWorkingOutAgain() =>
        wrong.Posted switch
        {
            null => "it has no notice of its own, and is corrected with the rate that it kept",
            { InForce.IsCarriedOver: true } => "the earlier office published it",
            _ => ObstacleToWorkingOut(),
        };

    private RateNotice WorkedOutAgain()
    {
        if (ObstacleToWorkingOutAgain() is { } obstacle)
        {
            throw new RefusedException($"{TheRate} cannot be worked out again: {obstacle}. Give the right rate.");
        }

        return wrong.WorkOut(wrong.Posted!.InForce.Published);
    }

    /// <summary>Where the records bear it out, it has their workings. Otherwise it says what they give.</summary>
    private RateNotice AsGiven(Rate given)
    {
        var byRecords = ObstacleToWorkingOutAgain() is null ? WorkedOutAgain() : null;
        if (byRecords?.Rate == given)
        {
            return byRecords;
        }

        var beside = byRecords is null ? "" : $"the records give {byRecords.Rate} as of {byRecords.Published.Iso()}";
        var step = new Working(
            $"Rate for {month.Iso()}, $/MWh",
            "as the ISO entered it",
            beside,
            $"{given}",
            sections.CreditsAndDebits
        );
        return RateNotice.WithoutData(wrong.Trust.Book, month, day, given, step);
    }

    /// <summary>The month itself, and those that kept its rate.</summary>
    private Dictionary<YearMonth, RevisedRate> MonthsCorrectedBy(RevisedRate revision)
    {
        var charged = agenda.Done.Where(step => agenda.LastMonth is not { } last || step.Month <= last);
        var corrections = wrong.Revisions.With(revision).CorrectionsOf(charged);
        return corrections.Where(each => each.Value.Month == month).ToDictionary();
    }

    private IEnumerable<Working> BilledMonths(Dictionary<YearMonth, RevisedRate> corrected)
    {
        var differences = wrong.DifferencesAt(corrected);
        if (differences.Count == 0)
        {
            yield break;
        }

        var table = WorkingTable.Of(
            differences,
            ("SC", each => each.Sc),
            ("Month", each => each.Month.Iso()),
            ("MWh", each => $"{each.Mwh}"),
            ("At the right rate", each => $"{each.AtRightRate}"),
            ("Billed", each => $"{each.Billed}"),
            ("Difference", each => $"{each.Amount}")
        );
        yield return new(
            "Differences on the next invoices",
            "the right rate × MWh billed, to the cent, less what was billed",
            "",
            $"{differences.Sum(each => each.Amount)}",
            sections.CreditsAndDebits,
            table
        );
    }

    private IEnumerable<Working> UnbilledMonths(Dictionary<YearMonth, RevisedRate> corrected) =>
        ListOfMonths(
            "Not billed yet",
            "each invoice will bear the charge at the rate in force, and beside it the difference",
            corrected.Keys.Where(each => !IsBilledHere(each))
        );

    private IEnumerable<Working> LaterNotices() =>
        ListOfMonths(
            "Later notices",
            "they stand, and may rest on the same mistake. Put each right in turn, or leave it to the rates to come",
            wrong.Revisions.MonthsWithNotices.Where(each => each > month)
        );

    private IEnumerable<Working> ListOfMonths(string label, string formula, IEnumerable<YearMonth> months)
    {
        var names = months.Order().Select(each => each.Iso()).ToList();
        var shown = names.Count > 2 ? $"{names[0]} to {names[^1]}" : string.Join(", ", names);
        return names.Count == 0 ? [] : [new(label, formula, "", shown, sections.RateAdjustment)];
    }

    private bool IsBilledHere(YearMonth each) =>
        agenda.Done.Any(step => step.Kind == StepKind.Billing && step.Month == each);
}
