using System.Text.Json;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Payments;

namespace CostRecovery.BackOffice.Features.Banking;

/// <param name="Seen">A digest of what its approver is shown, so that a request on other facts is a new one.</param>
internal sealed record VoidRequest(bool IsRejectedWithoutReport, string Seen);

/// <summary>
/// Voiding a payment file lets its payments go out again, so it takes two people with or without controls. It posts
/// nothing: the payments stay approved.
/// </summary>
internal static class FileVoids
{
    public static ProposalTerms Terms =>
        new(ProposalKind.VoidPaymentFile, "Void a payment file")
        {
            About = proposal => StageReports.TopicOf(proposal.Subject),
            WhyStale = (db, _, proposal) => WhyStale(db, proposal),
            CarryOut = (change, _, proposal) => Void(change, proposal),
        };

    public static Proposal Propose(Change change, string number, string reason, bool isRejectedWithoutReport)
    {
        change.RequireRole(Roles.Clerk | Roles.Finance, "Only a clerk or Finance proposes to void a payment file.");
        var batch = change.Db.ProgressOf(number);
        var payments = batch.ToVoid(isRejectedWithoutReport);
        if (WhyNot(change.Db, batch, payments) is { } why)
        {
            throw new ConflictException(why);
        }

        var summary = Summary(batch, payments);
        var content = JsonSerializer.Serialize(
            new VoidRequest(isRejectedWithoutReport, TransferEvents.DigestOf(summary))
        );
        return change.Propose(
            new ProposalRequest(ProposalKind.VoidPaymentFile, batch.Number, summary, content, reason)
        );
    }

    /// <summary>Null if the payments can be voided.</summary>
    public static string? WhyNot(BooksContext db, BatchProgress batch, List<PaymentProgress> payments)
    {
        if (payments.Count > 0)
        {
            return db.WhySeemsPaid(batch, payments);
        }

        if (!batch.Transfers.Any(transfer => transfer.IsLive))
        {
            return $"{batch.Number} has no live file to void.";
        }

        var whereabouts = string.Join(' ', batch.Payments.Select(each => $"{each.Reference}: {each.Detail}."));
        var remedy =
            batch.ToVoid(isRejectedWithoutReport: true).Count == 0
                ? ""
                : " If the bank has rejected or deleted the file, import its report or say so "
                    + "(--rejected). If it was marked as sent by mistake, Finance takes the mark back.";
        return $"Nothing of {batch.Number} can be voided. {whereabouts}{remedy}";
    }

    private static List<PaymentProgress> PaymentsOf(Proposal proposal, BatchProgress batch) =>
        batch.ToVoid(JsonSerializer.Deserialize<VoidRequest>(proposal.Content)!.IsRejectedWithoutReport);

    private static string Summary(BatchProgress batch, List<PaymentProgress> payments)
    {
        var transfers = payments.SelectMany(payment => payment.LiveTransfers).ToList();
        var files = Sentence.List([.. transfers.Select(transfer => transfer.FileInWords()).Distinct()]);
        var contents = BatchProgress.CountAndTotal(payments.Select(payment => payment.Amount));
        var paid = batch.Payments.Where(payment => payment.Stage == PaymentStage.Cleared);
        string[] lines =
        [
            $"It voids {files}: {contents}. Finance can then write a new file, with the bank details then in force.",
            .. payments.Select(each => $"{each.Reference}, {each.Amount} to {each.Sc}: {each.Detail}."),
            .. paid.Select(each => $"{each.Reference} has cleared, so it is not voided and is in no new file."),
            .. transfers.SelectMany(Doubts).Distinct(),
            "Ask the bank yourself whether it holds the file. If it pays both files, the payees are paid twice.",
        ];
        return string.Join('\n', lines.Select(line => line.ReplaceLineEndings(" ")));
    }

    private static IEnumerable<string> Doubts(TransferProgress transfer)
    {
        foreach (var undone in transfer.Events.Where(each => each.Kind == TransferEventKind.NotSent))
        {
            yield return $"Warning: it was marked as sent, and {undone.Author} took that back: {undone.Detail}";
        }

        if (transfer.Stage == PaymentStage.Sent)
        {
            yield return "Warning: the bank has the file, and no report of its rejection is imported.";
        }

        if (transfer is { Rejection: not null, StandingAcceptance: not null })
        {
            yield return "Warning: the bank accepted it after it had rejected it.";
        }

        if (transfer.Rejection is { } rejection)
        {
            yield return $"{rejection.Author} imported the rejection. A bank's report is not signed.";
        }
    }

    private static string? WhyStale(BooksContext db, Proposal proposal)
    {
        var batch = db.ProgressOf(proposal.Subject);
        var payments = PaymentsOf(proposal, batch);
        return payments.Count == 0 || Summary(batch, payments) != proposal.Summary
            ? $"the payments of {batch.Number} have moved on since it was proposed. Decline it, and look at them again."
            : db.WhySeemsPaid(batch, payments);
    }

    private static IReadOnlyList<string> Void(Change change, Proposal proposal)
    {
        var batch = change.Db.ProgressOf(proposal.Subject);
        var payments = PaymentsOf(proposal, batch);
        foreach (var transfer in payments.SelectMany(payment => payment.LiveTransfers))
        {
            change.Add(change.EventOf(transfer.Transfer, TransferEventKind.Voided, proposal.Number));
        }

        change.Log("void payment file", $"{batch.Number}, for {BatchProgress.Names(payments)}");
        var contents = BatchProgress.CountAndTotal(payments.Select(payment => payment.Amount));
        return [$"Voided: {contents}. Finance now writes the new file of {batch.Number}."];
    }
}
