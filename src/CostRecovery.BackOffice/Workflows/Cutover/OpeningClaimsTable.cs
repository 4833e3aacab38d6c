using CostRecovery.BackOffice.Features.Claims;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Workflows.Cutover;

internal sealed class OpeningClaimsTable()
    : CutoverTable<OpeningClaim, (Book, string)>(
        "opening-claims",
        "verified claims that are not paid off, and all those for months not yet billed",
        key: [InTrust, Id],
        others: [Unit, Month, Submitted, Payable, Paid, Evidence, SynchronizedAt]
    )
{
    private static readonly Column<string> Id = IdOf("claim");
    private static readonly Column<string> Unit = UnitColumn();
    private static readonly Column<YearMonth> Month = Required(
        "month",
        Values.Month,
        "The month in which the cost arose"
    );
    private static readonly Column<LocalDate> Submitted = Required(
        "submitted",
        Values.Date,
        "The day the ISO received it. Its month sets the order of payment"
    );
    private static readonly Column<Money> Payable = Required("payable", Values.Cost, "All that was verified, $");
    private static readonly Column<Money> Paid = Required("paid", Values.Cost, "What has been paid of that, $");
    private static readonly Column<string?> Evidence = OptionalText(
        "evidence",
        Values.Line,
        "An emissions claim's district statement, by which a duplicate is known"
    );
    private static readonly Column<Instant?> SynchronizedAt = Optional(
        "synchronized_at",
        Values.Time,
        "A start's synchronization, by which a duplicate is known"
    );

    internal override string WayBack => "Propose correct-opening-claim or correct-opening-paid";

    protected override string WayToAdd =>
        "Import the row with 0 payable and paid, and then propose correct-opening-paid and correct-opening-claim";

    protected override OpeningClaim Read(Cells cells)
    {
        var book = cells.Get(InTrust);
        var unit = cells.Get(Unit);
        var month = cells.Get(Month);
        var synchronizedAt = cells.Get(SynchronizedAt);
        var payee = cells.IsFaulty ? null : CutoverValidation.PayeeOf(unit, month, synchronizedAt, cells.Units);
        cells.Require(cells.IsFaulty || payee is not null, Unit, $"has no resources row in force in {month.Iso()}");
        return new(
            cells.Get(Id),
            book,
            unit,
            month,
            cells.Get(Submitted),
            cells.Get(Payable),
            cells.Get(Paid),
            cells.Get(Evidence),
            synchronizedAt,
            Sc: payee?.Sc ?? "",
            Owner: payee?.Owner ?? "",
            CutoverOf(book, InTrust, cells)
        );
    }

    protected override (Book, string) KeyOf(OpeningClaim row) => (row.Book, row.Id);

    protected override Book BookOf(OpeningClaim row) => row.Book;

    protected override Topic TopicOf(OpeningClaim row) => new ClaimTopic(row.Book, row.Id);

    protected override bool IsWithoutAmounts(OpeningClaim row) => CutoverValidation.MayComeLate(row);

    protected override void Check(OpeningClaim row, Cells cells) => this.Refuse(cells, CutoverValidation.Check(row));

    protected override OpeningClaim? Merge(OpeningClaim stored, OpeningClaim row) =>
        CutoverValidation.Merge(stored, row);

    protected override Fault? CheckAgainstBooks(OpeningClaim row, BooksContext db)
    {
        var idIsTaken =
            row.Book == Book.Emissions
                ? db.EmissionsClaims.Any(claim => claim.Id == row.Id)
                : db.StartupClaims.Any(claim => claim.Id == row.Id);
        var key = row.Judgement().DuplicateKey;
        var keysOfUnit = db
            .FinalJudgements.Where(claim => claim.Book == row.Book && claim.Unit == row.Unit)
            .Select(claim => claim.DuplicateKey);
        var isKeyUsed = keysOfUnit.AsEnumerable().Contains(key, DuplicateKeys.SameCost);
        var sameCost = isKeyUsed ? db.Accepted(row.Book).GetValueOrDefault(key) : null;
        return CutoverValidation.CheckAgainstClaims(idIsTaken, sameCost);
    }

    protected override void OnAccepted(OpeningClaim row, Change change) => change.Add(row.Judgement());
}
