using System.IO.Compression;
using System.IO.Hashing;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Operating;

/// <summary>A backup is a zip of the books as a SQLite file, with their anchors, whichever provider holds them.</summary>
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
    public bool LacksKey => !File.Exists(office.KeyFile) && office.Books.Read(db => db.NeedsKey());

    /// <summary>Copies the books and verifies the copy. Others may go on writing meanwhile.</summary>
    /// <param name="scratch">A new folder with room for the books.</param>
    /// <param name="save">Is told whether the copy is sound, and given what writes the zip.</param>
    public Verification Write(string scratch, Action<bool, Action<Stream>> save)
    {
        // Anchors are read first, since a commit in between would put them ahead of the copy.
        var (anchors, file) = (Verifier.AnchorsOf(office.Books), Path.Combine(scratch, BooksEntry));
        var result = new Verification([], [], []);
        embedded(file, copy =>
        {
            office.Books.Read(db => Over(copy, scratch).Write("backup", change => change.Db.CopyFrom(db, progress)));
            result = Over(copy, scratch).Read(db => Verifier.Check(db, anchors, progress));
        });
        var unanchored = result.Heads.Where(each =>
            !office.Books.Database.IsShared && office.Books.Anchors.Read(each.Book) is null
        );
        result = result with
        {
            Faults = [.. result.Faults, .. unanchored.Select(each => Verifier.Unanchored(office.Books, each.Book))],
        };
        save(result.Faults.Count == 0, output =>
        {
            using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
            zip.CreateEntryFromFile(file, BooksEntry, CompressionLevel.Fastest);

            // With the anchors in it, a chain that was cut before the backup still shows as cut.
            using var seals = new StreamWriter(zip.CreateEntry(SealsEntry).Open());
            seals.Write(
                string.Concat(
                    anchors
                        .Select(anchor => (anchor.Book, anchor.Head))
                        .Union(result.Heads)
                        .Select(seal => $"{seal.Head.SealOf(seal.Book)}\n")
                )
            );
        });
        return result;
    }

    /// <summary>Stores the books only if they verify where they now are.</summary>
    public Verification Restore(string backup, string scratch, string user)
    {
        var (file, seals) = Unpack(backup, scratch);
        Verification? result = null;
        embedded(file, copy => Over(copy, scratch)
                .Read(source => office.Books.Write(user, change =>
                    {
                        if (!change.Db.IsEmpty())
                        {
                            throw new RefusedException(
                                $"{office.Books.Database.Place} already holds books, so nothing is restored into it. Name an empty database, or a new folder with --data."
                            );
                        }

                        change.Db.CopyFrom(source, progress);
                        var kept = Verifier
                            .AnchorsOf(office.Books)
                            .Select(anchor =>
                                anchor with
                                {
                                    Keeper = $"the anchor {office.Books.Anchors.PathOf(anchor.Book)}",
                                }
                            );
                        result = Verifier.Check(
                            change.Db,
                            [.. seals.Select(seal => new Seal(seal.Book, seal.Head, "the backup's seal")), .. kept],
                            progress
                        );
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
                var (entry, path, checksum) = (
                    zip.GetEntry(name) ?? throw new InvalidDataException($"It has no {name}."),
                    Path.Combine(scratch, name),
                    new Crc32()
                );
                entry.ExtractToFile(path);
                using var written = File.OpenRead(path);
                checksum.Append(written);
                return checksum.GetCurrentHashAsUInt32() == entry.Crc32
                    ? path
                    : throw new InvalidDataException($"Its {name} fails its checksum.");
            }

            return (Extract(BooksEntry), [.. File.ReadAllLines(Extract(SealsEntry)).Select(Seal.Parse)]);
        }
        catch (Exception error) when (error is InvalidDataException or FormatException)
        {
            throw new RefusedException($"{backup} is damaged, or is no backup: {error.Message} Nothing was restored.");
        }
    }
}
