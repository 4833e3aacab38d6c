using System.IO.Compression;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Workflows.Documents;

namespace CostRecovery.BackOffice.Documents;

public sealed record DocumentFile(DocumentName Name, byte[] Pdf, IReadOnlyList<string> Warnings);

/// <summary>Lists and hands out PDFs.</summary>
public sealed class DocumentDesk(Office office)
{
    private const int PerTransaction = 50;

    private readonly DocumentArchive archive = new(office);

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
        var allowed = List(actor, new Filter { Book = book }, KindOf(fileName, book));
        var name = allowed.FirstOrDefault(each => each.FileName == fileName)
            ?? throw new NotFoundException("There is no such document.");
        return archive.Fetch([name], actor.Name)[0];
    }

    public IEnumerable<DocumentFile> Fetch(IEnumerable<DocumentName> names, string user) =>
        names.Chunk(PerTransaction).SelectMany(chunk => archive.Fetch(chunk, user));

    public void WriteZip(IEnumerable<DocumentName> names, string user, Stream output)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var document in Fetch(names, user))
        {
            using var entry = zip.CreateEntry(document.Name.FileName, CompressionLevel.Fastest).Open();
            entry.Write(document.Pdf);
        }
    }

    /// <summary>The files of the claims that the filter selects: an SC's folder never holds another's.</summary>
    public IEnumerable<(string FileName, byte[] Content)> Evidence(Filter filter)
    {
        var files = office.Books.Read(db => EvidenceOf(db, filter));
        return files.Select(file => (NameOf(file), office.Books.Read(db => db.ReadFile(file.Sha256))));
    }

    private static List<Evidence> EvidenceOf(BooksContext db, Filter filter)
    {
        var claims = filter.Trusts.SelectMany(trust => db.Judgements(trust.Book)).Where(filter.Has);
        var files = db.Evidence.ToLookup(file => (file.Book, file.Claim));
        return [.. claims.SelectMany(claim => files[(claim.Book, claim.Claim)])];
    }

    private static string NameOf(Evidence file)
    {
        var extension = Escaping.Name(Path.GetExtension(file.FileName));
        return $"{file.Book.Code()}-evidence-{Escaping.Name(file.Claim)}-{file.Sha256[..8]}{extension}";
    }

    private static DocumentKind? KindOf(string fileName, Book? book)
    {
        foreach (var kind in Enum.GetValues<DocumentKind>())
        {
            if (fileName.StartsWith($"{book?.Code()}-{kind.Code()}-", StringComparison.Ordinal))
            {
                return kind;
            }
        }

        return null;
    }
}
