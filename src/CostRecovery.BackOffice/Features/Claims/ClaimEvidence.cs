namespace CostRecovery.BackOffice.Features.Claims;

/// <summary>The files behind claims.</summary>
internal static class ClaimEvidence
{
    public static void Attach(this Change change, Book book, string claim, IEnumerable<InputFile> files)
    {
        var attached = change.Db.EvidenceOf(book, claim);
        foreach (var file in files)
        {
            var sha256 = change.AddFile(file.Content);
            if (!attached.Any(evidence => evidence.Sha256 == sha256))
            {
                change.Add(new Evidence(book, claim, sha256, file.Name, change.Author, change.Now));
                change.Log("attach", $"{file.Name} to {book.Code()} claim {claim}");
            }
        }
    }

    public static IQueryable<Evidence> EvidenceOf(this BooksContext db, Book book, string claim) =>
        db.Evidence.Where(evidence => evidence.Book == book && evidence.Claim == claim);
}
