using System.IO.Compression;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.Data.Storage;

namespace CostRecovery.BackOffice.Operating;

/// <summary>
/// A backup is a zip of the books as a SQLite file, with their anchors, whichever provider holds them.
/// </summary>
/// <param name="embedded">Opens a SQLite file for the length of some work.</param>
public sealed class Backups(
    Office office,
    Action<string, Action<BooksDatabase>> embedded,
    IProgress<string>? progress = null
)
{
    private const string BooksEntry = "costrecovery.db";
    private const string SealsEntry = "seals.txt";

    /// <summary>A backup never holds the key, so restored books may have come without theirs.</summary>
    public bool LacksKey => !File.Exists(office.KeyFile) && office.Books.Read(Vault.IsInUse);

    /// <summary>Copies the books and verifies the copy. Others may go on writing meanwhile.</summary>
    /// <param name="scratch">A new folder with room for the books.</param>
    /// <param name="save">Is told whether the copy is sound, and given what writes the zip.</param>
    public Verification Write(string scratch, Action<bool, Action<Stream>> save)
    {
        // Anchors are read first, since a commit in between would put them ahead of the copy.
        var anchors = Verifier.AnchorsOf(office.Books);
        var file = Path.Combine(scratch, BooksEntry);
        var ofCopy = WithEmbedded(file, scratch, copy => CopyAndVerify(copy, anchors));
        var result = ofCopy with { Faults = [.. ofCopy.Faults, .. MissingAnchors(ofCopy)] };

        // With the anchors in it, a chain that was cut before the backup still shows as cut.
        var seals = anchors.Select(anchor => (anchor.Book, anchor.Head)).Union(result.Heads);
        var isSound = result.Faults.Count == 0;
        save(isSound, output => Pack(file, seals, output));
        return result;
    }

    /// <summary>Stores the books only if they verify where they now are.</summary>
    public Verification Restore(string backup, string scratch, string user)
    {
        var (file, seals) = Unpack(backup, scratch);
        Verification RestoreFrom(BooksContext source) =>
            office.Books.Write(user, change => Restore(change, source, seals, Path.GetFileName(backup)));

        return WithEmbedded(file, scratch, copy => copy.Read(RestoreFrom));
    }

    private Verification WithEmbedded(string file, string scratch, Func<Books, Verification> work)
    {
        Verification? result = null;
        embedded(file, database => result = work(new Books(database, new Anchors(scratch), office.Clock)));
        return result!;
    }

    private Verification CopyAndVerify(Books copy, List<Seal> anchors)
    {
        office.Books.Read(source => copy.Write("backup", change => change.Db.CopyFrom(source, progress)));
        return copy.Read(db => Verifier.Check(db, anchors, progress));
    }

    private IEnumerable<string> MissingAnchors(Verification result)
    {
        var books = office.Books;
        if (books.Database.IsShared)
        {
            return [];
        }

        var unanchored = result.Heads.Where(each => books.Anchors.Read(each.Book) is null);
        return unanchored.Select(each => Verifier.Unanchored(books, each.Book));
    }

    private Verification Restore(Change change, BooksContext source, List<Seal> seals, string backupName)
    {
        if (!change.Db.IsEmpty())
        {
            throw new RefusedException(
                $"{office.Books.Database.Place} already holds books, so nothing is restored into it. "
                    + "Name an empty database, or a new folder with --data."
            );
        }

        change.Db.CopyFrom(source, progress);
        var anchors = Verifier.AnchorsOf(office.Books).Select(NamedByPath);
        var result = Verifier.Check(change.Db, [.. seals, .. anchors], progress);
        result.ThrowIfFaulty("Nothing was restored.");

        change.Log("restore", backupName);
        foreach (var (book, head) in result.Heads)
        {
            change.Journal.Adopt(book, head);
        }

        return result;
    }

    private Seal NamedByPath(Seal anchor) =>
        anchor with
        {
            Keeper = $"the anchor {office.Books.Anchors.PathOf(anchor.Book)}",
        };

    private static void Pack(string file, IEnumerable<(Book Book, ChainHead Head)> seals, Stream output)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        zip.CreateEntryFromFile(file, BooksEntry, CompressionLevel.Fastest);

        using var text = new StreamWriter(zip.CreateEntry(SealsEntry).Open());
        foreach (var (book, head) in seals)
        {
            text.Write($"{head.SealOf(book)}\n");
        }
    }

    private static (string File, List<Seal> Seals) Unpack(string backup, string scratch)
    {
        try
        {
            using var zip = ZipFile.OpenRead(backup);
            var file = Extract(zip, BooksEntry, scratch);
            var seals = File.ReadAllLines(Extract(zip, SealsEntry, scratch)).Select(Seal.Parse);
            return (file, [.. seals.Select(seal => new Seal(seal.Book, seal.Head, "the backup's seal"))]);
        }
        catch (Exception error) when (error is InvalidDataException or FormatException)
        {
            throw new RefusedException($"{backup} is damaged, or is no backup: {error.Message} Nothing was restored.");
        }
    }

    private static string Extract(ZipArchive zip, string name, string folder)
    {
        var entry = zip.GetEntry(name) ?? throw new InvalidDataException($"It has no {name}.");
        var path = Path.Combine(folder, name);
        using var content = new ZipEntryStream(entry);
        using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        content.CopyTo(file);
        return path;
    }
}
