using Microsoft.EntityFrameworkCore;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Market;

internal sealed class RefundsTable()
    : Table<RefundOrder, string>(
        "refunds",
        "Refunds that FERC has ordered (2.5.23.3.5). Each is charged to the seller on the next market invoices, and returned to those who paid",
        [Id],
        [Date, Resource, Month, Amount, Reason]
    )
{
    private static readonly Column<string> Id = IdOf("refund");
    private static readonly Column<LocalDate> Date = Required("date", Values.Date, "The day of the order");
    private static readonly Column<string> Resource = ResourceColumn();
    private static readonly Column<YearMonth> Month = Required("month", Values.Month, "The trade month");
    private static readonly Column<Money> Amount = Required("amount", Values.Cost, "$, at most what is open to refund");
    private static readonly Column<string> Reason = Prose("reason", "The order's reference. The seller sees it");

    public override bool IsFinal => true;

    public override Series Series { get; } = new("RFD-");

    protected override RefundOrder Read(Cells cells) =>
        new(
            cells.Get(Id),
            cells.Get(Date),
            cells.Get(Resource),
            cells.Get(Month),
            cells.Get(Amount),
            cells.Get(Reason)
        );

    protected override string KeyOf(RefundOrder row) => row.Id;

    protected override Topic TopicOf(RefundOrder row) => new EntryTopic(Book.Market, row.ToEntry().Source);

    protected override void Check(RefundOrder row, Cells cells) =>
        cells.Require(row.Amount > Money.Zero, Amount, "must be above zero");

    protected override void Finish(
        IReadOnlyCollection<Placed<RefundOrder>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        var db = call.Change.Db;
        var fresh = db.RefundOrders.ImportedAfter(call.VersionBefore).Select(order => order.Id).ToHashSet();
        foreach (
            var orders in rows.Where(placed => fresh.Contains(placed.Row.Id))
                .GroupBy(placed => (placed.Row.Resource, placed.Row.Month))
        )
        {
            var (resource, month) = orders.Key;
            var run = db.LatestRuns().GetValueOrDefault(month)?.Number;
            var open = db.Table<Duty>()
                .Where(duty => duty.Settlement == run && duty.Resource == resource)
                .AsEnumerable()
                .Sum(duty => duty.OpenToRefund);
            var ordered = db
                .RefundOrders.Where(order => order.Resource == resource && order.Month == month)
                .AsEnumerable()
                .Sum(order => order.Amount);
            if (ordered > open)
            {
                call.Problems.Add(
                    run is null
                        ? orders.Last().Problem(Month, $"{month.Iso()} is not billed yet, so nothing is open to refund")
                        : orders
                            .Last()
                            .Problem(
                                Amount,
                                $"would bring {resource}'s refunds for {month.Iso()} to {ordered}, but only {open} is open to refund"
                            )
                );
            }
        }
    }
}
