using System.IO.Compression;
using System.Text.Json;

namespace CostRecovery.Tests.Released;

/// <summary>What a release said about a set of books that it wrote.</summary>
/// <param name="Now">Its clock, when it said so.</param>
/// <param name="Issuing">Commands that write files under out/.</param>
/// <param name="Issued">The SHA-256 of each such file, by its path under out/.</param>
internal sealed record Manifest(
    DateTimeOffset Now,
    IReadOnlyList<string> Settings,
    IReadOnlyDictionary<string, string> Secrets,
    IReadOnlyList<Printed> Printed,
    IReadOnlyList<string[]> Issuing,
    IReadOnlyDictionary<string, string> Issued
)
{
    public static Manifest Read(string archive)
    {
        using var zip = ZipFile.OpenRead(archive);
        using var json = zip.GetEntry("manifest.json")!.Open();
        return JsonSerializer.Deserialize<Manifest>(json, JsonSerializerOptions.Web)!;
    }
}

internal sealed record Printed(string[] Args, string Output)
{
    public string Command => string.Join(' ', Args);
}

/// <summary>Something that a release printed, and that a later one changes on purpose.</summary>
/// <param name="Command">How the commands that print it begin.</param>
internal sealed record CorrectedResult(string Command, string Was, string Now, string Reason)
{
    public static List<CorrectedResult> Of(string release)
    {
        var json = File.ReadAllText(Releases.PathOf(release, "corrected.json"));
        return JsonSerializer.Deserialize<List<CorrectedResult>>(json, JsonSerializerOptions.Web)!;
    }

    public Printed ApplyTo(Printed printed) =>
        printed.Command.StartsWith(Command, StringComparison.Ordinal)
            ? printed with
            {
                Output = printed.Output.Replace(Was, Now, StringComparison.Ordinal),
            }
            : printed;
}
