using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Web;

/// <summary>A form's files: those just chosen, and those held since it was last shown.</summary>
public sealed class Uploads
{
    public const string HeldPrefix = "_held_";

    private const int MostFiles = 200;
    private const int LongestName = 200;

    private readonly List<(string Field, InputFile File, string? DraftId)> files = [];

    public IReadOnlyList<InputFile> In(string field) =>
        [.. files.Where(file => file.Field == field).Select(file => file.File)];

    public IEnumerable<(string Id, string Name)> HeldIn(string field) =>
        files
            .Where(file => file.Field == field && file.DraftId is not null)
            .Select(file => (file.DraftId!, file.File.Name));

    /// <summary>A sender's name for a file is only ever shown and offered back, so it is made safe for that.</summary>
    internal static InputFile Named(string field, string name, byte[] content)
    {
        var plain = string.Concat(
                name[(name.LastIndexOfAny(['/', '\\']) + 1)..]
                    .Where(letter =>
                        char.GetUnicodeCategory(letter)
                            is not (
                                System.Globalization.UnicodeCategory.Control
                                or System.Globalization.UnicodeCategory.Format
                            )
                    )
            )
            .Trim();
        return plain.Length is 0 or > LongestName
                ? throw TypedValues.Mistake(field, $"needs file names of 1 to {LongestName} characters")
            : content.Length == 0 ? throw TypedValues.Mistake(field, $"has an empty file, {plain}")
            : new InputFile(plain, content);
    }

    internal async Task ReadAsync(IFormCollection form, Drafts drafts, Actor actor)
    {
        foreach (var (name, ids) in form.Where(field => field.Key.StartsWith(HeldPrefix, StringComparison.Ordinal)))
        {
            files.AddRange(
                drafts
                    .Fetch(actor, [.. ids.OfType<string>()])
                    .Select(draft =>
                        (name[HeldPrefix.Length..], new InputFile(draft.FileName, draft.Content), (string?)draft.Id)
                    )
            );
        }

        if (files.Count + form.Files.Count > MostFiles)
        {
            throw new RefusedException($"One sending may hold {MostFiles} files.");
        }

        foreach (var upload in form.Files)
        {
            using var content = new MemoryStream();
            await upload.CopyToAsync(content);
            var file = Named(upload.Name, upload.FileName, content.ToArray());

            // Choosing a file again, once it is mended, takes the place of the one held.
            files.RemoveAll(held =>
                held.DraftId is not null && held.Field == upload.Name && held.File.Name == file.Name
            );
            files.Add((upload.Name, file, null));
        }
    }

    internal void Hold(Drafts drafts, Actor actor)
    {
        var fresh = files.FindAll(file => file.DraftId is null);
        files.RemoveAll(file => file.DraftId is null);
        files.AddRange(
            fresh.Zip(drafts.Keep(actor, fresh.ConvertAll(file => file.File)), (file, draft) =>
                file with
                {
                    DraftId = draft.Id,
                }
            )
        );
    }
}
