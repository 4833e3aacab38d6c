using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Forms;

/// <summary>
/// Holds uploads between a preview or a mistake and the final sending, because a browser will not send a file twice.
/// </summary>
public sealed class Drafts(Office office)
{
    private const long MostBytesEach = 200_000_000;
    private static readonly Duration Life = Duration.FromDays(1);

    public IReadOnlyList<Draft> Keep(Actor actor, IReadOnlyList<InputFile> files)
    {
        if (files.Count == 0)
        {
            return [];
        }

        return office.Books.Write(actor.Name, change =>
        {
            DeleteStale(change);
            MakeRoom(change.Db, actor, files.Sum(file => file.Content.LongLength));
            return files.Select(file => Add(change, actor, file)).ToList();
        });
    }

    public IReadOnlyList<Draft> Fetch(Actor actor, IReadOnlyList<string> ids)
    {
        if (ids.Count == 0)
        {
            return [];
        }

        return office.Books.Read(db => ids.Distinct().Select(id => Find(db, actor, id)).ToList());
    }

    private static Draft Add(Change change, Actor actor, InputFile file)
    {
        var draft = new Draft(Guid.NewGuid().ToString("N"), actor.Name, file.Name, file.Content, change.Now);
        change.Add(draft);
        return draft;
    }

    private static Draft Find(BooksContext db, Actor actor, string id) =>
        db.Table<Draft>().SingleOrDefault(draft => draft.Id == id && draft.Author == actor.Name)
        ?? throw new RefusedException("A file that you chose earlier is no longer held. Choose your files again.");

    private static void DeleteStale(Change change)
    {
        var stale = change.Now - Life;
        change.Db.Table<Draft>().Where(draft => draft.Recorded < stale).ExecuteDelete();
    }

    /// <summary>A user's oldest drafts make way, so that nobody can fill the disk with them.</summary>
    private static void MakeRoom(BooksContext db, Actor actor, long newBytes)
    {
        var newestFirst = db.Table<Draft>()
            .Where(draft => draft.Author == actor.Name)
            .OrderByDescending(draft => draft.Recorded)
            .Select(draft => new { draft.Id, draft.Content.Length });
        var bytes = newBytes;
        var surplus = new List<string>();
        foreach (var draft in newestFirst)
        {
            bytes += draft.Length;
            if (bytes > MostBytesEach)
            {
                surplus.Add(draft.Id);
            }
        }

        db.Table<Draft>().Where(draft => surplus.Contains(draft.Id)).ExecuteDelete();
    }
}
