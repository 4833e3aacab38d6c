using System.IO.Compression;
using System.IO.Hashing;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>One file of a zip. .NET does not check an entry's checksum, so a damaged one would unpack to other digits in silence.</summary>
internal sealed class ZipEntryStream : Stream
{
    private readonly TableFile file;
    private readonly ZipArchive zip;
    private readonly ZipArchiveEntry entry;
    private readonly Crc32 checksum = new();
    private Stream? content;

    public ZipEntryStream(TableFile file, int index)
    {
        (this.file, zip) = (file, file.OpenZip());
        entry = zip.Entries[index];
    }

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
        try
        {
            var read = (content ??= entry.Open()).Read(buffer, offset, count);
            checksum.Append(buffer.AsSpan(offset, read));
            return read > 0 || count == 0 || checksum.GetCurrentHashAsUInt32() == entry.Crc32
                ? read
                : throw new InvalidDataException();
        }
        catch (InvalidDataException)
        {
            throw file.Refusal(
                $"{Spelling.Quote(entry.FullName)} in it is damaged, or packed in a way that is not read"
            );
        }
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        content?.Dispose();
        zip.Dispose();
        base.Dispose(disposing);
    }
}
