namespace CostRecovery.BackOffice.Disputes;

public sealed record DisputeHistory(Dispute Dispute, IReadOnlyList<DisputeNote> Notes, IReadOnlyList<DisputeFile> Files)
{
    public DisputeStage Stage => Notes[^1].Stage;

    public Topic Subject =>
        Dispute.Matter == Matter.Claim
            ? new ClaimTopic(Dispute.Book, Dispute.Reference)
            : new InvoiceTopic(Dispute.Reference);
}
