using System.Security.Cryptography;

namespace CostRecovery.Data.Model;

/// <summary>Attachments and issued documents are kept in the database, under their hashes.</summary>
public static class Files
{
    public static string HashOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>Stores a file's bytes, unless the same bytes are there, and gives their hash.</summary>
    public static string AddFile(this Change change, byte[] content)
    {
        var hash = HashOf(content);
        if (!change.Db.Files.Any(file => file.Sha256 == hash))
        {
            change.Add(new StoredFile(hash, content));
        }

        return hash;
    }

    public static byte[] ReadFile(this BooksContext db, string sha256) =>
        db.IntactFile(sha256)
        ?? throw new RefusedException(
            $"The stored file {sha256} is missing or was altered. Run 'costrecovery verify'."
        );

    public static byte[]? IntactFile(this BooksContext db, string sha256)
    {
        var stored = db.Files.SingleOrDefault(file => file.Sha256 == sha256);
        return stored is not null && HashOf(stored.Content) == sha256 ? stored.Content : null;
    }
}
