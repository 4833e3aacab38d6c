using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Claims;

internal sealed class StartupClaimsTable()
    : ClaimsTable<StartupClaim>(
        "startup-claims",
        "Start-Up Fuel Cost Invoices (2.5.23.3.7.6)",
        [InstructionAt, FirstFireAt, LastSynchronizedAt, SynchronizedAt, FuelMmbtu, GasPrice, RmrCost]
    )
{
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
}
