using System.Security.Cryptography;

namespace CostRecovery.Tests.Released;

/// <summary>Stored books name the migrations that made them, and later ones start from what those did.</summary>
public class MigrationTests
{
    /// <summary>Each released file's SHA-256 by its path, from lines as sha256sum writes them.</summary>
    private static readonly Dictionary<string, string> Hashes = Releases
        .All.SelectMany(release => Releases.Lines(release, "migrations.sha256"))
        .Distinct()
        .Select(line => line.Split("  "))
        .ToDictionary(parts => parts[1], parts => parts[0]);

    [Theory]
    [InlineData("Sqlite")]
    [InlineData("PostgreSql")]
    [InlineData("SqlServer")]
    public void Released_migrations_are_unchanged_and_come_before_any_other(string provider)
    {
        var folder = $"db/{provider}/Migrations/";
        var released = Hashes.Keys.Where(path => path.StartsWith(folder, StringComparison.Ordinal)).ToList();
        var today = Directory
            .GetFiles(Path.Combine(Repository, folder), "*_*.cs")
            .Select(file => folder + Path.GetFileName(file))
            .Order(StringComparer.Ordinal);

        Assert.NotEmpty(released);
        Assert.Equal(released.Order(StringComparer.Ordinal), today.Take(released.Count));
        Assert.All(released, path => Assert.Equal(Hashes[path], HashOf(path)));
    }

    private static string HashOf(string path) =>
        Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Path.Combine(Repository, path))));
}
