using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Claims;

internal abstract class ClaimsTable<T>(string name, string summary, IReadOnlyList<Column> own)
    : Table<T, string>(name, summary, key: [Id], others: [Unit, Submitted, Verified, .. own])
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
        "The day the ISO verified it. It can be filled in by a later import. Under controls it is only a proposal"
    );
    protected static readonly Column<Money> RmrCost = Defaulted(
        "rmr_cost",
        Values.Cost,
        blank: Money.Zero,
        "The part that an RMR Contract pays, $"
    );

    public override Roles Writers => Who.Senders;

    public override bool IsFinal => true;

    public override Series Series => Series.Claims(ClaimsOf.Book);

    public abstract override Trust ClaimsOf { get; }

    protected override string KeyOf(T row) => row.Id;

    protected override Topic TopicOf(T row) => new ClaimTopic(ClaimsOf.Book, row.Id);

    protected override bool IsHeld(T row, Holdings holdings) => holdings.Holds(row.Unit, row.CostDate);

    protected override IReadOnlyList<Column> SuppliedByIso => [Submitted, Verified];

    protected override T Resent(T stored, T row) =>
        (T)((Claim)row with { Submitted = stored.Submitted, Verified = stored.Verified });

    protected override void Check(T row, Cells cells)
    {
        var faults = cells.IsFromOutside
            ? ClaimValidation.CheckFromGenerator(row, cells.Today)
            : ClaimValidation.CheckFromStaff(row, cells.SendersDay);
        this.Refuse(cells, faults);
    }

    protected override Fault? CheckDaysAhead(T row, LocalDate today) =>
        FutureMoney.Check(nameof(row.Submitted), row.Submitted, today)
        ?? FutureMoney.Check(nameof(row.Verified), row.Verified, today);

    protected override (Column, string)? WarningFor(T row, LocalDate today)
    {
        var fault = ClaimValidation.WarnOfEarlySubmission(row) ?? ClaimValidation.WarnOfFutureDate(row, today);
        return fault is { } found ? (this.ColumnOf(found), found.Cause) : null;
    }

    protected override T? Merge(T stored, T row) => ClaimValidation.Merge(stored, row);

    protected override void Finish(
        IReadOnlyCollection<Placed<T>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        CheckNewClaims(rows, call);
        call.Claims.UnionWith(rows.Select(placed => (ClaimsOf.Book, placed.Row.Id)));
        WarnOfVerificationDates(rows, call);
    }

    private void CheckNewClaims(IReadOnlyCollection<Placed<T>> rows, ImportCall call)
    {
        var db = call.Change.Db;
        var book = ClaimsOf.Book;
        var openingClaims = db.OpeningClaims.Where(claim => claim.Book == book).Select(claim => claim.Id).ToHashSet();
        var isWoundUp = db.Mends(book).HasEnded;

        // Finding the new rows takes a query, which most imports can do without.
        if (openingClaims.Count == 0 && !isWoundUp)
        {
            return;
        }

        foreach (var placed in NewlyStored(rows, call))
        {
            call.Refuse(placed, ClaimValidation.CheckNew(placed.Row, isWoundUp, openingClaims));
        }
    }

    private void WarnOfVerificationDates(IReadOnlyCollection<Placed<T>> rows, ImportCall call)
    {
        var verified = rows.Where(placed => placed.Row.Verified is not null).ToDictionary(placed => placed.Row.Id);
        if (verified.Count == 0)
        {
            return;
        }

        var book = ClaimsOf.Book;
        var decisions = call
            .Change.Db.FinalJudgements.Where(judgement => judgement.Book == book)
            .Select(judgement => new
            {
                judgement.Claim,
                judgement.Verified,
                judgement.Rejection,
            });
        foreach (var decision in decisions)
        {
            if (verified.Remove(decision.Claim, out var placed))
            {
                var warning = ClaimValidation.WarnOfEarlierDecision(placed.Row, decision.Verified, decision.Rejection);
                call.Warn(placed, warning);
            }
        }

        if (verified.Count > 0 && call.Change.Db.IsLive())
        {
            call.Notes.Add(NoteOnSecondPerson(call.Change.Db, [.. verified.Keys]));
        }
    }

    private string NoteOnSecondPerson(BooksContext db, List<string> ids)
    {
        var claims = ids.Count == 1 ? "claim" : "claims";
        var date = $"The verification date of {ClaimsOf.Book.Code()} {claims} {Sentence.List(ids)}";
        return db.FilesOnlyPropose()
            ? $"{date} is only a proposal. Another clerk or Finance verifies, under Verify claims "
                + "('costrecovery verify-claims')."
            : $"{date} takes effect with no second person. Under controls it would be only a proposal.";
    }
}
