using System.IO.Compression;

namespace CostRecovery.Tests.Released;

/// <summary>A scratch copy of books that a release wrote, with that release's settings and clock.</summary>
internal sealed class ReleasedBooks : IDisposable
{
    private readonly string release;

    private ReleasedBooks(string release, string name, string provider, PostgreSqlServer server)
    {
        this.release = release;
        var archive = Releases.PathOf(release, $"{name}-{provider}.zip");
        Manifest = Manifest.Read(archive);
        ConnectionString = provider == "PostgreSql" ? server.CreateDatabase() : null;

        Office = new TestOffice("Sqlite:");
        Office.Clock.Reset(Instant.FromDateTimeOffset(Manifest.Now));
        Office.Set.AddRange(Manifest.Settings);
        Office.Set.AddRange([$"Database:Provider={provider}", $"ConnectionStrings:CostRecovery={ConnectionString}"]);
        ZipFile.ExtractToDirectory(archive, Unpacked());
    }

    public TestOffice Office { get; }

    public Manifest Manifest { get; }

    /// <summary>Null on SQLite.</summary>
    public string? ConnectionString { get; }

    /// <summary>What the release printed, with the corrections that later releases have recorded.</summary>
    public IEnumerable<Printed> Printed
    {
        get
        {
            var corrections = CorrectedResult.Of(release);
            return Manifest.Printed.Select(printed =>
                corrections.Aggregate(printed, (soFar, correction) => correction.ApplyTo(soFar))
            );
        }
    }

    /// <summary>The database and the data folder as the release left them.</summary>
    public static ReleasedBooks AsLeft(string release, string name, string provider, PostgreSqlServer server)
    {
        var books = new ReleasedBooks(release, name, provider, server);
        Directory.Move(books.Unpacked("data"), books.Office.Data);
        if (books.ConnectionString is not null)
        {
            PostgreSqlServer.Execute(books.ConnectionString, File.ReadAllText(books.Unpacked("dump.sql")));
        }

        return books;
    }

    /// <summary>The release's backup in an empty database, with the key to bank details put back.</summary>
    public static ReleasedBooks Restored(string release, string name, string provider, PostgreSqlServer server)
    {
        var books = new ReleasedBooks(release, name, provider, server);
        books.Office.Do("restore", books.Unpacked("backup.zip"));
        books.Office.Set.Add($"Bank:KeyFile={books.Unpacked("data/keys/bank.key")}");
        return books;
    }

    public void Dispose() => Office.Dispose();

    private string Unpacked(string path = "") => Path.Combine(Office.Folder, "unpacked", path);
}
