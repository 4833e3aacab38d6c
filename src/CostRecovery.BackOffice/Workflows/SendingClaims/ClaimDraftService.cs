using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Workflows.SendingClaims;

/// <summary>A draft as its form shows it.</summary>
public sealed record DraftDetails(ClaimDraft Draft, IReadOnlyDictionary<string, string> Texts)
{
    public IReadOnlyList<DraftFileName> Files { get; init; } = [];

    /// <summary>The month of an emissions cost, if what was typed is one.</summary>
    public YearMonth? Month => new TypedValues(Texts).Get(Columns.Optional("month", Values.Month, help: ""));
}

public sealed record DraftFileName(string Field, string Sha256, string Name);

/// <summary>
/// Keeps claims that are not sent yet. An SC's draft is seen by those of its users who could send it, and never by the
/// ISO. A clerk's is that clerk's alone, so that nobody verifies a claim that they helped to enter.
/// </summary>
public sealed class ClaimDraftService(Office office)
{
    public const string FilesField = "files";
    public const string PortfolioField = "portfolio";

    private const int MostDraftsEach = 100;
    private const int MostMegabytesEach = 200;
    private const int LongestText = 1000;

    /// <summary>A form has its draft's id before it is saved, so that saving it twice makes one draft.</summary>
    public static string NewId() => Guid.NewGuid().ToString("N");

    /// <summary>The unsent ones, the latest first.</summary>
    public IReadOnlyList<DraftDetails> List(Actor actor) =>
        office.Books.Read(db =>
        {
            var unsent = Visible(db, actor).Where(draft => draft.SentAs == null);
            return unsent.OrderByDescending(draft => draft.Recorded).ToList().ConvertAll(draft => DetailsOf(db, draft));
        });

    /// <summary>Null if none was saved under that id, or it is not the user's to see.</summary>
    public DraftDetails? Find(Actor actor, Book book, string id) =>
        office.Books.Read(db => Find(db, actor, book, id) is { } draft ? DetailsOf(db, draft) : null);

    /// <summary>The saved files that the form still wants.</summary>
    public IReadOnlyList<InputFile> SavedFiles(
        Actor actor,
        Book book,
        string id,
        string field,
        IReadOnlyList<string> hashes
    )
    {
        InputFile Read(BooksContext db, string sha256)
        {
            var file = Find(db, actor, book, id) is null
                ? null
                : FilesOf(db, id).SingleOrDefault(each => each.Field == field && each.Sha256 == sha256);
            return file is null
                ? throw new ConflictException("A file is no longer saved with this draft. Choose it again.")
                : new InputFile(file.FileName, file.Content);
        }

        return hashes.Count == 0
            ? []
            : office.Books.Read(db => hashes.Distinct().Select(hash => Read(db, hash)).ToList());
    }

    /// <summary>Stores the form as it is, right or wrong, in place of what was saved under its id.</summary>
    public void Save(Book book, string id, Submission form) => office.Books.Write(form.Sender.Name, change =>
        {
            var sender = form.Sender;
            var earlier = FindToChange(change.Db, sender, book, id);
            RefuseIfSent(earlier);
            var texts = TextsToKeep(book, form);
            var owner = sender.Owner ?? OwnerOfUnit(change.Db, sender, texts) ?? OwnerKept(earlier, texts);

            Remove(change, id);
            RequireRoom(change.Db, form);
            var fields = JsonSerializer.Serialize(texts);
            change.Add(new ClaimDraft(id, book, ScOf(sender), owner, fields, change.Author, change.Now));
            AddFiles(change, id, FilesField, form.Attachments);
            AddFiles(change, id, PortfolioField, form.Portfolio);
        });

    /// <summary>Deleting one that is gone already is no error.</summary>
    public void Delete(Actor actor, Book book, string id) => office.Books.Write(actor.Name, change =>
        {
            RefuseIfSent(FindToChange(change.Db, actor, book, id));
            Remove(change, id);
        });

    /// <summary>Sends the form, and ends any draft of it in the same transaction. Gives the claim's id.</summary>
    public string Send(Book book, string id, Submission form) => office.Books.Write(form.Sender.Name, change =>
        {
            var draft = FindToChange(change.Db, form.Sender, book, id);
            if (draft?.SentAs is { } sent)
            {
                return sent;
            }

            var claim = new FormDesk(office).Enter(change, Tables.OfClaims(book), form, isTrial: false).Id;
            if (draft is not null)
            {
                Remove(change, id);
                change.Add(draft with { Fields = "{}", SentAs = claim });
            }

            return claim;
        });

    private static string? ScOf(Actor actor) => actor.IsStaff ? null : actor.Sc;

    private static IQueryable<ClaimDraft> Visible(BooksContext db, Actor actor)
    {
        if (!actor.Is(Who.Senders))
        {
            throw new ForbiddenException("Your role sends no claims.");
        }

        var drafts = db.Table<ClaimDraft>();
        return actor.IsStaff
            ? drafts.Where(draft => draft.Sc == null && draft.Author == actor.Name)
            : drafts
                .Where(draft => draft.Sc != null && draft.Sc == actor.Sc)
                .Where(draft => actor.Owner == null || draft.Owner == actor.Owner);
    }

