using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Workflows.Decisions;
using CostRecovery.Data.Sealing;

namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>How many things of each kind wait for staff.</summary>
public sealed record WaitingCounts(int Approvals, int Claims, int BankEntries)
{
    public static WaitingCounts None { get; } = new(0, 0, 0);
}

/// <summary>
/// Counts what waits, for every page's menu. Each change to the books adds a seal, whichever process makes it, so the
/// counts stand while the last seal does, and a page reads only that.
/// </summary>
public sealed class WaitingCounter(Office office)
{
    private Counted? last;

    public WaitingCounts Counts() =>
        office.Books.Read(db =>
        {
            var head = db.SealHead();
            if (last is { } known && known.Head == head)
            {
                return known.Counts;
            }

            var counts = Count(db);
            last = new Counted(head, counts);
            return counts;
        });

    private static WaitingCounts Count(BooksContext db) =>
        new(
            Approvals: new ApprovalList(db).CountWaiting(),
            Claims: db.OpenEmissionsClaims().Count() + db.OpenStartupClaims().Count(),
            BankEntries: db.CountUnmatched()
        );

    private sealed record Counted(ChainHead Head, WaitingCounts Counts);
}
