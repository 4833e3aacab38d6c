using System.IO.Compression;
using System.IO.Hashing;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// One file of a zip, which ends in an <see cref="InvalidDataException"/> if it is damaged. .NET does not check an
/// entry's checksum, so a damaged one would unpack to other digits in silence.
/// </summary>
internal class ZipEntryStream(ZipArchiveEntry entry) : Stream
{
    private readonly Crc32 checksum = new();
    private Stream? content;

    public string Name => entry.FullName;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => entry.Length;

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        content ??= entry.Open();
        var read = content.Read(buffer, offset, count);
        checksum.Append(buffer.AsSpan(offset, read));

        var isAtEnd = read == 0 && count > 0;
        if (isAtEnd && checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw new InvalidDataException($"Its {Name} fails its checksum.");
        }

        return read;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        content?.Dispose();
        base.Dispose(disposing);
    }
}
