using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Disputes;

public sealed record DisputeHistory(Dispute Dispute, IReadOnlyList<DisputeNote> Notes, IReadOnlyList<DisputeFile> Files)
{
    public DisputeStage Stage => Notes[^1].Stage;

    public Topic Subject =>
        Dispute.Matter == Matter.Claim
            ? new ClaimTopic(Dispute.Book, Dispute.Reference)
            : new InvoiceTopic(Dispute.Reference);
}

/// <summary>Keeps the record of disputes (Section 13). Their outcomes reach the books only as mends.</summary>
public sealed class DisputeDesk(Office office)
{
    private static readonly Series Numbers = new("DSP-");

    public static Column<Money> Amount { get; } = Columns.Required("amount", Values.Cost, "The amount in dispute, $");

    public static Column<string> Grounds { get; } =
        Columns.Prose("grounds", "What is wrong, and what you hold to be right");

    public static Column<string> Note { get; } = Columns.Prose("note", "Both the SC and ISO staff see it");

    public static Column<DisputeStage?> Stage { get; } =
        Columns.Optional("stage", Values.Choice<DisputeStage>, "The stage that it has reached. Closing it is final");

    /// <summary>Refuses a matter that is not there, or not the user's.</summary>
    public void Check(Actor actor, Matter matter, Book book, string reference) =>
        office.Books.Read(db => Subject(db, actor, matter, book, reference));

    /// <summary>Gives the dispute's number.</summary>
    public string Open(Matter matter, Book book, string reference, Submission form) =>
        office.Books.Write(form.Sender.Name, change =>
            form.Once(change, $"dispute {matter.Code()} {book.Code()} {reference}", () =>
            {
                var db = change.Db;
                var (inBook, id, sc, owner) = Subject(db, form.Sender, matter, book, reference);
                var typed = new TypedValues(form.Texts);
                var (amount, grounds) = (typed.Get(Amount), typed.Get(Grounds));
                typed.ThrowIfWrong();

                var dispute = new Dispute(
                    Numbers.Number(db.Disputes.Count() + 1),
                    inBook,
                    matter,
                    id,
                    sc,
                    owner,
                    amount,
                    office.Today
                );
                if (
                    Histories(
                            db,
                            db.Disputes.Where(other =>
                                other.Book == dispute.Book
                                && other.Matter == matter
                                && other.Reference == dispute.Reference
                            )
                        )
                        .Find(other => other.Stage != DisputeStage.Closed) is
                    { } open
                )
                {
                    throw new ConflictException(
                        $"{open.Dispute.Number} is already open on this {matter.Code()}. Add a note to it."
                    );
                }

                change.Add(dispute);
                Add(
                    change,
                    new DisputeNote(dispute.Number, 1, DisputeStage.Negotiation, grounds, change.Author, change.Now),
                    form.Attachments
                );
                change.Log("open dispute", $"{dispute.Number} on {matter.Code()} {dispute.Reference}, for {amount}");
                return dispute.Number;
            })
        );

    /// <summary>Either side may write. Only the ISO moves the stage.</summary>
    public void AddNote(string number, Submission form) =>
        office.Books.Write(form.Sender.Name, change => form.Once(change, $"note {number}", () =>
            {
                var history = Find(change.Db, form.Sender, number);
                if (history.Stage == DisputeStage.Closed)
                {
                    throw new ConflictException($"{number} is closed.");
                }

                var typed = new TypedValues(form.Texts);
                var (text, stage) = (typed.Get(Note), typed.Get(Stage) ?? history.Stage);
                typed.Require(form.Sender.IsStaff || stage == history.Stage, Stage, "is moved by ISO staff");
                typed.ThrowIfWrong();
                Add(
                    change,
                    new DisputeNote(number, history.Notes.Count + 1, stage, text, change.Author, change.Now),
                    form.Attachments
                );
                change.Log("note on dispute", $"{number}, {stage.Code()}");
                return number;
            }));

    public DisputeHistory Read(Actor actor, string number) => office.Books.Read(db => Find(db, actor, number));

    public InputFile Attachment(Actor actor, string number, string sha256) =>
        office.Books.Read(db =>
            Find(db, actor, number).Files.FirstOrDefault(file => file.Sha256 == sha256) is { } found
                ? new InputFile(found.FileName, db.ReadFile(sha256))
                : throw new NotFoundException($"{number} has no such file.")
        );

    internal static List<DisputeHistory> Histories(BooksContext db, IQueryable<Dispute> disputes)
    {
        var numbers = disputes.Select(dispute => dispute.Number);
        var notes = db
            .DisputeNotes.Where(note => numbers.Contains(note.Dispute))
            .OrderBy(note => note.Serial)
            .ToLookup(note => note.Dispute);
        var files = db.DisputeFiles.Where(file => numbers.Contains(file.Dispute)).ToLookup(file => file.Dispute);
        return
        [
            .. disputes
                .OrderBy(dispute => dispute.Number)
                .AsEnumerable()
                .Select(dispute => new DisputeHistory(dispute, [.. notes[dispute.Number]], [.. files[dispute.Number]])),
        ];
    }

    /// <param name="actor">Null on the command line, which sees all.</param>
    internal static DisputeHistory Find(BooksContext db, Actor? actor, string number) =>
        Histories(db, db.Disputes.Where(dispute => dispute.Number == number))
            .Find(found => actor?.MaySee(found.Dispute.Sc, found.Dispute.Owner) != false)
        ?? throw new NotFoundException($"There is no dispute '{number}'.");

    internal static void Close(Change change, string number, string note) =>
        change.Add(
            new DisputeNote(
                number,
                Find(change.Db, null, number).Notes.Count + 1,
                DisputeStage.Closed,
                note,
                change.Author,
                change.Now
            )
        );

    private static (Book Book, string Id, string Sc, string? Owner) Subject(
        BooksContext db,
        Actor actor,
        Matter matter,
        Book book,
        string reference
    )
    {
        if (matter == Matter.Claim)
        {
            var claim = db.FindClaim(actor, book, reference);
            return (book, reference, claim.Payee, claim.Owner);
        }

        var invoice = db.FindInvoice(actor, reference);
        return (invoice.Book, invoice.Number, invoice.Sc, null);
    }

    private static void Add(Change change, DisputeNote note, IEnumerable<InputFile> files)
    {
        change.Add(note);
        foreach (
            var file in files
                .Select(file => new DisputeFile(note.Dispute, note.Serial, change.AddFile(file.Content), file.Name))
                .DistinctBy(file => file.Sha256)
        )
        {
            change.Add(file);
        }
    }
}
