using System.Data.Common;
using System.Runtime.InteropServices;
using System.Text.Json;
using CostRecovery.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Workflows.Verifying;

/// <summary>Walks one book's chain once, against its hashes and against the records that it vouches for.</summary>
internal sealed class BookCheck(BooksContext db, Book book, IProgress<string>? progress)
{
    private const int EntriesBetweenReports = 20_000;

    private readonly List<string> faults = [];
    private readonly Dictionary<Source, JournalEntry> recorded = [];
    private readonly Dictionary<Account, Money> balances = [];
    private readonly Dictionary<LocalDate, Money> cashByDay = [];
    private (LocalDate Day, Money Cash)? cashOnPayday;
    private ChainHead head = ChainHead.Empty;
    private LocalDate firstOpenDay = LocalDate.MinIsoValue;
    private long postingsSeen;

    public IReadOnlyList<string> Faults()
    {
        progress?.Report($"Verifying the {book.Code()} book");
        var records = new RecordCheck(db, book);
        var recordsWereRead = Readable(
            () => $"{book.Code()}: a stored record",
            () =>
            {
                foreach (var entry in records.Journalled().Select(record => record.ToEntry()))
                {
                    recorded[entry.Source] = entry;
                }

                faults.AddRange(records.Faults());
            }
        );
        Readable(() => $"{book.Code()}, entry {head.Length + 1} or the one after it", () => Walk(recordsWereRead));
        return faults;
    }

    /// <summary>A row altered into nonsense is a finding, not a crash. A database that has gone away is neither.</summary>
    internal static bool IsNonsense(Exception error) =>
        error
            is FormatException
                or InvalidOperationException
                or InvalidCastException
                or OverflowException
                or ArgumentException
                or JsonException
                or DbException { IsTransient: false }
                or NullReferenceException;

    private void Walk(bool againstRecords)
    {
        var receipts = new ReceiptQueue(db, book);
        var pages = db.Chain(book)
            .Select(page =>
                page.ConvertAll(each =>
                    (
                        each.Entry,
                        each.Postings,
                        Receipt: each.Entry.SourceKind == SourceKind.Receipt ? receipts.Take(each.Entry.SourceId) : null
                    )
                )
            );
        foreach (var (row, postings, receipt) in pages.Ahead().SelectMany(page => page))
        {
            var (chained, isReceipt) = (row.With(postings), row.SourceKind == SourceKind.Receipt);
            var record =
                isReceipt ? receipt?.ToEntry()
                : recorded.Remove(chained.Entry.Source, out var other) ? other
                : null;
            if (Fault(chained, postings, record, isReceipt ? receipts.Failure is null : againstRecords) is { } fault)
            {
                faults.Add($"{book.Code()}, entry {row.Sequence} ({chained.Entry.Source}, {row.Date.Iso()}): {fault}.");
            }

            head = chained.Head;
            firstOpenDay =
                row.SourceKind == SourceKind.Close ? Values.Month(row.SourceId).LastDay().PlusDays(1) : firstOpenDay;
            if (head.Length % EntriesBetweenReports == 0)
            {
                progress?.Report($"Verifying the {book.Code()} book: {head.Length:N0} entries");
            }
        }

        faults.AddRange(
            recorded
                .Values.Concat(receipts.Rest().Select(receipt => receipt.ToEntry()))
                .Select(entry => $"{book.Code()}: {entry.Source}, of {entry.Date.Iso()}, has no journal entry.")
        );
        faults.AddRange(receipts.Failure is { } error ? [Unreadable($"{book.Code()}: a stored receipt", error)] : []);
        var (reported, postingsStored) = db.Totals(book);
        if (postingsStored != postingsSeen)
        {
            var orphans = db.Postings.Where(posting =>
                posting.Book == book
                && !db.Entries.Any(entry => entry.Book == book && entry.Sequence == posting.Sequence)
            );
            faults.AddRange(
                orphans
                    .Select(posting => posting.Sequence)
                    .Distinct()
                    .AsEnumerable()
                    .Select(sequence =>
                        $"{book.Code()}, entry {sequence}: it has postings, but the entry is not there."
                    )
            );
        }

        // Reports read balances through an index, which could be made to differ from its table.
        faults.AddRange(
            reported
                .Balances.Keys.Union(balances.Keys)
                .Where(account => faults.Count == 0 && reported[account] != balances.GetValueOrDefault(account))
                .ToList()
                .Select(account =>
                    $"{book.Code()}:{account.Name} is reported as {reported[account]}, but its postings add up to {balances.GetValueOrDefault(account)}."
                )
        );
    }

