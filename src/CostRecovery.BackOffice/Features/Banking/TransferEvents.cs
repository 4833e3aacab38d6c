using System.Security.Cryptography;
using System.Text;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Features.Banking;

internal static class TransferEvents
{
    /// <summary>Refuses, with the cause, whatever is not approved or pays nothing out.</summary>
    public static BatchProgress ProgressOf(this BooksContext db, string number) =>
        new ProgressQueries(db).Of(PaymentBatch.Find(db, number).Number)!;

    /// <summary>An event of this moment, for the caller to add.</summary>
    public static TransferEvent EventOf(this Change change, Transfer transfer, TransferEventKind kind, string detail) =>
        new(
            transfer.Batch,
            transfer.Format,
            transfer.Round,
            transfer.Reference,
            kind,
            detail,
            change.Author,
            change.Now
        );

    /// <summary>Tells one report or request from another, without keeping what it says.</summary>
    public static string DigestOf(params string?[] fields) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', fields))));

    /// <summary>"the nacha file EM-RUN-000003".</summary>
    public static string FileInWords(this TransferProgress transfer) =>
        $"the {transfer.Transfer.Format.Code()} file {transfer.File}";

    /// <summary>Reads the book's statements only if they have something open.</summary>
    public static DoublePayments DoublePaymentsIn(this BooksContext db, Book book)
    {
        var hasOpenEntries = db.CountUnmatched() > 0 || db.HeldParts().Exists(held => held.IsOpen);
        var debits = (hasOpenEntries ? db.EntryStandings(book) : []).FindAll(each => each.Entry.Amount < Money.Zero);
        var unexplained = debits.Where(each => each.Status is "unmatched" or "suspense").Select(each => each.Entry);
        var aboutToClear = debits
            .SelectMany(each => each.Proposal?.Parts ?? [])
            .Where(part => part.Use == Use.Booked)
            .Select(part => part.Name.Replace(ProgressQueries.PaymentKey, "", StringComparison.Ordinal));
        return new DoublePayments([.. unexplained], aboutToClear.ToHashSet());
    }

    /// <summary>Every sign that the bank has paid one of these batches twice.</summary>
    public static List<string> DoublePaymentWarnings(this BooksContext db, IEnumerable<BatchProgress> batches) =>
        [
            .. from book in batches.Where(batch => batch.Transfers.Any()).GroupBy(batch => batch.Book)
            let check = db.DoublePaymentsIn(book.Key)
            from warning in book.SelectMany(check.In)
            select warning,
        ];

    public static List<string> DoublePaymentWarnings(this BooksContext db, IReadOnlyList<Book> books) =>
        db.Table<Transfer>().Any()
            ? db.DoublePaymentWarnings(new ProgressQueries(db).All().Where(batch => books.Contains(batch.Book)))
            : [];

    /// <summary>Null unless a statement shows a debit that may be of these payments.</summary>
    public static string? WhySeemsPaid(this BooksContext db, BatchProgress batch, IEnumerable<PaymentProgress> payments)
    {
        var shown = db.DoublePaymentsIn(batch.Book).SeemPaid(batch, payments);
        return shown.Count == 0
            ? null
            : $"The bank's statement has a debit that seems to pay {BatchProgress.Names(shown)}. "
                + "Match it first ('costrecovery report bank-entries' lists it).";
    }
}
