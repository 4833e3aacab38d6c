using System.CommandLine.Parsing;
using System.IO.Compression;
using System.Text.RegularExpressions;
using CostRecovery.App.Commands;
using NodaTime.Testing;

namespace CostRecovery.Tests.Released;

/// <summary>The working folder and the environment belong to the whole process.</summary>
[CollectionDefinition(nameof(NothingElseRunning), DisableParallelization = true)]
public sealed class NothingElseRunning;

/// <summary>The commands that a release's manual showed still run, as it showed them, on its own samples.</summary>
[Collection(nameof(NothingElseRunning))]
public sealed partial class ManualCommandTests : IDisposable
{
    private readonly FakeClock clock = new(Instant.FromUtc(2026, 12, 20, 19, 0));
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("costrecovery-");
    private readonly string folderBefore = Environment.CurrentDirectory;
    private readonly Dictionary<string, string?> variablesBefore = [];

    public static TheoryData<string> EachRelease => [.. Releases.All];

    [Theory]
    [MemberData(nameof(EachRelease))]
    public async Task They_all_succeed(string release)
    {
        var samples = Releases.PathOf(release, "samples.zip");
        await ZipFile.ExtractToDirectoryAsync(samples, scratch.FullName, TestContext.Current.CancellationToken);
        Environment.CurrentDirectory = scratch.FullName;

        foreach (var line in Releases.Lines(release, "manual.txt"))
        {
            var words = CommandLineParser.SplitCommandLine(line).SelectMany(ExpandBraces).ToArray();
            if (words[0] == "export")
            {
                Array.ForEach(words[1..], Export);
                continue;
            }

            using var error = new StringWriter();
            var args = words.Skip(1).TakeWhile(word => word != ">").ToArray();
            var exit = await CommandLine.RunAsync(args, new Terminal(Stream.Null, error, clock));
            Assert.True(exit == 0, $"{line}\nexited {exit}: {error}");
        }
    }

    public void Dispose()
    {
        foreach (var (name, value) in variablesBefore)
        {
            Environment.SetEnvironmentVariable(name, value);
        }

        Environment.CurrentDirectory = folderBefore;
        scratch.Delete(recursive: true);
    }

    /// <summary>As a shell turns a{b,c}d into abd and acd.</summary>
    private static IEnumerable<string> ExpandBraces(string word)
    {
        var braces = Braces().Match(word);
        return braces.Success ? braces.Groups[1].Value.Split(',').Select(each => Braces().Replace(word, each)) : [word];
    }

    [GeneratedRegex(@"\{(.*)\}")]
    private static partial Regex Braces();

    private void Export(string assignment)
    {
        var parts = assignment.Split('=', 2);
        variablesBefore.TryAdd(parts[0], Environment.GetEnvironmentVariable(parts[0]));
        Environment.SetEnvironmentVariable(parts[0], parts[1]);
    }
}
