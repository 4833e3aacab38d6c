using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

internal abstract class ClaimsTable<T>(string name, string summary, IReadOnlyList<Column> own) : Table<T, string>(name, summary, [Id], [Unit, Submitted, Verified, .. own])
    where T : Claim
{
    protected static readonly Column<string> Id = IdOf("claim");
    protected static readonly Column<string> Unit = UnitColumn();
    protected static readonly Column<LocalDate> Submitted = Required("submitted", Values.Date, "The day the ISO received it. Its month sets the order of payment");
    protected static readonly Column<LocalDate?> Verified = Optional("verified", Values.Date, "The day the ISO verified it. It can be filled in by a later import");
    protected static readonly Column<Money> RmrCost = Defaulted("rmr_cost", Values.Cost, Money.Zero, "The part that an RMR Contract pays, $");

    protected override string KeyOf(T row) => row.Id;

    protected override void Check(T row, Cells cells) =>
        cells.Require(!(row.Verified < row.Submitted), Verified, $"{row.Verified?.Iso()} is before the claim was submitted, on {row.Submitted.Iso()}");

    protected override (Column, string)? Doubt(T row, LocalDate today) =>
        row.IsSubmittedBeforeItsCost ? (Submitted, $"{row.Submitted.Iso()} is before the cost arose, and sets the claim's place in the queue") : null;

    /// <summary>Only a blank verification date may be filled in, and a blank never clears one.</summary>
    protected override T? Merge(T stored, T row) =>
        (stored with { Verified = row.Verified }) != row ? null
        : row.Verified is null ? stored
        : stored.Verified is null ? row
        : null;
}

internal sealed class EmissionsClaimsTable() : ClaimsTable<EmissionsClaim>(
    "emissions-claims", "Emissions Cost Invoices (2.5.23.3.6.6)", [Month, DistrictCost, CapitalCost, RmrCost, DispatchedMwh, TotalMwh, EvidenceName])
{
    private static readonly Column<YearMonth> Month = Required("month", Values.Month, "The month in which the cost arose");
    private static readonly Column<Money> DistrictCost = Required("district_cost", Values.Cost, "The fees on the air district's statement, $");
    private static readonly Column<Money> CapitalCost = Defaulted("capital_cost", Values.Cost, Money.Zero, "The part that is capital cost, $");
    private static readonly Column<Quantity> DispatchedMwh = Required("dispatched_mwh", Values.Measure, "The MWh produced on ISO Dispatch instructions");
    private static readonly Column<Quantity> TotalMwh = Required("total_mwh", Values.Measure, "All the MWh that the statement covers");
    private static readonly Column<string?> EvidenceName = OptionalText("evidence", Values.Line, "The statement's reference. A file of that name beside the table is stored with the claim");

    protected override EmissionsClaim Read(Cells cells) => new(
        cells.Get(Id), cells.Get(Unit), cells.Get(Month), cells.Get(Submitted), cells.Get(Verified), cells.Get(DistrictCost),
        cells.Get(CapitalCost), cells.Get(RmrCost), cells.Get(DispatchedMwh), cells.Get(TotalMwh), cells.Get(EvidenceName));

    protected override void Check(EmissionsClaim row, Cells cells)
    {
        base.Check(row, cells);
        cells.Require(!(row.DispatchedMwh > row.TotalMwh), DispatchedMwh, $"{row.DispatchedMwh} is above total_mwh, {row.TotalMwh}");
        cells.Require(
            row.CapitalCost + row.RmrCost <= row.DistrictCost,
            row.CapitalCost > Money.Zero ? CapitalCost : RmrCost,
            $"capital_cost and rmr_cost come to {row.CapitalCost + row.RmrCost}, which is above district_cost, {row.DistrictCost}");
    }

    protected override void Finish(IReadOnlyCollection<Placed<EmissionsClaim>> rows, bool allWereRead, InputBatch batch, ImportCall call)
    {
        var change = call.Change;
        foreach (var claim in rows.Select(placed => placed.Row))
        {
            foreach (var file in claim.Evidence is null ? [] : batch.FindEvidence(claim.Evidence))
            {
                var hash = change.AddFile(file.Content);
                if (!change.Db.Evidence.Any(evidence => evidence.Book == Book.Emissions && evidence.Claim == claim.Id && evidence.Sha256 == hash))
                {
                    change.Add(new Evidence(Book.Emissions, claim.Id, hash, file.Name, change.Author, change.Now));
                }
            }
        }
    }
}

internal sealed class StartupClaimsTable() : ClaimsTable<StartupClaim>(
    "startup-claims", "Start-Up Fuel Cost Invoices (2.5.23.3.7.6)", [InstructionAt, FirstFireAt, LastSynchronizedAt, SynchronizedAt, FuelMmbtu, GasPrice, RmrCost])
{
    private static readonly Column<Instant?> InstructionAt = Optional("instruction_at", Values.Time, "When the ISO's Dispatch instruction came");
    private static readonly Column<Instant> FirstFireAt = Required("first_fire_at", Values.Time, "When the unit first fired");
    private static readonly Column<Instant?> LastSynchronizedAt = Optional("last_synchronized_at", Values.Time, "When it was last synchronized before this start");
    private static readonly Column<Instant> SynchronizedAt = Required("synchronized_at", Values.Time, "When it synchronized");
    private static readonly Column<Quantity> FuelMmbtu = Required("fuel_mmbtu", Values.Measure, "The fuel burnt from first fire to synchronization, MMBtu");
    private static readonly Column<Quantity?> GasPrice = Optional("gas_price", Values.GasPrice, "The price claimed, $/MMBtu. Blank: the proxy");

    protected override StartupClaim Read(Cells cells) => new(
        cells.Get(Id), cells.Get(Unit), cells.Get(Submitted), cells.Get(Verified), cells.Get(InstructionAt), cells.Get(FirstFireAt),
        cells.Get(LastSynchronizedAt), cells.Get(SynchronizedAt), cells.Get(FuelMmbtu), cells.Get(GasPrice), cells.Get(RmrCost));

    protected override void Check(StartupClaim row, Cells cells)
    {
        base.Check(row, cells);
        cells.Require(row.SynchronizedAt > row.FirstFireAt, SynchronizedAt, $"{row.SynchronizedAt.Iso()} is not after first fire, at {row.FirstFireAt.Iso()}");
        cells.Require(!(row.SynchronizedAt <= row.LastSynchronizedAt), SynchronizedAt, $"{row.SynchronizedAt.Iso()} is not after the last synchronization, at {row.LastSynchronizedAt?.Iso()}");
    }
}
