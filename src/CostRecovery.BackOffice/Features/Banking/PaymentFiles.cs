using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Banking;

public sealed record BankOrder(InputFile File, IReadOnlyList<string> Notes);

/// <param name="Accepted">The numbers of bank details that changed since the approval, and are to be paid.</param>
/// <param name="Effective">The banking day on which it is to pay, if not the next.</param>
/// <param name="Seen">The fingerprint of the review that was shown, if any.</param>
public sealed record PaymentFileRequest(
    string Number,
    PaymentFormat Format,
    IReadOnlyCollection<string> Accepted,
    LocalDate? Effective,
    string? Seen
);

/// <summary>
/// Tells the bank what an approved run or refund has paid.
/// The books were posted at approval, so no download pays anything.
/// </summary>
public sealed class PaymentFiles(Office office)
{
    /// <summary>That of the latest file, and so most likely the one that the bank takes.</summary>
    public PaymentFormat? LastFormat =>
        office.Books.Read(db =>
            db.Table<PaymentFile>()
                .OrderByDescending(file => file.Created)
                .Select(file => (PaymentFormat?)file.Format)
                .FirstOrDefault()
        );

    public IReadOnlyList<PaymentFile> Written(string batch) =>
        office.Books.Read(db =>
            db.Table<PaymentFile>().Where(file => file.Batch == batch).OrderBy(file => file.Created).ToList()
        );

    /// <summary>The changes of bank details that a new file would follow. None while no payment needs one.</summary>
    public IReadOnlyList<Redirection> Redirections(string number) =>
        office.Books.Read(db =>
        {
            if (new ProgressQueries(db).Of(number) is not { NextRound: not null } progress)
            {
                return [];
            }

            var batch = PaymentBatch.Find(db, number);
            var unfiled = progress.Payments.Where(payment => payment.NeedsFile).Select(payment => payment.Reference);
            return db.RedirectionsOf(batch, batch.Payouts.IntersectBy(unfiled, payout => payout.Reference));
        });

    /// <summary>The latest file in a format. Unlike <c>Fetch</c>, it never replaces a voided file.</summary>
    public BankOrder Download(string number, PaymentFormat format, string user) => office.Books.Write(user, change =>
        {
            var batch = PaymentBatch.Find(change.Db, number);
            var handover = new FileHandover(change.Db, change.Db.ProgressOf(number));
            return handover.Files.FindLast(file => file.Format == format) is { } latest
                ? Open(change, batch, Copy(change, handover, latest), notes: [])
                : Fetch(change, batch, format, accepted: [], effective: null);
        });

    public BankOrder Fetch(string number, PaymentFormat format, string user) => Fetch(number, format, user, []);

    /// <param name="accepted">The numbers of bank details that changed since the approval, and are to be paid.</param>
    public BankOrder Fetch(string number, PaymentFormat format, string user, IReadOnlyCollection<string> accepted) =>
        Fetch(number, format, user, accepted, effective: null);

    /// <param name="effective">The banking day on which a new file is to pay, if not the next.</param>
    public BankOrder Fetch(
        string number,
        PaymentFormat format,
        string user,
        IReadOnlyCollection<string> accepted,
        LocalDate? effective
    ) =>
        office.Books.Write(user, change =>
            Fetch(change, PaymentBatch.Find(change.Db, number), format, accepted, effective)
        );

    /// <summary>Writes the file only if its payees and their accounts are those that were shown.</summary>
    public BankOrder Write(PaymentFileRequest request, string user) => office.Books.Write(user, change =>
        {
            var batch = PaymentBatch.Find(change.Db, request.Number);
            if (new PaymentReviews(office).OfNewFile(change.Db, batch.Number) is { Payees.Count: > 0 } review)
            {
                SeenFigures.RequireUnchanged(request.Seen, review.Fingerprint);
            }

            return Fetch(change, batch, request.Format, request.Accepted, request.Effective);
        });

    private BankOrder Fetch(
        Change change,
        PaymentBatch batch,
        PaymentFormat format,
        IReadOnlyCollection<string> accepted,
        LocalDate? effective
    )
    {
        var db = change.Db;
        var progress = db.ProgressOf(batch.Number);
        var handover = new FileHandover(db, progress);
        var notes = handover.Current.ConvertAll(file => NoteOnEarlier(file, format));
        notes.AddRange(db.DoublePaymentWarnings([progress]).Select(warning => $"Warning: {warning}"));
        if (handover.Current.Find(each => each.Format == format) is { } stored)
        {
            notes.AddRange(new EffectiveDates(office).OfCopy(stored, effective));
            return Open(change, batch, Copy(change, handover, stored), notes);
        }

        var plan = handover.Plan(notes);
        var writer = new PaymentFileWriter(office, change, new Vault(office, db), batch, notes)
        {
            PickedDate = effective,
        };
        var file = writer.Write(format, plan, accepted);
        change.Log("download payment file", $"{file.Name} as {format.Code()}");
        var contents = BatchProgress.CountAndTotal(file.Transfers.Select(transfer => transfer.Amount));
        notes.Add($"It has {contents}. Once the bank confirms those figures, mark it as sent.");
        return Open(change, batch, file, notes);
    }

    private static PaymentFile Copy(Change change, FileHandover handover, PaymentFile file)
    {
        handover.RequireHandedOut(file);
        change.Log("download payment file", $"{file.Name} as {file.Format.Code()}, again");
        return file;
    }

    private BankOrder Open(Change change, PaymentBatch batch, PaymentFile file, List<string> notes)
    {
        var stored = change.Db.ReadFile(file.StoredAs);
        var binding = batch.BindingOf(file.Round, file.Format);
        var content = new Vault(office, change.Db).Open(stored, binding, $"The file of {batch.Number}");
        var extension = file.Format == PaymentFormat.Nacha ? "ach" : "xml";
        return new BankOrder(new InputFile($"{file.Name}.{extension}", content), notes);
    }

    private static string NoteOnEarlier(PaymentFile earlier, PaymentFormat wanted)
    {
        var advice =
            earlier.Format == wanted
                ? "This is the same file: do not send it twice."
                : "This file pays the same: send only one of them.";
        var written = earlier.Created.PacificDate();
        return $"{earlier.Name} was written as {earlier.Format.Code()} on {written.Iso()}. {advice}";
    }
}
