using System.Text.Json;

namespace CostRecovery.BackOffice.Importing.Reading;

/// <summary>
/// Named layouts. Staff share theirs, and a generator's user has its own, since a layout can name units and SCs.
/// </summary>
public static class Profiles
{
    /// <summary>It is kept among the options, and a layout passes over it.</summary>
    private const string HeaderEntry = "header";

    public static Column<string?> Use { get; } =
        Columns.OptionalText(
            "profile",
            Values.Id,
            "Reads with the options saved under this name. Others that you give are laid over them"
        );

    public static Column<string?> SaveAs { get; } =
        Columns.OptionalText(
            "save_profile",
            Values.Id,
            "Saves the options under this name, once the files are stored with them"
        );

    public static IReadOnlyList<string> Names(Office office, Actor? actor) =>
        office.Books.Read(db => All(db, actor).Select(profile => profile.Name).ToList());

    public static Layout Find(Office office, Actor? actor, string name) =>
        office.Books.Read(db =>
        {
            var found = All(db, actor)
                .FirstOrDefault(profile => profile.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new RefusedException($"There is no profile '{name}'. The profiles report lists them.");
            return LayoutOf(found);
        });

    /// <summary>The one saved last under each name.</summary>
    internal static IEnumerable<ImportProfile> All(BooksContext db, Actor? actor)
    {
        var keeper = KeeperOf(actor);
        return db.Table<ImportProfile>()
            .Where(profile => profile.Keeper == keeper)
            .OrderByDescending(profile => profile.Id)
            .AsEnumerable()
            .DistinctBy(profile => profile.Name, StringComparer.OrdinalIgnoreCase)
            .OrderBy(profile => profile.Name, StringComparer.OrdinalIgnoreCase);
    }

    internal static Layout LayoutOf(ImportProfile profile) => new(TextsOf(profile));

    /// <summary>That of the file which it was saved from, if it is known.</summary>
    internal static string? HeaderOf(ImportProfile profile) =>
        TextsOf(profile).GetValueOrDefault(HeaderEntry) is { Length: > 0 } header ? header : null;

    internal static void Save(Change change, Actor? actor, string name, Layout layout, string? header)
    {
        var texts = new Dictionary<string, string>(layout.Texts) { [HeaderEntry] = header ?? "" };
        var options = JsonSerializer.Serialize(texts);
        change.Add(new ImportProfile(name, KeeperOf(actor), options, change.Author, change.Now));
        change.Log("save profile", $"{name}: {layout}");
    }

    private static Dictionary<string, string> TextsOf(ImportProfile profile) =>
        JsonSerializer.Deserialize<Dictionary<string, string>>(profile.Options)!;

    private static string KeeperOf(Actor? actor) => actor is { IsStaff: false } ? actor.Name : "";
}
