using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Claims;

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
        EvidenceFinder findEvidence,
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
