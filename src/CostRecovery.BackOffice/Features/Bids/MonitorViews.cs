using CostRecovery.BackOffice.Features.Bids;

namespace CostRecovery.BackOffice.Bidding;

public sealed class MonitorViews(Office office)
{
    public MitigationView Mitigation(TradeHour hour) => office.Books.Read(db => Mitigation(db, hour));

    /// <param name="actor">Null on the command line.</param>
    public LevelsView Levels(Actor? actor, string resource, LocalDate day) =>
        office.Books.Read(db => Levels(db, actor, resource, day));

    public Overgeneration Overgeneration(TradeHour hour)
    {
        var found = office.Books.Read(db => new BidInputs(db, db.InputsVersion()).Overgeneration(hour));
        if (found is not { SurplusMw.Millionths: > 0 })
        {
            throw new NotFoundException($"{hour} has no surplus.");
        }

        return found;
    }

    /// <summary>The notice is for every SC, and the sales for none. The rest is each one's own.</summary>
    public static bool IsFor(Relief step, Filter party) =>
        party is { Sc: null, Owner: null }
        || step.Step switch
        {
            OvergenerationStep.Notice => true,
            OvergenerationStep.Reduction => party.HasParty(step.Party, null),
            _ => step.Unit is { } unit && party.HasParty(unit.Sc, unit.Owner),
        };

    private MitigationView Mitigation(BooksContext db, TradeHour hour)
    {
        var monitor = new MarketMonitor(db, office);
        var day = new Filter { Date = hour.Date };
        if (!monitor.TestedHours(day).Contains(hour))
        {
            throw new NotFoundException(
                $"{hour} is not tested: mitigation runs from {HourMitigation.Begins.Iso()} on, "
                    + "in hours that have a requirement."
            );
        }

        var test = monitor.Test(hour);
        var stored = db.FindFixedMitigation(hour);
        try
        {
            return new MitigationView(hour, stored, test, [.. monitor.ForReview(day, hour.Hour)], ReviewWaits: null);
        }
        catch (RefusedException held)
        {
            // Only the review needs the month's posted prices.
            return new MitigationView(hour, stored, test, ForReview: [], held.Message);
        }
    }

    private static LevelsView Levels(BooksContext db, Actor? actor, string resource, LocalDate day)
    {
        var stored = db.FindFixedLevels(day);
        var inputs = new BidInputs(db, stored?.InputsVersion ?? db.InputsVersion());
        var units = ReferenceLevels.UnitsOn(inputs.Facts, day);
        if (units.FirstOrDefault(each => each.Id == resource && MaySee(actor, each)) is not { } unit)
        {
            throw new NotFoundException(
                $"'{resource}' has no reference levels on {day.Iso()}. "
                    + $"Every resource but a system resource has them, from {HourMitigation.Begins.Iso()} on."
            );
        }

        var levels = MissingInput.AsRefusal($"The work on {resource}'s levels", () =>
            Explain(inputs, actor, unit, day)
        );
        return new LevelsView(unit, day, stored, levels);
    }

    /// <summary>The workings show a generator only the bids of the days on which the unit was its own.</summary>
    private static List<(ReferenceLevel Level, Workings Workings)> Explain(
        BidInputs inputs,
        Actor? actor,
        Resource unit,
        LocalDate day
    )
    {
        bool MaySeeBidsOf(LocalDate date) => MaySee(actor, inputs.Facts.Units.On(unit.Id, date));

        var levels = inputs.LevelsOn(day, unit.Id).Of(unit);
        return [.. levels.Select(found => (found.Level, found.Explain(MaySeeBidsOf)))];
    }

    private static bool MaySee(Actor? actor, Resource? unit) =>
        actor is null || actor.IsStaff || (unit is not null && actor.MaySee(unit.Sc, unit.Owner));
}
