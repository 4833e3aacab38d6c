using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Claims;

internal sealed class GasPortfolioTable()
    : Table<GasTransaction, string>(
        "gas-portfolio",
        "Owners' gas transactions, which support a price above the proxy (2.5.23.3.7.6)",
        key: [Id],
        others: [Owner, Date, Mmbtu, Price, Sc]
    )
{
    private static readonly Column<string> Id = IdOf("transaction");
    private static readonly Column<string> Owner = Required(
        "owner",
        Values.Line,
        "The owner, as the resources table spells it"
    );
    private static readonly Column<LocalDate> Date = Required("date", Values.Date, "The transaction's date");
    private static readonly Column<Quantity> Mmbtu = Required("mmbtu", Values.Measure, "Its volume, MMBtu");
    private static readonly Column<Quantity> Price = Required("price", Values.GasPrice, "Its price, $/MMBtu");
    private static readonly Column<string?> Sc = new(
        "sc",
        Values.Id,
        "The SC that filed it. It counts for that SC's claims alone, and no other SC sees it. "
            + "Blank: it counts for all the owner's units"
    )
    {
        IsOptional = true,
        RefersTo = Register.Coordinators,
    };

    public override Roles Writers => Who.Senders;

    public override Series Series { get; } = new("GAS-");

    public override bool CanWithdraw => true;

    protected override bool IsHeld(GasTransaction row, Holdings holdings) => holdings.Holds(row);

    protected override IReadOnlyList<Column> SuppliedByIso => [Sc];

    protected override GasTransaction Resent(GasTransaction stored, GasTransaction row) => row with { Sc = stored.Sc };

    protected override GasTransaction Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(Owner), cells.Get(Date), cells.Get(Mmbtu), cells.Get(Price))
        {
            Sc = cells.Get(Sc),
        };

    protected override string KeyOf(GasTransaction row) => row.Id;

    protected override void Finish(
        IReadOnlyCollection<Placed<GasTransaction>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        var owners = call.Change.Db.Resources.Select(unit => unit.Owner);
        foreach (var placed in rows.ExceptBy(owners, placed => placed.Row.Owner))
        {
            var cause = $"{Spelling.Quote(placed.Row.Owner)} owns no unit, so its portfolio supports no claim";
            call.Warn(placed, new Fault(nameof(GasTransaction.Owner), cause));
        }
    }
}
