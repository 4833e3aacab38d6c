using System.IO.Compression;
using System.IO.Hashing;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.Data.Storage;

namespace CostRecovery.BackOffice.Operating;

/// <summary>A backup is a zip of the books as a SQLite file, with their anchors, whichever provider holds them.</summary>
/// <param name="embedded">Opens a SQLite file for the length of some work.</param>
public sealed class Backups(Office office, Action<string, Action<BooksDatabase>> embedded, IProgress<string>? progress = null)
{
    private const string BooksEntry = "costrecovery.db";
    private const string SealsEntry = "seals.txt";

    /// <summary>Gives the heads of the chains that it holds. Others may go on writing meanwhile.</summary>
    /// <param name="scratch">A new folder with room for the books.</param>
    public IReadOnlyList<(Book Book, ChainHead Head)> Write(Stream output, string scratch)
    {
        // Anchors are read first, since a commit in between would put them ahead of the copy.
        var anchors = Enum.GetValues<Book>().ToDictionary(book => book, office.Books.Anchors.Read);
        var (file, heads) = (Path.Combine(scratch, BooksEntry), new List<(Book Book, ChainHead Head)>());
        embedded(file, copy => office.Books.Read(db =>
        {
            heads.AddRange(anchors.Keys.Select(book => (Book: book, Head: db.Head(book))).Where(each => each.Head.Length > 0 || anchors[each.Book]?.Length > 0));
            Over(copy, scratch).Write("backup", change => change.Db.CopyFrom(db, progress));
        }));

        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        zip.CreateEntryFromFile(file, BooksEntry, CompressionLevel.Fastest);
        using var seals = new StreamWriter(zip.CreateEntry(SealsEntry).Open());
        foreach (var (book, head) in heads)
        {
            // The anchor is evidence from outside the database, so a chain that was cut before the backup still shows as cut.
            seals.Write(string.Concat(new[] { anchors[book], head }.OfType<ChainHead>().Distinct().Select(seal => $"{book.Code()}:{seal}\n")));
        }

        return heads;
    }

    /// <summary>Stores the books only if they verify where they now are.</summary>
    public Verification Restore(string backup, string scratch, string user)
    {
        var (file, seals) = Unpack(backup, scratch);
        Verification? result = null;
        embedded(file, copy => Over(copy, scratch).Read(source => office.Books.Write(user, change =>
        {
            if (!change.Db.IsEmpty())
            {
                throw new RefusedException($"{office.Books.Database.Place} already holds books, so nothing is restored into it. Name an empty database, or a new folder with --data.");
            }

            change.Db.CopyFrom(source, progress);
            var kept = Enum.GetValues<Book>().Select(book => (Book: book, Head: office.Books.Anchors.Read(book))).Where(anchor => anchor.Head is not null).Select(anchor => (anchor.Book, Head: anchor.Head!.Value)).ToList();
            result = Verifier.Check(change.Db, [.. seals.Select(seal => new Seal(seal.Book, seal.Head, "the backup's seal")), .. kept.Select(anchor => new Seal(anchor.Book, anchor.Head, $"the anchor {office.Books.Anchors.PathOf(anchor.Book)}"))], progress);
            result.ThrowIfFaulty("Nothing was restored.");
            change.Log("restore", Path.GetFileName(backup));
            result.Heads.ToList().ForEach(book => change.Journal.Adopt(book.Book, book.Head));
        })));
        return result!;
    }

    private Books Over(BooksDatabase copy, string scratch) => new(copy, new Anchors(scratch), office.Clock);

    private static (string File, List<(Book Book, ChainHead Head)> Seals) Unpack(string backup, string scratch)
    {
        try
        {
            using var zip = ZipFile.OpenRead(backup);
            string Extract(string name)
            {
                // .NET does not check an entry's checksum.
                var (entry, path, checksum) = (zip.GetEntry(name) ?? throw new InvalidDataException($"It has no {name}."), Path.Combine(scratch, name), new Crc32());
                entry.ExtractToFile(path);
                using var written = File.OpenRead(path);
                checksum.Append(written);
                return checksum.GetCurrentHashAsUInt32() == entry.Crc32 ? path : throw new InvalidDataException($"Its {name} fails its checksum.");
            }

            return (Extract(BooksEntry), [.. File.ReadAllLines(Extract(SealsEntry)).Select(Seal.Parse)]);
        }
        catch (Exception error) when (error is InvalidDataException or FormatException)
        {
            throw new RefusedException($"{backup} is damaged, or is no backup: {error.Message} Nothing was restored.");
        }
    }
}
