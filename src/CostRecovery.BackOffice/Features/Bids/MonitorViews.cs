using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Features.Bids;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Bidding;

/// <param name="Fixing">Null while the hour follows today's inputs.</param>
public sealed record MitigationView(
    TradeHour Hour,
    FixedMitigation? Fixing,
    HourMitigation Test,
    IReadOnlyList<DispatchReview> ForReview,
    string? ReviewWaits
)
{
    public Explanation Explain() =>
        new(
            $"Mitigation of {Hour}",
            [
                ("Result", Test.Result.Code()),
                ("Fixed", Fixing?.FixedOn.Iso() ?? "not yet, so this follows today's inputs"),
                ("Period", Hour.Period().Code()),
            ],
            [("Workings", Test.Explain())]
        );
}

public sealed record LevelsView(
    Resource Unit,
    LocalDate Date,
    FixedLevels? Fixing,
    IReadOnlyList<(ReferenceLevel Level, Workings Workings)> Levels
)
{
    public Explanation Explain() =>
        new(
            $"Reference levels of {Unit.Id} on {Date.Iso()}",
            [
                ("Range", $"{Unit.Pmin} to {Unit.Pmax} MW"),
                ("Fixed", Fixing?.FixedOn.Iso() ?? "not yet, so they follow today's inputs"),
            ],
            [
                .. Levels.Select(each =>
                    (
                        $"{each.Level.Period.Code()}, segment {each.Level.Segment}: {each.Level.Level?.ToString() ?? "no level"} ({each.Level.Method.Code()})",
                        each.Workings
                    )
                ),
            ]
        );
}

public sealed class MonitorViews(Office office)
{
    public MitigationView Mitigation(TradeHour hour) =>
        office.Books.Read(db =>
        {
            var (monitoring, day) = (new Monitoring(db, office), new Filter { Date = hour.Date });
            var test = monitoring.TestedHours(day).Contains(hour)
                ? monitoring.Test(hour)
                : throw new NotFoundException(
                    $"{hour} is not tested: mitigation runs from {HourMitigation.Begins.Iso()} on, in hours that have a requirement."
                );
            try
            {
                return new MitigationView(
                    hour,
                    db.FixingOf(hour),
                    test,
                    [.. monitoring.ForReview(day, hour.Hour)],
                    null
                );
            }
            catch (RefusedException held)
            {
                // Only the review needs the month's posted prices.
                return new MitigationView(hour, db.FixingOf(hour), test, [], held.Message);
            }
        });

    /// <param name="actor">Null on the command line.</param>
    public LevelsView Levels(Actor? actor, string resource, LocalDate day) =>
        office.Books.Read(db =>
        {
            var fixing = db.FixingOf(day);
            var inputs = new BidInputs(db, fixing?.InputsVersion ?? db.InputsVersion());
            var unit = ReferenceLevels
                .UnitsOn(inputs.Facts, day)
                .FirstOrDefault(each => each.Id == resource && actor?.MaySee(each.Sc, each.Owner) != false)
                ?? throw new NotFoundException(
                    $"'{resource}' has no reference levels on {day.Iso()}. Every resource but a system resource has them, from {HourMitigation.Begins.Iso()} on."
                );
            bool MaySee(LocalDate date) =>
                actor?.IsStaff != false
                || (inputs.Facts.Units.On(resource, date) is { } then && actor.MaySee(then.Sc, then.Owner));
            return new LevelsView(
                unit,
                day,
                fixing,
                Monitoring.Worked($"The work on {resource}'s levels", () =>
                    inputs
                        .LevelsOn(day, resource)
                        .Of(unit)
                        .Select(found => (found.Level, found.Explain(MaySee)))
                        .ToList()
                )
            );
        });

    public Overgeneration Overgeneration(TradeHour hour) =>
        office.Books.Read(db =>
            Monitoring.Worked($"The overgeneration of {hour}", () =>
                new BidInputs(db, db.InputsVersion()).Overgeneration(hour)
            )
                is { SurplusMw.Millionths: > 0 } found
                ? found
                : throw new NotFoundException($"{hour} has no surplus.")
        );

    /// <summary>The notice is for every SC, and the sales for none. The rest is each one's own.</summary>
    public static bool IsFor(Relief step, Filter party) =>
        party is { Sc: null, Owner: null }
        || step.Step switch
        {
            OvergenerationStep.Notice => true,
            OvergenerationStep.Reduction => party.HasParty(step.Party, null),
            _ => step.Unit is { } unit && party.HasParty(unit.Sc, unit.Owner),
        };
}
