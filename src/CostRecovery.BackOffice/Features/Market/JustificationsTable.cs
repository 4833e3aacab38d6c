using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class JustificationsTable()
    : Table<Justification, string>(
        "justifications",
        "Cost justifications of bids (2.5.23.3.5). Only their SC and ISO staff see them",
        key: [Id],
        others:
        [
            Resource,
            Date,
            Hour,
            Filed,
            Accepted,
            Fuel,
            Operations,
            PurchasedPower,
            Transmission,
            Emissions,
            Startup,
            CreditRisk,
            ScarcityRent,
            OpportunityCost,
            Explanation,
        ]
    )
{
    private const string BeforeJune = "$/MWh. Refused for a trade date from 2001-06-21 on";

    private static readonly Column<string> Id = IdOf("justification");
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<LocalDate> Date = Required("date", Values.Date, "The trade date");
    private static readonly Column<int?> Hour = Optional("hour", Values.Hour, "The hour ending. Blank: the whole day");
    private static readonly Column<LocalDate> Filed = Required("filed", Values.Date, "The day the ISO received it");
    private static readonly Column<LocalDate?> Accepted = Optional("accepted", Values.Date, "The day it was accepted");
    private static readonly Column<Money?> Fuel = Optional(
        "fuel",
        Values.Cost,
        "$/MWh. A gas-fired Must-Offer Generator first uploads its gas portfolio for the month"
    );
    private static readonly Column<Money?> Operations = Optional(
        "operations",
        Values.Cost,
        "Operation and maintenance, $/MWh"
    );
    private static readonly Column<Money?> PurchasedPower = Optional("purchased_power", Values.Cost, "$/MWh");
    private static readonly Column<Money?> Transmission = Optional("transmission", Values.Cost, "$/MWh");
    private static readonly Column<Money?> Emissions = Optional("emissions", Values.Cost, BeforeJune);
    private static readonly Column<Money?> Startup = Optional("startup", Values.Cost, BeforeJune);
    private static readonly Column<Money?> CreditRisk = Optional("credit_risk", Values.Cost, BeforeJune);
    private static readonly Column<Money?> ScarcityRent = Optional("scarcity_rent", Values.Cost, "Always refused");
    private static readonly Column<Money?> OpportunityCost = Optional(
        "opportunity_cost",
        Values.Cost,
        "Always refused"
    );
    private static readonly Column<string?> Explanation = OptionalProse("explanation", "How the components were found");

    public override Roles Writers => Who.Senders;

    public override Series Series { get; } = new("JST-");

    protected override IReadOnlyList<Column> SuppliedByIso => [Filed, Accepted];

    /// <summary>A component that the tariff bars on the form's trade date could only be refused.</summary>
    public override bool IsAskedFor(Column column, IReadOnlyDictionary<string, string> texts)
    {
        var date = new TypedValues(texts).Get(Date);
        var barred = Justification.BarredOn(date).Select(each => this.ColumnOf(new Fault(each.Component, each.Why)));
        return !barred.Contains(column) || texts.GetValueOrDefault(column.Name, "").Length > 0;
    }

    protected override Justification Read(Cells cells) =>
        new(
            cells.Get(Id),
            cells.Get(Resource),
            cells.Get(Date),
            cells.Get(Hour),
            cells.Get(Filed),
            cells.Get(Accepted),
            cells.Get(Fuel),
            cells.Get(Operations),
            cells.Get(PurchasedPower),
            cells.Get(Transmission),
            cells.Get(Emissions),
            cells.Get(Startup),
            cells.Get(CreditRisk),
            cells.Get(ScarcityRent),
            cells.Get(OpportunityCost),
            cells.Get(Explanation)
        );

    protected override string KeyOf(Justification row) => row.Id;

    protected override bool IsHeld(Justification row, Holdings holdings) => holdings.Holds(row.Resource, row.Date);

    protected override Justification Resent(Justification stored, Justification row) =>
        row with
        {
            Filed = stored.Filed,
            Accepted = stored.Accepted,
        };

    protected override Justification Merge(Justification stored, Justification row) =>
        JustificationValidation.Merge(stored, row);

    protected override void Check(Justification row, Cells cells)
    {
        if (row.Hour is { } hour)
        {
            cells.RequireHour(row.Date, hour, Hour);
        }

        var faults = cells.IsFromOutside
            ? JustificationValidation.CheckFromGenerator(row)
            : JustificationValidation.CheckFromStaff(row);
        this.Refuse(cells, faults);
    }

    protected override void Finish(
        IReadOnlyCollection<Placed<Justification>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        var units = new Units(call.Change.Db.Resources);
        var portfolios = new GasPortfolios(call.Change.Db.GasPortfolio);
        foreach (var placed in NewlyStored(rows, call))
        {
            call.Refuse(placed, JustificationValidation.CheckPortfolio(placed.Row, units, portfolios));
        }
    }
}
