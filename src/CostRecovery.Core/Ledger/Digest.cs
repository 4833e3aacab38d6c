using System.Buffers;
using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace CostRecovery.Core.Ledger;

/// <summary>
/// SHA-256 over fields in a fixed byte layout: a number is 8 bytes, big-endian; a text is its UTF-8 length as a number,
/// then its bytes; an absent text is the number -1. JSON is not hashed, because its bytes drift between releases.
/// </summary>
internal sealed class Digest
{
    // Setting a hash up costs more than hashing an entry.
    [ThreadStatic]
    private static IncrementalHash? sha256;

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? spare;

    private readonly ArrayBufferWriter<byte> bytes;

    public Digest()
    {
        // The thread's spare buffer is taken, so that a digest begun before this one finishes gets its own.
        bytes = spare ?? new(512);
        spare = null;
    }

    public Digest Add(long number)
    {
        BinaryPrimitives.WriteInt64BigEndian(bytes.GetSpan(sizeof(long)), number);
        bytes.Advance(sizeof(long));
        return this;
    }

    public Digest Add(string? text)
    {
        var room = bytes.GetSpan(sizeof(long) + Encoding.UTF8.GetMaxByteCount(text?.Length ?? 0));
        var length = Encoding.UTF8.GetBytes(text.AsSpan(), room[sizeof(long)..]);
        BinaryPrimitives.WriteInt64BigEndian(room, text is null ? -1 : length);
        bytes.Advance(sizeof(long) + length);
        return this;
    }

    public Digest Add(Money amount) => Add(amount.Cents);

    public Digest Add(long? number) => number is { } present ? Add(1).Add(present) : Add(0);

    public Digest Add(LocalDate date) => Add(date.Iso());

    public Digest Add(YearMonth month) => Add(month.Iso());

    public Digest Add(Workings workings) => AddEach(workings.Steps, AddStep);

    public Digest AddEach<T>(IReadOnlyList<T> items, Action<Digest, T> add) => AddEach(items, item => add(this, item));

    /// <summary>Nothing may be added afterwards.</summary>
    public string Finish()
    {
        sha256 ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        sha256.AppendData(bytes.WrittenSpan);
        bytes.ResetWrittenCount();
        spare = bytes;
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        sha256.GetHashAndReset(hash);
        return Convert.ToHexStringLower(hash);
    }

    private void AddStep(Working step)
    {
        Add(step.Label).Add(step.Formula).Add(step.Numbers).Add(step.Result).Add(step.Section);
        IReadOnlyList<string>[] rows = step.Table is { } table ? [table.Columns, .. table.Rows] : [];
        AddEach(rows, row => AddEach(row, cell => Add(cell)));
    }

    private Digest AddEach<T>(IReadOnlyList<T> items, Action<T> add)
    {
        Add(items.Count);
        foreach (var item in items)
        {
            add(item);
        }

        return this;
    }
}
