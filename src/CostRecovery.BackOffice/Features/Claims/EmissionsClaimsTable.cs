using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.Claims;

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
        blank: Money.Zero,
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

    protected override void Finish(
        IReadOnlyCollection<Placed<EmissionsClaim>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        base.Finish(rows, allWereRead, findEvidence, call);

        // Only the command line, which loads history, may add evidence to a claim that is decided.
        var closed = call.IsFromCommandLine ? [] : DecidedClaims(call.Change.Db);
        foreach (var claim in rows.Select(placed => placed.Row).Where(claim => !closed.Contains(claim.Id)))
        {
            var files = claim.Evidence is null ? [] : findEvidence(ReferenceText.Tidy(claim.Evidence));
            call.Change.Attach(Book.Emissions, claim.Id, files);
        }
    }

    private static HashSet<string> DecidedClaims(BooksContext db) =>
        [.. db.FinalJudgements.Where(claim => claim.Book == Book.Emissions).Select(claim => claim.Claim)];
}
