using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using CostRecovery.Data.Ledger;
using CostRecovery.Data.Storage;

namespace CostRecovery.Data.Sealing;

/// <summary>A seal without its contents: what the next one is chained to.</summary>
internal sealed record SealLink(ChainHead Head, byte[] PublicKey, byte[] Signature)
{
    public static SealLink None { get; } = new(ChainHead.Empty, [], []);

    public static SealLink Of(ChangeSeal seal) => new(seal.Head, seal.PublicKey, seal.Signature);

    public bool IsSigned() => SigningKey.Verifies(PublicKey, SealChain.SignedBytes(Head), Signature);
}

/// <summary>The chain of every change's seal, and the tables that it covers.</summary>
public static class SealChain
{
    /// <summary>Stands where a journal seal has its book.</summary>
    public const string Name = "changes";

    /// <summary>The first three are chains themselves. docs/seals.md says why the rest are left out.</summary>
    private static readonly Type[] NotDigested =
    [
        typeof(EntryRow),
        typeof(PostingRow),
        typeof(ChangeSeal),
        typeof(Draft),
        typeof(ClaimDraft),
        typeof(ClaimDraftFile),
        typeof(SignInKey),
        typeof(VerifyOutcome),
    ];

    /// <summary>As verify prints and takes it. This text is what is signed.</summary>
    public static string TextOf(ChainHead head) => $"{Name}:{head}";

    /// <summary>The last seal's head. It is empty if nothing is sealed.</summary>
    public static ChainHead SealHead(this BooksContext db) => db.LastSeal().Head;

    internal static bool Covers(Type record) => !NotDigested.Contains(record);

    internal static IEnumerable<StoredTable> SealedTables(this BooksContext db) =>
        db
            .Model.GetEntityTypes()
            .Select(entity => entity.ClrType)
            .Where(Covers)
            .Select(each => StoredTable.Of(db, each));

    /// <summary>Whether the books hold anything that a seal would cover.</summary>
    internal static bool HasRowsToSeal(this BooksContext db)
    {
        var tables = db.SealedTables().Append(StoredTable.Of(db, typeof(EntryRow)));
        var probes = tables.Select(table => $"EXISTS (SELECT 1 FROM {table.Quoted})");
        using var any = db.Command($"SELECT 1 WHERE {string.Join(" OR ", probes)}");
        return any.ExecuteScalar() is not null;
    }

    /// <summary>Every change asks, so it is spared EF's compiling of a query.</summary>
    internal static SealLink LastSeal(this BooksContext db)
    {
        using var last = db.Command(
            "SELECT sequence, hash, public_key, signature FROM seals WHERE sequence = (SELECT max(sequence) FROM seals)"
        );
        using var row = last.ExecuteReader();
        if (!row.Read())
        {
            return SealLink.None;
        }

        var head = new ChainHead(row.GetInt64(0), row.GetString(1));
        return new SealLink(head, row.GetFieldValue<byte[]>(2), row.GetFieldValue<byte[]>(3));
    }

    internal static bool SealsPassThrough(this BooksContext db, ChainHead head) =>
        head == ChainHead.Empty
        || db.Table<ChangeSeal>().Any(seal => seal.Sequence == head.Length && seal.Hash == head.Hash);

    internal static List<byte[]> KeysOfSeals(this BooksContext db) =>
        db.HasRows(typeof(ChangeSeal)) ? [.. db.Table<ChangeSeal>().Select(seal => seal.PublicKey).Distinct()] : [];

    internal static byte[] SignedBytes(ChainHead head) => Encoding.ASCII.GetBytes(TextOf(head));

    /// <summary>The order of these fields is the stored format, and is set out in docs/seals.md.</summary>
    internal static string HashAfter(this ChangeSeal seal, SealLink previous)
    {
        using var sha256 = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Add(sha256, Encoding.UTF8.GetBytes(previous.Head.Hash));
        Add(sha256, previous.Signature);
        Add(sha256, seal.Sequence);
        Add(sha256, seal.Recorded.ToUnixTimeTicks());
        Add(sha256, Encoding.UTF8.GetBytes(seal.Author));
        Add(sha256, seal.IsOpening ? 1 : 0);
        Add(sha256, seal.Contents);
        Add(sha256, seal.PublicKey);
        return Convert.ToHexStringLower(sha256.GetHashAndReset());
    }

    private static void Add(IncrementalHash sha256, long number)
    {
        Span<byte> bytes = stackalloc byte[sizeof(long)];
        BinaryPrimitives.WriteInt64BigEndian(bytes, number);
        sha256.AppendData(bytes);
    }

    private static void Add(IncrementalHash sha256, byte[] bytes)
    {
        Add(sha256, bytes.Length);
        sha256.AppendData(bytes);
    }
}
