using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Workflows.Documents;

namespace CostRecovery.BackOffice.Banking;

/// <summary>One month in one zip, for an auditor who does not have the program: its inputs, documents, journal and chain heads.</summary>
public sealed class AuditPack(Office office, YearMonth month, Book? book = null)
{
    private static readonly string[] Reports =
    [
        "trial-balance",
        "aged-receivables",
        "claims-outstanding",
        "bank-entries",
        "mends",
        "payments",
        "market-payments",
        "imports",
    ];

    private readonly Filter filter = new() { Book = book, Month = month };
    private readonly StringBuilder sums = new();

    public string FileName => $"audit-pack-{(book is { } one ? $"{one.Code()}-" : "")}{month.Iso()}.zip";

    /// <summary>Gives how many files it holds.</summary>
    public int Write(Stream output, string user)
    {
        var desk = new DocumentDesk(office);
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (
            var document in desk.Fetch(office.Books.Read(db => DocumentList.IssuedIn(db, filter, office.Today)), user)
        )
        {
            Add(zip, $"documents/{document.Name.FileName}", document.Pdf);
        }

        foreach (var (name, content) in desk.Evidence(filter))
        {
            Add(zip, $"inputs/evidence/{name}", content);
        }

        office.Books.Read(db =>
        {
            Add(zip, "README.txt", text => text.Write(Cover(db)));
            Add(zip, "chain-heads.txt", text =>
                text.Write(
                    string.Concat(
                        filter
                            .Books.Where(each => db.Head(each).Length > 0)
                            .Select(each => $"{db.Head(each).SealOf(each)}\n")
                    )
                )
            );
            Add(zip, "journal.ledger", text => JournalExport.WriteMonth(db, text, filter.Books, month));
            foreach (var report in Reports.Select(Report.Named))
            {
                var narrowed = report.Filters.HasFlag(Filters.AsOf)
                    ? new Filter { Book = book, AsOf = month.LastDay() }
                    : filter;
                Add(zip, $"reports/{report.Name}.csv", text => text.Write(report.Run(db, office, narrowed).AsCsv()));
            }

            AddInputs(zip, db);
        });
        Add(zip, "SHA256SUMS", Encoding.UTF8.GetBytes(sums.ToString()));
        return sums.ToString().Count('\n');
    }

    private void AddInputs(ZipArchive zip, BooksContext db)
    {
        foreach (var table in Tables.All.Where(table => table.InMonth(db, month).Any()))
        {
            Add(zip, $"inputs/{table.Name}.csv", text =>
            {
                foreach (var (index, rows) in table.InMonth(db, month).Index())
                {
                    text.Write(rows.AsCsv(hasHeader: index == 0));
                }
            });
        }

        var vault = new Vault(office, db);
        foreach (
            var statement in filter
                .Books.SelectMany(db.Statements)
                .Where(each => each.First <= month.LastDay() && each.Last >= month.FirstDay())
                .DistinctBy(each => each.Sha256)
        )
        {
            var (name, content) = (
                $"inputs/bank/{statement.Number}-{Escaping.Name(statement.FileName)}",
                vault.TryOpen(db.ReadFile(statement.StoredAs), statement.Sha256)
            );
            Add(
                zip,
                content is null ? $"{name}.MISSING.txt" : name,
                content
                    ?? Encoding.UTF8.GetBytes(
                        $"This file was stored under another key, and cannot be decrypted. Its SHA-256 is {statement.Sha256}.\n"
                    )
            );
        }
    }

    private string Cover(BooksContext db) =>
        $"""
            {office.Letterhead.Name}: audit pack for {month.InWords()}, drawn on {office.Today.InWords()}

            {string.Join(
                '\n',
                filter.Books.Where(each => db.Head(each).Length > 0).Select(each =>
                    $"{BookTerms.Of(each).AccountName}: {(db.LastClosed(each) >= month ? "closed" : "NOT CLOSED, so its entries can still be added to")}"
                )
            )}

            journal.ledger   The month's entries with their hashes, after the balances brought forward. hledger and ledger read it.
            chain-heads.txt  Each book's chain as it now stands. Give a line to 'costrecovery verify --head' at any later time.
            documents/       What was issued in the month or for it, with its statements and reconciliations.
            reports/         Balances at the month's end, and the month's bank entries, mends and payments.
            inputs/          The rows in force: the month's own, and all reference data. bank/ has the bank's files as they came, account numbers included.
            SHA256SUMS       Check the files with 'sha256sum --check SHA256SUMS'.

            """;

    private void Add(ZipArchive zip, string name, byte[] content) =>
        AddStream(zip, name, entry => entry.Write(content));

    private void Add(ZipArchive zip, string name, Action<TextWriter> write) => AddStream(zip, name, entry =>
        {
            using var text = new StreamWriter(entry, leaveOpen: true);
            write(text);
        });

    private void AddStream(ZipArchive zip, string name, Action<Stream> write)
    {
        using var hash = SHA256.Create();
        using (
            var entry = new CryptoStream(
                zip.CreateEntry(name, CompressionLevel.Fastest).Open(),
                hash,
                CryptoStreamMode.Write
            )
        )
        {
            write(entry);
        }

        sums.Append(Convert.ToHexStringLower(hash.Hash!)).Append("  ").Append(name).Append('\n');
    }
}
