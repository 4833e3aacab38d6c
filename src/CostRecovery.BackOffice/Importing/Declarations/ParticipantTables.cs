using CostRecovery.BackOffice.Access;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

internal sealed class CoordinatorsTable()
    : Table<Coordinator, string>("coordinators", "The Scheduling Coordinators (SCs)", [Id], [ScName, Address, Email])
{
    private static readonly Column<string> Id = Required("id", Values.Id, "The SC's id");
    private static readonly Column<string> ScName = Required("name", Values.Line, "Its name, as printed on documents");
    private static readonly Column<string?> Address = OptionalProse(
        "address",
        "Its postal address, on one line or several"
    );
    private static readonly Column<string?> Email = OptionalText(
        "email",
        Values.Line,
        "Where its invoices and claim decisions are mailed"
    );

    public override Roles Writers => Roles.Administrator;

    protected override Coordinator Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(ScName), cells.Get(Address), cells.Get(Email));

    protected override string KeyOf(Coordinator row) => row.Id;
}

internal sealed class ResourcesTable()
    : Table<Resource, (string, LocalDate?)>(
        "resources",
        "Generating units, loads and system resources",
        [Id, Effective],
        [
            UnitName,
            Sc,
            Owner,
            Zone,
            Kind,
            Fuel,
            MustOffer,
            Agreement,
            Pmin,
            Pmax,
            StartupMinutes,
            EnergyLimited,
            OmCost,
            HourlyOnly,
        ]
    )
{
    private static readonly Column<string> Id = Required("id", Values.Id, "The unit's id");
    private static readonly Column<LocalDate?> Effective = EffectiveColumn();
    private static readonly Column<string> UnitName = Required("name", Values.Line, "Its name");
    private static readonly Column<string> Sc = ScColumn("The SC through which it is paid");
    private static readonly Column<string> Owner = Required(
        "owner",
        Values.Line,
        "The generating company, with its affiliates"
    );
    private static readonly Column<string> Zone = Required("zone", Values.Id, "Its zone");
    private static readonly Column<ResourceKind> Kind = Required(
        "kind",
        Values.Choice<ResourceKind>,
        OneOf<ResourceKind>()
    );
    private static readonly Column<Fuel> Fuel = Required("fuel", Values.Choice<Fuel>, OneOf<Fuel>());
    private static readonly Column<bool> MustOffer = Required(
        "must_offer",
        Values.Flag,
        "Whether it is a Must-Offer Generator's: yes or no"
    );
    private static readonly Column<bool> Agreement = Required(
        "agreement",
        Values.Flag,
        "Whether it is under a participating agreement: yes or no"
    );
    private static readonly Column<Quantity> Pmin = Required("pmin", Values.Number, "Its lowest operating level, MW");
    private static readonly Column<Quantity> Pmax = Required("pmax", Values.Number, "Its highest operating level, MW");
    private static readonly Column<Quantity?> StartupMinutes = Optional(
        "startup_minutes",
        Values.Measure,
        "Its agreed start-up time. Blank: no limit"
    );
    private static readonly Column<bool> EnergyLimited = Defaulted(
        "energy_limited",
        Values.Flag,
        false,
        "Whether its energy is limited. Blank: no"
    );
    private static readonly Column<Quantity?> OmCost = Optional(
        "om_cost",
        Values.Measure,
        "Its own operating and maintenance cost, $/MWh"
    );
    private static readonly Column<bool> HourlyOnly = Defaulted(
        "hourly_only",
        Values.Flag,
        false,
        "Whether it is dispatched by the hour only. Blank: no"
    );

    public override Roles Writers => Roles.Administrator;

    public override Roles Readers => Who.AnyUser;

    protected override bool IsHeld(Resource row, Holdings holdings) => holdings.Holds(row);

    protected override (LocalDate? First, LocalDate? Last) SpanOf(Resource row) => (row.Effective, null);

    protected override Resource Read(Cells cells) =>
        new(
            cells.Get(Id),
            cells.Get(Effective),
            cells.Get(UnitName),
            cells.Get(Sc),
            cells.Get(Owner),
            cells.Get(Zone),
            cells.Get(Kind),
            cells.Get(Fuel),
            cells.Get(MustOffer),
            cells.Get(Agreement),
            cells.Get(Pmin),
            cells.Get(Pmax),
            cells.Get(StartupMinutes),
            cells.Get(EnergyLimited),
            cells.Get(OmCost),
            cells.Get(HourlyOnly)
        );

    protected override (string, LocalDate?) KeyOf(Resource row) => (row.Id, row.Effective);

    protected override void Check(Resource row, Cells cells) =>
        cells.Require(!(row.Pmin > row.Pmax), Pmin, $"{row.Pmin} is above pmax, {row.Pmax}");
}

internal sealed class HeatRatesTable()
    : Table<HeatRatePoint, (string, Quantity, LocalDate?)>(
        "heat-rates",
        "Filed heat rates (2.5.23.3.3). A unit's points with one effective date are its curve",
        [Unit, Mw, Effective],
        [HeatRate, NoxRate]
    )
{
    private static readonly Column<string> Unit = UnitColumn();
    private static readonly Column<Quantity> Mw = Required("mw", Values.Measure, "The operating level, MW");
    private static readonly Column<LocalDate?> Effective = EffectiveColumn();
    private static readonly Column<Quantity> HeatRate = Required(
        "heat_rate",
        Values.Measure,
        "The average heat rate at that level, Btu/kWh"
    );
    private static readonly Column<Quantity?> NoxRate = Optional(
        "nox_rate",
        Values.Measure,
        "The NOx rate at that level, lb/MWh"
    );

    public override Roles Readers => Who.AnyUser;

    protected override bool IsHeld(HeatRatePoint row, Holdings holdings) => holdings.Holds(row.Unit);

    protected override (LocalDate? First, LocalDate? Last) SpanOf(HeatRatePoint row) => (row.Effective, null);

    protected override HeatRatePoint Read(Cells cells) =>
        new(cells.Get(Unit), cells.Get(Mw), cells.Get(Effective), cells.Get(HeatRate), cells.Get(NoxRate));

    protected override (string, Quantity, LocalDate?) KeyOf(HeatRatePoint row) => (row.Unit, row.Mw, row.Effective);

    protected override void Finish(
        IReadOnlyCollection<Placed<HeatRatePoint>> rows,
        bool allWereRead,
        InputBatch batch,
        ImportCall call
    )
    {
        var points = call
            .Change.Db.HeatRates.AsEnumerable()
            .CountBy(point => (point.Unit, point.Effective))
            .ToDictionary();
        foreach (
            var curve in rows.GroupBy(placed => (placed.Row.Unit, placed.Row.Effective))
                .Where(curve => points.GetValueOrDefault(curve.Key) > HeatRateCurve.MostPoints)
        )
        {
            call.Problems.Add(
                curve
                    .Last()
                    .Problem(
                        Mw,
                        $"{curve.Key.Unit} would have {points[curve.Key]} points, and a curve has at most {HeatRateCurve.MostPoints}. Give a new curve its own effective date"
                    )
            );
        }
    }
}
