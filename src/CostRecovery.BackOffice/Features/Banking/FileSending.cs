namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>Records Finance's word that a batch has gone to the bank. Each method gives the lines to show.</summary>
internal sealed class FileSending(Change change, string number)
{
    private const string OnlyFinance = "Only Finance says whether a payment file was sent.";

    private readonly BatchProgress batch = change.Db.ProgressOf(number);

    public static bool CanBeMarked(TransferProgress transfer) =>
        transfer is { IsLive: true, Mark: null, Rejection: null };

    /// <summary>Marks the latest file. Marking it again changes nothing.</summary>
    public List<string> Mark(IReadOnlyCollection<PaymentFormat> formats)
    {
        change.RequireRole(Roles.Finance, OnlyFinance);
        var transfers = LatestFile(formats);
        var name = transfers[0].FileInWords();
        if (transfers.Find(transfer => transfer.Mark is not null)?.Mark is { } mark)
        {
            return [$"{mark.Author} marked {name} as sent already, on {mark.Recorded.PacificDate().Iso()}."];
        }

        var unmarked = transfers.FindAll(CanBeMarked);
        if (unmarked.Count == 0)
        {
            throw new ConflictException($"The bank has rejected {name}. Have it voided, and send the new one.");
        }

        unmarked.ForEach(each => change.Add(change.EventOf(each.Transfer, TransferEventKind.Sent, detail: "")));
        change.Log("mark payment file as sent", name);
        var contents = BatchProgress.CountAndTotal(transfers.Select(each => each.Transfer.Amount));
        return [$"Marked as sent: {name}. Check that the bank has {contents}.", .. transfers.SelectMany(Warnings)];
    }

    /// <summary>For payments that were keyed in at the bank, or made by check.</summary>
    public List<string> MarkWithoutFile()
    {
        change.RequireRole(Roles.Finance, OnlyFinance);
        var payments = batch.Payments.Where(payment => payment.NeedsFile).ToList();
        if (payments.Count == 0 && batch.Payments.Any(payment => payment.MarkWithoutFile is not null))
        {
            return [$"{batch.Number} is marked as sent without a file already."];
        }

        if (payments.Count == 0)
        {
            throw new ConflictException(
                $"Every payment of {batch.Number} is in a file, has cleared or was returned. "
                    + "To pay it another way, have its file voided first."
            );
        }

        payments.ForEach(payment => change.Add(WithoutFile(payment, TransferEventKind.Sent, detail: "")));
        change.Log("mark as sent without a file", batch.Number);
        var contents = BatchProgress.CountAndTotal(payments.Select(payment => payment.Amount));
        return [$"{batch.Number} is marked as sent without a file. Check that the bank has {contents}."];
    }

    /// <summary>Takes the latest mark back. Both stay on record, and whoever approves a voiding sees them.</summary>
    public List<string> TakeBack(string reason)
    {
        change.RequireRole(Roles.Finance, OnlyFinance);
        var marks = batch
            .Transfers.Where(transfer => transfer.IsLive)
            .Select(transfer => transfer.Mark)
            .Concat(batch.Payments.Select(payment => payment.MarkWithoutFile))
            .OfType<TransferEvent>()
            .ToList();
        if (marks.MaxBy(mark => mark.Id) is not { } latest)
        {
            return [$"{batch.Number} is not marked as sent."];
        }

        foreach (var mark in marks.Where(mark => mark.Format == latest.Format && mark.Round == latest.Round))
        {
            var kind = TransferEventKind.NotSent;
            change.Add(
                new TransferEvent(
                    mark.Batch,
                    mark.Format,
                    mark.Round,
                    mark.Reference,
                    kind,
                    reason,
                    change.Author,
                    change.Now
                )
            );
        }

        change.Log("mark as not sent", $"{batch.Number}: {reason}");
        var stage = change.Db.ProgressOf(batch.Number).Stage.Code();
        return [$"The mark that {batch.Number} was sent is taken back. Its stage is now {stage}."];
    }

    private List<TransferProgress> LatestFile(IReadOnlyCollection<PaymentFormat> formats)
    {
        var round = batch.Transfers.Max(each => (int?)each.Transfer.Round);
        var files = batch
            .Transfers.Where(each => each.Transfer.Round == round && formats.Contains(each.Transfer.Format))
            .GroupBy(each => each.Transfer.Format)
            .ToList();
        return files switch
        {
            [] => throw new RefusedException(
                $"{batch.Number} has no such file. Write it first ('costrecovery bank pay'). "
                    + "If it was paid another way, mark it as sent without a file (--without-file)."
            ),
            [var file] when file.Any(transfer => transfer.IsLive) => [.. file],
            [var file] => throw new ConflictException(
                $"Nothing is marked, since {file.First().FileInWords()} was voided. "
                    + "If it was sent after all, have the bank stop it before a new one is written."
            ),
            _ => throw new RefusedException(
                $"{batch.Number} is written as {Sentence.List([.. files.Select(file => file.Key.Code())])}. "
                    + "Say which was sent (--format)."
            ),
        };
    }

    private IEnumerable<string> Warnings(TransferProgress marked)
    {
        var payment = batch.PaymentOf(marked);
        if (payment.LiveTransfers.FirstOrDefault(other => other.Mark is not null) is { } other)
        {
            yield return $"Warning: {payment.Reference} was also sent in {other.FileInWords()}. "
                + "Have the bank stop one of them.";
        }

        if (payment.ReturnedBy is { } correction)
        {
            yield return $"Warning: {correction} has made {payment.Reference} owed again. "
                + "If the file went to the bank after that, have the bank stop this payment.";
        }
    }

    private TransferEvent WithoutFile(PaymentProgress payment, TransferEventKind kind, string detail) =>
        new(batch.Number, Format: null, Round: 0, payment.Reference, kind, detail, change.Author, change.Now);
}