    private string? Fault(ChainedEntry chained, List<PostingRow> postings, JournalEntry? record, bool againstRecords)
    {
        var entry = chained.Entry;
        var overdrawn = Tally(entry);
        if (chained.Sequence != head.Length + 1)
        {
            return chained.Sequence == head.Length + 2
                ? $"entry {head.Length + 1}, before it, was removed"
                : $"entries {head.Length + 1} to {chained.Sequence - 1}, before it, were removed";
        }

        if (chained.HashAfter(head.Hash) != chained.Hash)
        {
            return $"it does not match its hash: {Difference(entry, record) ?? "it was altered, or the hash of the entry before it was"}";
        }

        return this switch
        {
            _ when !entry.IsBalanced => "it does not balance",
            _ when postings.Find(posting => posting.Date != entry.Date) is { } moved =>
                $"the date of posting {moved.Line} was altered to {moved.Date.Iso()}",
            _ when againstRecords && record is null => "the record that it comes from was removed",
            _ when entry.Date < firstOpenDay => "it is dated in a month that was closed before it",
            _ when record?.NotBefore(firstOpenDay).HasContentOf(entry) == false =>
                "it and the record that it comes from no longer agree: one of them was altered",
            _ when overdrawn => "the payment takes cash below zero",
            _ => null,
        };
    }

    /// <summary>The record behind an entry tells what its postings were.</summary>
    private static string? Difference(JournalEntry entry, JournalEntry? record)
    {
        static string Show(IEnumerable<Posting> postings) =>
            string.Join(" and ", postings.Select(posting => $"{posting.Account.Name} {posting.Amount}"));

        return (
            Lost: Show(record?.Postings.Except(entry.Postings) ?? []),
            Found: record is null ? "" : Show(entry.Postings.Except(record.Postings))
        ) switch
        {
            ("", "") => null,
            (var lost, "") => $"the posting {lost} was removed",
            ("", var found) => $"the posting {found} was added",
            var (lost, found) => $"the posting {lost} was altered to {found}",
        };
    }

    /// <summary>Adds the entry to the balances. True for a payment that overdrew what the book then showed for its day.</summary>
    private bool Tally(JournalEntry entry)
    {
        var cash = Money.Zero;
        foreach (var (account, amount) in entry.Postings)
        {
            postingsSeen++;
            CollectionsMarshal.GetValueRefOrAddDefault(balances, account, out _) += amount;
            cash += account == Account.Cash ? amount : Money.Zero;
        }

        CollectionsMarshal.GetValueRefOrAddDefault(cashByDay, entry.Date, out _) += cash;
        cashOnPayday =
            entry.Source.Kind != SourceKind.Payment ? null
            : cashOnPayday is var (day, before) && day == entry.Date ? (day, before + cash)
            : (entry.Date, cashByDay.Where(each => each.Key <= entry.Date).Sum(each => each.Value));
        return cashOnPayday?.Cash < Money.Zero;
    }

    private static string Unreadable(string place, Exception error) =>
        $"{place} was altered so that it cannot be read: {error.Message.ReplaceLineEndings(" ")}";

    private bool Readable(Func<string> place, Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (Exception error) when (IsNonsense(error))
        {
            faults.Add(Unreadable(place(), error));
            return false;
        }
    }
}
