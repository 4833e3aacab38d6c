using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Forms;

/// <summary>Holds uploads between a preview or a mistake and the final sending, because a browser will not send a file twice.</summary>
public sealed class Drafts(Office office)
{
    private const long MostBytesEach = 200_000_000;
    private static readonly Duration Life = Duration.FromDays(1);

    public IReadOnlyList<Draft> Keep(Actor actor, IReadOnlyList<InputFile> files) =>
        files.Count == 0 ? [] : office.Books.Write(actor.Name, change =>
            {
                var (stale, bytes) = (change.Now - Life, files.Sum(file => file.Content.LongLength));
                var drafts = change.Db.Table<Draft>();
                drafts.Where(draft => draft.Recorded < stale).ExecuteDelete();

                // A user's oldest drafts make way, so that nobody can fill the disk with them.
                var surplus = drafts
                    .Where(draft => draft.Author == actor.Name)
                    .OrderByDescending(draft => draft.Recorded)
                    .Select(draft => new { draft.Id, draft.Content.Length })
                    .AsEnumerable()
                    .SkipWhile(draft => (bytes += draft.Length) <= MostBytesEach)
                    .Select(draft => draft.Id)
                    .ToList();
                drafts.Where(draft => surplus.Contains(draft.Id)).ExecuteDelete();

                var kept = files
                    .Select(file => new Draft(
                        Guid.NewGuid().ToString("N"),
                        actor.Name,
                        file.Name,
                        file.Content,
                        change.Now
                    ))
                    .ToList();
                kept.ForEach(draft => change.Add(draft));
                return kept;
            });

    public IReadOnlyList<Draft> Fetch(Actor actor, IReadOnlyList<string> ids) =>
        ids.Count == 0
            ? []
            : office.Books.Read(db =>
                ids.Distinct()
                    .Select(id =>
                        db.Table<Draft>().SingleOrDefault(draft => draft.Id == id && draft.Author == actor.Name)
                        ?? throw new RefusedException(
                            "A file that you chose earlier is no longer held. Choose your files again."
                        )
                    )
                    .ToList()
            );
}
