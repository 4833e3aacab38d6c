using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Claims;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Importing.Declarations;

internal abstract class ClaimsTable<T>(string name, string summary, IReadOnlyList<Column> own)
    : Table<T, string>(name, summary, [Id], [Unit, Submitted, Verified, .. own])
    where T : Claim
{
    protected static readonly Column<string> Id = IdOf("claim");
    protected static readonly Column<string> Unit = UnitColumn();
    protected static readonly Column<LocalDate> Submitted = Required(
        "submitted",
        Values.Date,
        "The day the ISO received it. Its month sets the order of payment"
    );
    protected static readonly Column<LocalDate?> Verified = Optional(
        "verified",
        Values.Date,
        "The day the ISO verified it. It can be filled in by a later import"
    );
    protected static readonly Column<Money> RmrCost = Defaulted(
        "rmr_cost",
        Values.Cost,
        Money.Zero,
        "The part that an RMR Contract pays, $"
    );

    public override Roles Writers => Who.Senders;

    public override bool IsFinal => true;

    public override Series Series => Series.Claims(ClaimsOf.Book);

    public abstract override Trust ClaimsOf { get; }

    /// <summary>The column that says when the cost arose.</summary>
    protected abstract Column CostColumn { get; }

    protected override string KeyOf(T row) => row.Id;

    protected override Topic TopicOf(T row) => new ClaimTopic(ClaimsOf.Book, row.Id);

    protected override bool IsHeld(T row, Holdings holdings) => holdings.Holds(row.Unit, row.CostDate);

    protected override IReadOnlyList<Column> SuppliedByIso => [Submitted, Verified];

    protected override T Resent(T stored, T row) =>
        (T)((Claim)row with { Submitted = stored.Submitted, Verified = stored.Verified });

    protected override void Check(T row, Cells cells)
    {
        cells.Require(
            row.Verified is null || !cells.IsFromOutside,
            Verified,
            "is filled in by ISO staff only: leave it blank"
        );
        cells.Require(
            cells.IsFromOutside || !(row.Verified < row.Submitted),
            Verified,
            $"{row.Verified?.Iso()} is before the claim was submitted, on {row.Submitted.Iso()}"
        );

        // Otherwise a generator could take a place in the queue for a cost that it has not had yet.
        cells.Require(
            !(cells.IsFromOutside && row.Submitted < row.CostDate),
            CostColumn,
            "is still to come, or not over: a cost is claimed after it arises"
        );
        cells.Require(
            !(
                cells.IsFromOutside
                && (row.Id is "." or ".." || row.Id.Contains("%2F", StringComparison.OrdinalIgnoreCase))
            ),
            Id,
            "cannot stand in an address: choose another"
        );
        cells.Require(
            !(row.Verified > cells.SendersDay),
            Verified,
            $"{row.Verified?.Iso()} is still to come, and a verification cannot be undone"
        );
    }

    protected override (Column, string)? Doubt(T row, LocalDate today) =>
        row.IsSubmittedBeforeItsCost
            ? (Submitted, $"{row.Submitted.Iso()} is before the cost arose, and sets the claim's place in the queue")
            : null;

    /// <summary>Only a blank verification date may be filled in, and a blank never clears one.</summary>
    protected override T? Merge(T stored, T row) =>
        (stored with { Verified = row.Verified }) != row ? null
        : row.Verified is null ? stored
        : stored.Verified is null ? row
        : null;

    protected override void Finish(
        IReadOnlyCollection<Placed<T>> rows,
        bool allWereRead,
        InputBatch batch,
        ImportCall call
    )
    {
        var book = ClaimsOf.Book;
        var (carried, hasEnded) = (
            call.Change.Db.OpeningClaims.Where(claim => claim.Book == book).Select(claim => claim.Id).ToHashSet(),
            call.Change.Db.Mends(book).HasEnded
        );
        foreach (
            var placed in carried.Count > 0 || hasEnded
                ? Fresh(rows, call).Where(placed => hasEnded || carried.Contains(placed.Row.Id))
                : []
        )
        {
            call.Problems.Add(
                placed.Problem(
                    Id,
                    hasEnded
                        ? $"the {book.Code()} trust is wound up, and takes no more claims"
                        : "is taken by a claim from before the cutover"
                )
            );
        }

        call.Claims.UnionWith(rows.Select(placed => (book, placed.Row.Id)));
        var dated = rows.Where(placed => placed.Row.Verified is not null).ToDictionary(placed => placed.Row.Id);
        if (dated.Count > 0)
        {
            call.Notes.AddRange(
                call.Change.Db.FinalJudgements.Where(claim => claim.Book == book)
                    .Select(claim => new
                    {
                        claim.Claim,
                        claim.Verified,
                        claim.Rejection,
                    })
                    .AsEnumerable()
                    .Where(claim =>
                        dated.TryGetValue(claim.Claim, out var placed)
                        && (
                            placed.Row.Verified != claim.Verified
                            || claim.Rejection is Rejection.ByClerk or Rejection.Withdrawn
                        )
                    )
                    .Select(claim =>
                        $"{dated[claim.Claim].Problem(Verified, $"claim {claim.Claim} was decided on {claim.Verified?.Iso()}, and that decision stands")}."
                    )
            );
        }
    }
}

