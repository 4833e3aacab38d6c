using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.ReferenceData;

internal sealed class CoordinatorsTable()
    : Table<Coordinator, string>(
        "coordinators",
        "The Scheduling Coordinators, or SCs",
        key: [Id],
        others: [ScName, Address, Email, Left]
    )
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

    private static readonly Column<LocalDate?> Left = Optional(
        "left",
        Values.Date,
        "Its last day in the market. No demand is expected of it after that"
    );

    public override Roles Writers => Roles.Administrator;

    protected override Coordinator Read(Cells cells) =>
        new(cells.Get(Id), cells.Get(ScName), cells.Get(Address), cells.Get(Email)) { Left = cells.Get(Left) };

    protected override string KeyOf(Coordinator row) => row.Id;

    /// <summary>Whoever sets its address could keep an SC from hearing that its bank details changed.</summary>
    protected override Func<Coordinator, ApprovalNeed?> ApprovalNeeds(ImportCall call)
    {
        var stored = call.Change.Db.Coordinators.ToDictionary(sc => sc.Id);
        return row =>
            stored.TryGetValue(row.Id, out var before) && before.Email != row.Email
                ? new("an SC's mail address changes", $"SC {row.Id}: {Differences(before, row)}")
                : null;
    }
}
