using System.IO.Compression;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

internal enum FileForm
{
    Text,
    Workbook,
    Zip,
    OtherSpreadsheet,
}

/// <summary>A file that may be too large to hold, and so is opened again for each pass over it.</summary>
internal sealed record TableFile(string Name, long Length, Func<Stream> Open)
{
    /// <summary>It was found in a folder, and may be something other than a table.</summary>
    public bool MayBeNoTable { get; init; }

    /// <summary>By its content, whatever its name says.</summary>
    public FileForm Form
    {
        get
        {
            var start = new byte[4];
            using (var stream = Open())
            {
                stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            }

            if (start is not [(byte)'P', (byte)'K', 3 or 5, 4 or 6])
            {
                return start is [0xD0, 0xCF, 0x11, 0xE0] ? FileForm.OtherSpreadsheet : FileForm.Text;
            }

            using var zip = OpenZip();
            return zip.GetEntry("xl/workbook.xml") is not null ? FileForm.Workbook
                : (zip.GetEntry("content.xml") ?? zip.GetEntry("xl/workbook.bin")) is not null
                    ? FileForm.OtherSpreadsheet
                : FileForm.Zip;
        }
    }

    public static TableFile Of(InputFile file) =>
        new(file.Name, file.Content.Length, () => new MemoryStream(file.Content, writable: false));

    public static TableFile At(string path)
    {
        var (file, written) = (new FileInfo(path), File.GetLastWriteTimeUtc(path));

        // A pipe has no length, and can be read only once.
        if (file.Length == 0 || file.LinkTarget is not null)
        {
            var content = new Lazy<byte[]>(() => Bounded(File.OpenRead(path), path, ImportLimits.FileMegabytes));
            return new(path, 0, () => new MemoryStream(content.Value, writable: false));
        }

        return new(path, file.Length, () =>
            File.GetLastWriteTimeUtc(path) == written
                ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16)
                : throw new BadInputException(new Problem(path, null, null, "the file changed while it was read"))
        );
    }

    public string Sha256()
    {
        using var stream = Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    public byte[] ReadAll(int limitMegabytes) => Bounded(Within(limitMegabytes).Open(), Name, limitMegabytes);

    public TableFile Within(int limitMegabytes) =>
        Length <= limitMegabytes * 1_000_000L ? this : throw Refusal($"the file is larger than {limitMegabytes} MB");

    public Stream OpenSeekable()
    {
        var stream = Open();
        return stream.CanSeek
            ? stream
            : new MemoryStream(Bounded(stream, Name, ImportLimits.WorkbookMegabytes), writable: false);
    }

    /// <summary>The sizes that a zip declares can be trusted, since no entry is read past its own.</summary>
    public ZipArchive OpenZip()
    {
        ZipArchive? zip = null;
        try
        {
            zip = new ZipArchive(Within(ImportLimits.FileMegabytes).OpenSeekable());
            return zip.Entries.Count > ImportLimits.FilesInZip
                    ? throw Refusal($"it holds more than {ImportLimits.FilesInZip:N0} files")
                : zip.Entries.Sum(entry => (decimal)entry.Length) > ImportLimits.UnpackedMegabytes * 1_000_000L
                    ? throw Refusal($"it unpacks to more than {ImportLimits.UnpackedMegabytes:N0} MB")
                : zip.Entries.Any(entry => entry.IsEncrypted)
                    ? throw Refusal("it is protected by a password. Save it without one")
                : zip;
        }
        catch (Exception error)
        {
            zip?.Dispose();
            throw error is InvalidDataException ? Refusal("this zip or workbook is damaged or cut short") : error;
        }
    }

    public TableFile Entry(int index, ZipArchiveEntry entry) =>
        new($"{Name}/{entry.FullName.Replace('\\', '/')}", entry.Length, () => new ZipEntryStream(this, index));

    public BadInputException Refusal(string cause, int? row = null) => new(new Problem(Name, row, null, cause));

    private static byte[] Bounded(Stream stream, string name, int limitMegabytes)
    {
        using (stream)
        {
            var (all, part) = (new MemoryStream(), new byte[1 << 16]);
            for (int read; (read = stream.Read(part)) > 0; )
            {
                all.Write(
                    part,
                    0,
                    all.Length + read <= limitMegabytes * 1_000_000L
                        ? read
                        : throw new BadInputException(
                            new Problem(name, null, null, $"the file is larger than {limitMegabytes} MB")
                        )
                );
            }

            return all.ToArray();
        }
    }
}
