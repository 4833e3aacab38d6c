namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>What a new file is to hold.</summary>
/// <param name="First">The same round's file in another format, whose accounts this one keeps.</param>
internal sealed record FilePlan(int Round, IReadOnlyList<string> References, PaymentFile? First);

/// <summary>Says which of a batch's files may be written or handed out, so that nobody is paid twice.</summary>
internal sealed class FileHandover(BooksContext db, BatchProgress batch)
{
    /// <summary>Oldest first.</summary>
    public List<PaymentFile> Files { get; } =
        db.WithTransfers(db.Table<PaymentFile>().Where(file => file.Batch == batch.Number));

    /// <summary>The latest file in each of its formats. Empty while a new one is to be written.</summary>
    public List<PaymentFile> Current => batch.NextRound is null ? Files.FindAll(IsOfLatestRound) : [];

    public List<PaymentFormat> FormatsToWrite()
    {
        var canWrite = Current is [var first, ..]
            ? WhyNoSecondFormat(first) is null
            : batch.Payments.Any(payment => payment.NeedsFile);
        return canWrite ? [.. Enum.GetValues<PaymentFormat>().Except(Current.Select(file => file.Format))] : [];
    }

    /// <param name="notes">Gets what is left out, and why.</param>
    public FilePlan Plan(List<string> notes)
    {
        if (Current is [var first, ..])
        {
            Refuse(WhyNoSecondFormat(first));
            var inFirst = batch.TransfersOf(first).ConvertAll(batch.PaymentOf);
            return new FilePlan(first.Round, Choose(inFirst.FindAll(payment => !payment.IsSettled), notes), first);
        }

        var payments = batch.Payments.Where(payment => payment.NeedsFile).ToList();
        var round = batch.NextRound!.Value;
        if (round > 0)
        {
            Refuse(db.WhySeemsPaid(batch, payments));
            notes.Add(
                $"This is a new file, {PaymentFile.NameOf(batch.Number, round)}. Delete every copy of a voided one."
            );
        }

        return new FilePlan(round, Choose(payments, notes), First: null);
    }

    /// <summary>Null if the file may be downloaded.</summary>
    public string? WhyWithheld(PaymentFile file)
    {
        var reasons = batch.TransfersOf(file).Select(WhyNotSentAgain).OfType<string>();
        return reasons.FirstOrDefault() ?? (IsOfLatestRound(file) ? null : "A later file has been written.");
    }

    public void RequireHandedOut(PaymentFile file)
    {
        Refuse(WhyWithheld(file));

        // A debit before the new file is sent can only be the voided file's.
        var unsent = batch.TransfersOf(file).Where(transfer => transfer.Stage == PaymentStage.FileWritten);
        if (unsent.Select(batch.PaymentOf).Where(payment => payment.WasVoided).ToList() is [_, ..] writtenAnew)
        {
            Refuse(db.WhySeemsPaid(batch, writtenAnew));
        }
    }

    private static void Refuse(string? why)
    {
        if (why is not null)
        {
            throw new ConflictException(why);
        }
    }

    private bool IsOfLatestRound(PaymentFile file) => file.Round == Files[^1].Round;

    private string? WhyNotSentAgain(TransferProgress transfer)
    {
        var payment = batch.PaymentOf(transfer);
        var reference = payment.Reference;
        var sentTwin = payment.LiveTransfers.FirstOrDefault(other => other.Mark is not null && transfer.Mark is null);
        return transfer switch
        {
            { Voiding: { } voiding } => $"The file {transfer.File} was voided by {voiding.Detail}, "
                + "and is never handed out again.",
            _ when payment.ReturnedBy is { } correction => $"{reference} was returned by {correction} and is owed "
                + "again, so this file would now pay it twice. If the file was never sent, have it voided.",
            { Rejection: { } rejection } => $"The bank rejected {reference} ({rejection.Detail}), "
                + "so this file is not to be sent again. Have its return, or the voiding of the file, approved.",
            { Mark: null } when payment is { WasVoided: true, Debit: not null } => $"{reference} has cleared, though "
                + "this file is not marked as sent. If the bank paid the voided file, this one would pay it twice.",
            _ when sentTwin is not null && db.ControlsAreOn() => $"{reference} was sent in {sentTwin.FileInWords()}, "
                + "so this file would pay it twice.",
            _ => null,
        };
    }

    private string? WhyNoSecondFormat(PaymentFile first)
    {
        var stopped = batch.TransfersOf(first).Find(each => each.Stage is PaymentStage.Voided or PaymentStage.Rejected);
        if (stopped is not null)
        {
            return WhyNotSentAgain(stopped);
        }

        return db.ControlsAreOn()
            ? $"{first.Name} is written as {first.Format.Code()}, and under controls no payment is in two files. "
                + $"For another format, have that file voided first ('costrecovery bank void {batch.Number}')."
            : null;
    }

    /// <summary>What the bank has paid already, or what was taken back, must not go out in a new file.</summary>
    private List<string> Choose(List<PaymentProgress> payments, List<string> notes)
    {
        if (payments.Count == 0)
        {
            throw new ConflictException(
                batch.Payments.All(payment => payment.IsSettled)
                    ? $"Every payment of {batch.Number} has cleared the bank or was returned, "
                        + "so a new file would pay it again."
                    : $"{batch.Number} is marked as sent, so a new file would pay it again. "
                        + "If the mark is wrong, take it back ('costrecovery bank unsent')."
            );
        }

        notes.AddRange(batch.Payments.Except(payments).Select(NoteOnLeftOut));
        notes.AddRange(payments.SelectMany(WarningsOfPayingAgain));
        foreach (var payment in payments.Where(each => each.ReturnProposedBy is not null))
        {
            var risk =
                $"{payment.ReturnProposedBy} proposes the return of {payment.Reference}. "
                + "If that is approved and a file pays it too, it is paid twice.";
            if (payment.WasVoided || db.ControlsAreOn())
            {
                throw new ConflictException($"{risk} Have it decided first.");
            }

            notes.Add(risk);
        }

        return payments.ConvertAll(payment => payment.Reference);
    }

    private static IEnumerable<string> WarningsOfPayingAgain(PaymentProgress payment)
    {
        if (payment.Stage == PaymentStage.Sent)
        {
            yield return $"Warning: {payment.Reference} is at the bank already, so this file would pay it twice.";
        }

        if (payment.MarksWithoutFile is [.., { Kind: TransferEventKind.NotSent } undone])
        {
            yield return $"Warning: {payment.Reference} was marked as sent without a file, and {undone.Author} took "
                + "that back. If it was paid another way, this file pays it twice.";
        }
    }

    private static string NoteOnLeftOut(PaymentProgress payment) =>
        payment.IsSettled
            ? $"{payment.Reference} is left out, since it has cleared the bank or was returned."
            : $"{payment.Reference} is left out, since {payment.Detail}.";
}
