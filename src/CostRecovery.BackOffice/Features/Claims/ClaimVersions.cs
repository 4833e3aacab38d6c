namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>Finds the row that a claim first came as.</summary>
internal static class ClaimVersions
{
    /// <summary>Null for a claim from before a cutover. A later version only fills in the verification date.</summary>
    public static RowVersion<Claim>? AsFirstSent(this BooksContext db, Book book, string id) =>
        book == Book.Emissions
            ? First(db.EmissionsClaims.Where(claim => claim.Id == id))
            : First(db.StartupClaims.Where(claim => claim.Id == id));

    private static RowVersion<Claim>? First<T>(IQueryable<T> versions)
        where T : Claim
    {
        List<RowVersion<T>> all = [.. versions.Versions(), .. versions.Replaced().Versions()];
        var first = all.MinBy(version => version.ImportId);
        return first is null ? null : new RowVersion<Claim>(first.Row, first.ImportId, first.ReplacedBy);
    }
}
