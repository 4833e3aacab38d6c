using System.IO.Compression;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Workflows.Documents;
using CostRecovery.Documents;
using CostRecovery.Documents.Layout;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Documents;

public sealed record DocumentFile(DocumentName Name, byte[] Pdf, IReadOnlyList<string> Warnings);

/// <summary>
/// Hands out PDFs. An invoice, advice or rate notice is kept as first rendered, so every copy has the same bytes.
/// A statement is drawn afresh, since a late record can still be dated in its month; it prints the chain head that it reflects.
/// </summary>
public sealed class DocumentDesk(Office office)
{
    private const int PerTransaction = 50;

    public IReadOnlyList<DocumentName> List(Filter filter, DocumentKind? kind = null) =>
        office.Books.Read(db =>
        {
            filter.Check(db);
            return DocumentList.Of(db, filter, kind, office.Today);
        });

    public IReadOnlyList<DocumentName> List(Actor actor, Filter filter, DocumentKind? kind = null) =>
        office.Books.Read(db => DocumentList.Of(db, filter.ForWholeScs(db, actor), kind, office.Today));

    /// <summary>The name is looked for in the user's own list, so that no other SC's can be asked for.</summary>
    public DocumentFile Fetch(Actor actor, string fileName)
    {
        var book = Codes.Find<Book>(fileName.Split('-')[0]);
        var kind = Enum.GetValues<DocumentKind>()
            .Cast<DocumentKind?>()
            .FirstOrDefault(kind => fileName.StartsWith($"{book?.Code()}-{kind?.Code()}-", StringComparison.Ordinal));
        return Fetch(List(actor, new Filter { Book = book }, kind).Where(name => name.FileName == fileName), actor.Name)
            .FirstOrDefault()
            ?? throw new NotFoundException("There is no such document.");
    }

    public void WriteZip(IEnumerable<DocumentName> names, string user, Stream output)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var document in Fetch(names, user))
        {
            using var entry = zip.CreateEntry(document.Name.FileName, CompressionLevel.Fastest).Open();
            entry.Write(document.Pdf);
        }
    }

    public IEnumerable<DocumentFile> Fetch(IEnumerable<DocumentName> names, string user) =>
        names
            .Chunk(PerTransaction)
            .SelectMany(chunk =>
            {
                var found = office.Books.Read(db =>
                {
                    var content = new DocumentContent(db, office);
                    return chunk
                        .Select(name => (Name: name, Kept: Kept(db, name)))
                        .Select(x => (x.Name, x.Kept, Content: x.Kept is null ? content.Of(x.Name) : null))
                        .ToList();
                });
                var files = found
                    .AsParallel()
                    .AsOrdered()
                    .Select(x => (File: x.Kept ?? Render(x.Name, x.Content!), IsNew: x.Kept is null && IsKept(x.Name)))
                    .ToList();
                return files.Exists(x => x.IsNew)
                    ? office.Books.Write(user, change =>
                        files.ConvertAll(x => x.IsNew ? Kept(change.Db, x.File.Name) ?? Keep(change, x.File) : x.File)
                    )
                    : files.ConvertAll(x => x.File);
            });

    /// <summary>The files stored with the claims that the filter selects. One SC's folder must never hold another's evidence.</summary>
    public IEnumerable<(string FileName, byte[] Content)> Evidence(Filter filter) =>
        office
            .Books.Read(db =>
                filter
                    .Trusts.SelectMany(trust => db.Judgements(trust.Book))
                    .Where(filter.Has)
                    .Join(
                        db.Evidence,
                        claim => (claim.Book, claim.Claim),
                        file => (file.Book, file.Claim),
                        (_, file) => file
                    )
                    .ToList()
            )
            .Select(file =>
                (
                    $"{file.Book.Code()}-evidence-{Escaping.Name(file.Claim)}-{file.Sha256[..8]}{Escaping.Name(Path.GetExtension(file.FileName))}",
                    office.Books.Read(db => db.ReadFile(file.Sha256))
                )
            );

    private static bool IsKept(DocumentName name) =>
        name.Kind is DocumentKind.Invoice or DocumentKind.Advice or DocumentKind.RateNotice;

    // This is the one place that names the renderer.
    private DocumentFile Render(DocumentName name, Document document)
    {
        var (pdf, missingLetters) = PdfRenderer.Render(document, office.Clock.GetCurrentInstant());
        return new DocumentFile(
            name,
            pdf,
            missingLetters.Count == 0
                ? []
                :
                [
                    $"{name.FileName}: the font lacks {string.Join(" ", missingLetters)}, so code points are printed in their place.",
                ]
        );
    }

    private DocumentFile? Kept(BooksContext db, DocumentName name)
    {
        string[] keys = [name.FileName, Key(name)];
        return
            IsKept(name)
            && db.IssuedDocuments.Where(kept => keys.Contains(kept.Name)).OrderBy(kept => kept.Name).FirstOrDefault()
                is { } issued
            ? new DocumentFile(name, db.ReadFile(issued.Sha256), [])
            : null;
    }

    private DocumentFile Keep(Change change, DocumentFile file)
    {
        change.Add(new IssuedDocument(Key(file.Name), change.AddFile(file.Pdf), change.Now));
        return file;
    }

    /// <summary>A copy made before the letterhead was set could not have been sent, so it gives way to one made after.</summary>
    private string Key(DocumentName name) =>
        office.Letterhead.IsCompleteFor(name.Book) ? name.FileName : name.FileName + ".provisional";
}
