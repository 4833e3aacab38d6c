using CostRecovery.BackOffice.Disputes;

namespace CostRecovery.BackOffice.Features.Disputes;

/// <summary>Reads disputes with their notes, and closes them.</summary>
internal static class DisputeRecords
{
    public static List<DisputeHistory> WithNotes(this BooksContext db, IQueryable<Dispute> disputes)
    {
        var numbers = disputes.Select(dispute => dispute.Number);
        var notes = db
            .DisputeNotes.Where(note => numbers.Contains(note.Dispute))
            .OrderBy(note => note.Serial)
            .ToLookup(note => note.Dispute);
        var files = db.DisputeFiles.Where(file => numbers.Contains(file.Dispute)).ToLookup(file => file.Dispute);
        var inOrder = disputes.OrderBy(dispute => dispute.Number).ToList();
        return inOrder.ConvertAll(each => new DisputeHistory(each, [.. notes[each.Number]], [.. files[each.Number]]));
    }

    public static List<Dispute> StillOpen(this BooksContext db, IQueryable<Dispute> disputes) =>
        [.. db.WithNotes(disputes).Where(history => history.Stage != DisputeStage.Closed).Select(each => each.Dispute)];

    public static IQueryable<Dispute> DisputesOver(this BooksContext db, Matter matter, Book book, string reference) =>
        db
            .Disputes.Where(each => each.Book == book && each.Matter == matter && each.Reference == reference)
            .OrderBy(each => each.Number);

    public static DisputeHistory FindDispute(this BooksContext db, Actor actor, string number)
    {
        var found = db.WithNotes(db.Disputes.Where(dispute => dispute.Number == number));
        return found.Find(history => actor.MaySee(history.Dispute.Sc, history.Dispute.Owner))
            ?? throw new NotFoundException($"There is no dispute '{number}'.");
    }

    public static void CloseDispute(this Change change, string number, string note)
    {
        var serial = change.Db.FindDispute(Actor.Unrestricted, number).Notes.Count + 1;
        change.Add(new DisputeNote(number, serial, DisputeStage.Closed, note, change.Author, change.Now));
    }
}