internal sealed class EmissionsClaimsTable()
    : ClaimsTable<EmissionsClaim>(
        "emissions-claims",
        "Emissions Cost Invoices (2.5.23.3.6.6)",
        [Month, DistrictCost, CapitalCost, RmrCost, DispatchedMwh, TotalMwh, EvidenceName]
    )
{
    private static readonly Column<YearMonth> Month = Required(
        "month",
        Values.Month,
        "The month in which the cost arose"
    );
    private static readonly Column<Money> DistrictCost = Required(
        "district_cost",
        Values.Cost,
        "The fees on the air district's statement, $"
    );
    private static readonly Column<Money> CapitalCost = Defaulted(
        "capital_cost",
        Values.Cost,
        Money.Zero,
        "The part that is capital cost, $"
    );
    private static readonly Column<Quantity> DispatchedMwh = Required(
        "dispatched_mwh",
        Values.Measure,
        "The MWh produced on ISO Dispatch instructions"
    );
    private static readonly Column<Quantity> TotalMwh = Required(
        "total_mwh",
        Values.Measure,
        "All the MWh that the statement covers"
    );
    private static readonly Column<string?> EvidenceName = OptionalText(
        "evidence",
        Values.Line,
        "The statement's reference. In an upload or import, a file of that name is stored with the claim"
    );

    public override Trust ClaimsOf => Trust.Emissions;

    protected override Column CostColumn => Month;

    protected override EmissionsClaim Read(Cells cells) =>
        new(
            cells.Get(Id),
            cells.Get(Unit),
            cells.Get(Month),
            cells.Get(Submitted),
            cells.Get(Verified),
            cells.Get(DistrictCost),
            cells.Get(CapitalCost),
            cells.Get(RmrCost),
            cells.Get(DispatchedMwh),
            cells.Get(TotalMwh),
            cells.Get(EvidenceName)
        );

    protected override void Check(EmissionsClaim row, Cells cells)
    {
        base.Check(row, cells);
        cells.Require(
            !(row.DispatchedMwh > row.TotalMwh),
            DispatchedMwh,
            $"{row.DispatchedMwh} is above total_mwh, {row.TotalMwh}"
        );
        cells.Require(
            row.CapitalCost + row.RmrCost <= row.DistrictCost,
            row.CapitalCost > Money.Zero ? CapitalCost : RmrCost,
            $"brings the exclusions to {row.CapitalCost + row.RmrCost}, which is above district_cost, {row.DistrictCost}"
        );
    }

    protected override void Finish(
        IReadOnlyCollection<Placed<EmissionsClaim>> rows,
        bool allWereRead,
        InputBatch batch,
        ImportCall call
    )
    {
        base.Finish(rows, allWereRead, batch, call);

        // Only the command line, which loads history, may add evidence to a claim that is decided.
        var closed = call.Options.Sender is null
            ? []
            : call
                .Change.Db.FinalJudgements.Where(claim => claim.Book == Book.Emissions)
                .Select(claim => claim.Claim)
                .ToHashSet();
        foreach (var claim in rows.Select(placed => placed.Row).Where(claim => !closed.Contains(claim.Id)))
        {
            call.Change.Attach(
                Book.Emissions,
                claim.Id,
                claim.Evidence is null ? [] : batch.FindEvidence(claim.Evidence)
            );
        }
    }
}

internal sealed class StartupClaimsTable()
    : ClaimsTable<StartupClaim>(
        "startup-claims",
        "Start-Up Fuel Cost Invoices (2.5.23.3.7.6)",
        [InstructionAt, FirstFireAt, LastSynchronizedAt, SynchronizedAt, FuelMmbtu, GasPrice, RmrCost]
    )
{
    private static readonly Quantity MostFuel = Quantity.Whole(10_000_000);

    private static readonly Column<Instant?> InstructionAt = Optional(
        "instruction_at",
        Values.Time,
        "When the ISO's Dispatch instruction came"
    );
    private static readonly Column<Instant> FirstFireAt = Required(
        "first_fire_at",
        Values.Time,
        "When the unit first fired"
    );
    private static readonly Column<Instant?> LastSynchronizedAt = Optional(
        "last_synchronized_at",
        Values.Time,
        "When it was last synchronized before this start"
    );
    private static readonly Column<Instant> SynchronizedAt = Required(
        "synchronized_at",
        Values.Time,
        "When it synchronized"
    );
    private static readonly Column<Quantity> FuelMmbtu = Required(
        "fuel_mmbtu",
        Values.Measure,
        "The fuel burnt from first fire to synchronization, MMBtu"
    );
    private static readonly Column<Quantity?> GasPrice = Optional(
        "gas_price",
        Values.GasPrice,
        "The price claimed, $/MMBtu. Blank: the proxy"
    );

    public override Trust ClaimsOf => Trust.Startup;

    protected override Column CostColumn => SynchronizedAt;

    protected override StartupClaim Read(Cells cells) =>
        new(
            cells.Get(Id),
            cells.Get(Unit),
            cells.Get(Submitted),
            cells.Get(Verified),
            cells.Get(InstructionAt),
            cells.Get(FirstFireAt),
            cells.Get(LastSynchronizedAt),
            cells.Get(SynchronizedAt),
            cells.Get(FuelMmbtu),
            cells.Get(GasPrice),
            cells.Get(RmrCost)
        );

    protected override void Check(StartupClaim row, Cells cells)
    {
        base.Check(row, cells);
        cells.Require(
            row.FuelMmbtu < MostFuel,
            FuelMmbtu,
            $"{row.FuelMmbtu} is too large for one start: it must be below {MostFuel}"
        );
        cells.Require(
            row.SynchronizedAt > row.FirstFireAt,
            SynchronizedAt,
            $"{row.SynchronizedAt.Iso()} is not after first fire, at {row.FirstFireAt.Iso()}"
        );
        cells.Require(
            !(row.SynchronizedAt <= row.LastSynchronizedAt),
            SynchronizedAt,
            $"{row.SynchronizedAt.Iso()} is not after the last synchronization, at {row.LastSynchronizedAt?.Iso()}"
        );
    }
}