    private static ClaimDraft? Find(BooksContext db, Actor actor, Book book, string id) =>
        Guid.TryParseExact(id, "N", out _)
            ? Visible(db, actor).SingleOrDefault(draft => draft.Id == id && draft.Book == book)
            : throw NoSuchDraft();

    /// <summary>Null if the id is free. Someone else's draft is refused.</summary>
    private static ClaimDraft? FindToChange(BooksContext db, Actor actor, Book book, string id)
    {
        var own = Find(db, actor, book, id);
        return own is null && db.Table<ClaimDraft>().Any(draft => draft.Id == id) ? throw NoSuchDraft() : own;
    }

    private static NotFoundException NoSuchDraft() => new("There is no such draft.");

    private static void RefuseIfSent(ClaimDraft? draft)
    {
        if (draft?.SentAs is { } claim)
        {
            throw new ConflictException($"This draft was sent already, as claim {claim}.");
        }
    }

    private static IQueryable<ClaimDraftFile> FilesOf(BooksContext db, string id) =>
        db.Table<ClaimDraftFile>().Where(file => file.Draft == id);

    private static DraftDetails DetailsOf(BooksContext db, ClaimDraft draft)
    {
        var files = FilesOf(db, draft.Id).OrderBy(file => file.FileName);
        return new DraftDetails(draft, TextsOf(draft))
        {
            Files = [.. files.Select(file => new DraftFileName(file.Field, file.Sha256, file.FileName))],
        };
    }

    private static Dictionary<string, string> TextsToKeep(Book book, Submission form)
    {
        var columns = Tables.OfClaims(book).ColumnsFor(form.Sender).Select(column => column.Name);
        var names = columns.Append(ClaimCopies.CopyOf).ToHashSet();
        var texts = form.Texts.Where(text => names.Contains(text.Key)).ToDictionary();
        if (texts.FirstOrDefault(text => text.Value.Length > LongestText).Key is { } tooLong)
        {
            throw TypedValues.Mistake(tooLong, $"is over {LongestText} characters long");
        }

        return texts;
    }

    /// <summary>Null unless the form names one of the sender's units, and that has had one owner.</summary>
    private string? OwnerOfUnit(BooksContext db, Actor sender, Dictionary<string, string> texts)
    {
        var rows = new Holdings(sender, db, office.Today).EverHeld;
        var owners = rows.Where(unit => unit.Id == UnitIn(texts)).Select(unit => unit.Owner);
        return owners.Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>A draft that a colleague turns to another unit may now hold a rival's figures.</summary>
    private static string? OwnerKept(ClaimDraft? earlier, Dictionary<string, string> texts)
    {
        var isSameUnit = earlier is not null && UnitIn(TextsOf(earlier)) == UnitIn(texts);
        return isSameUnit ? earlier?.Owner : null;
    }

    private static string UnitIn(Dictionary<string, string> texts) => texts.GetValueOrDefault("unit", "");

    private static Dictionary<string, string> TextsOf(ClaimDraft draft) =>
        JsonSerializer.Deserialize<Dictionary<string, string>>(draft.Fields)!;

    /// <summary>Drafts never expire, so nobody may fill the disk with them.</summary>
    private static void RequireRoom(BooksContext db, Submission form)
    {
        var own = db.Table<ClaimDraft>().Where(draft => draft.Author == form.Sender.Name && draft.SentAs == null);
        if (own.Count() >= MostDraftsEach)
        {
            throw new RefusedException(
                $"You have {MostDraftsEach} drafts. Send or delete one before you save another."
            );
        }

        var saved = db.Table<ClaimDraftFile>().Where(file => own.Any(draft => draft.Id == file.Draft));
        var bytes = saved.Sum(file => (long)file.Content.Length);
        bytes += form.Attachments.Concat(form.Portfolio).Sum(file => file.Content.LongLength);
        if (bytes > MostMegabytesEach * 1_000_000L)
        {
            throw new RefusedException(
                $"Your drafts may hold {MostMegabytesEach} MB of files. Send or delete one first."
            );
        }
    }

    private static void AddFiles(Change change, string id, string field, IEnumerable<InputFile> files)
    {
        var rows = files.Select(file => new ClaimDraftFile(
            id,
            field,
            Files.HashOf(file.Content),
            file.Name,
            file.Content
        ));
        foreach (var row in rows.DistinctBy(file => file.Sha256))
        {
            change.AddLarge(row);
        }
    }

    private static void Remove(Change change, string id)
    {
        change.Edit(FilesOf(change.Db, id), files => files.ExecuteDelete());
        change.Edit(change.Db.Table<ClaimDraft>().Where(draft => draft.Id == id), drafts => drafts.ExecuteDelete());
    }
}
