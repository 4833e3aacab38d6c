namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>Each turn in a dispute is news to both sides.</summary>
internal static class DisputeNews
{
    /// <param name="disputes">Those that the reader may see.</param>
    public static NewsSource Of(BooksContext db, IQueryable<Dispute> disputes)
    {
        var rows =
            from note in db.DisputeNotes
            where disputes.Any(dispute => dispute.Number == note.Dispute)
            select new NewsRow
            {
                Recorded = note.Recorded,
                Author = note.Author,
                Reference = note.Dispute,
                Serial = note.Serial,
            };
        NewsItem DescribeRow(NewsRow row) =>
            Describe(
                disputes.Single(dispute => dispute.Number == row.Reference),
                db.DisputeNotes.Single(note => note.Dispute == row.Reference && note.Serial == row.Serial)
            );

        return new(rows, DescribeRow);
    }

    private static NewsItem Describe(Dispute dispute, DisputeNote note)
    {
        var done = note switch
        {
            { Serial: 1 } => "opened",
            { Stage: DisputeStage.Closed } => "closed",
            _ => "wrote in",
        };
        return new(
            $"{note.Author} {done} dispute {dispute.Number}, on {dispute.Matter.Code()} {dispute.Reference}",
            NewsWords.Quote(note.Text),
            new DisputeTopic(dispute.Number)
        );
    }
}
