namespace CostRecovery.Tests.Released;

/// <summary>What each release left in tests/released. See docs/releases.md.</summary>
internal static class Releases
{
    private static readonly string Root = Path.Combine(Repository, "tests", "released");

    public static IEnumerable<string> All =>
        Directory.GetDirectories(Root, "format-*").Select(folder => Path.GetFileName(folder)).Order();

    public static string PathOf(string release, params string[] parts) => Path.Combine([Root, release, .. parts]);

    /// <summary>A text file's lines, without blank ones and comments.</summary>
    public static List<string> Lines(string release, params string[] parts) =>
        [.. File.ReadLines(PathOf(release, parts)).Where(line => line.Length > 0 && !line.StartsWith('#'))];
}
