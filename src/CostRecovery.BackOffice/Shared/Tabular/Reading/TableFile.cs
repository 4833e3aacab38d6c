using System.IO.Compression;
using System.Security.Cryptography;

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
    private const int BufferSize = 1 << 16;

    /// <summary>It was found in a folder, and may be something other than a table.</summary>
    public bool MayBeNoTable { get; init; }

    /// <summary>By its content, whatever its name says.</summary>
    public FileForm Form
    {
        get
        {
            var start = Start();
            if (CompoundFile.Begins(start))
            {
                return OldWorkbookParts.IsWorkbook(this) ? FileForm.Workbook : FileForm.OtherSpreadsheet;
            }

            return start switch
            {
                [(byte)'P', (byte)'K', 3 or 5, 4 or 6] => FormOfZip(),

                // Excel 2 to 4, which would pass for UTF-16.
                [9, 0 or 2 or 4, 4 or 6, 0] => FileForm.OtherSpreadsheet,
                _ => FileForm.Text,
            };
        }
    }

    /// <summary>For a workbook: whether it is an .xls.</summary>
    public bool IsOldWorkbook => CompoundFile.Begins(Start());

    public static TableFile Of(InputFile file) =>
        new(file.Name, file.Content.Length, () => new MemoryStream(file.Content, writable: false));

    public static TableFile At(string path)
    {
        var file = new FileInfo(path);
        var written = File.GetLastWriteTimeUtc(path);

        // A pipe has no length, and can be read only once.
        if (file.Length == 0 || file.LinkTarget is not null)
        {
            var content = new Lazy<byte[]>(() => Bounded(File.OpenRead(path), path, ImportLimits.FileMegabytes));
            return new(path, 0, () => new MemoryStream(content.Value, writable: false));
        }

        return new(path, file.Length, () => OpenUnchanged(path, written));
    }

    public string Sha256()
    {
        using var stream = Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    public byte[] ReadAll(int limitMegabytes) => Bounded(Within(limitMegabytes).Open(), Name, limitMegabytes);

    public TableFile Within(int limitMegabytes)
    {
        if (Length > limitMegabytes * 1_000_000L)
        {
            throw new BadInputException(Problem.TooLarge(Name, limitMegabytes));
        }

        return this;
    }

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
            CheckLimits(zip);
            return zip;
        }
        catch (InvalidDataException)
        {
            zip?.Dispose();
            throw Refusal("this zip or workbook is damaged or cut short");
        }
        catch
        {
            zip?.Dispose();
            throw;
        }
    }

    /// <summary>This zip's files in order of name, without those that an operating system hides in it.</summary>
    public List<TableFile> VisibleEntries()
    {
        using var zip = OpenZip();
        return zip
            .Entries.Index()
            .Where(entry => IsVisibleFile(entry.Item))
            .OrderBy(entry => entry.Item.FullName, StringComparer.Ordinal)
            .Select(entry => Entry(entry.Index, entry.Item))
            .ToList();
    }

    public TableFile Entry(int index, ZipArchiveEntry entry) =>
        new($"{Name}/{entry.FullName.Replace('\\', '/')}", entry.Length, () => OpenEntry(index));

    /// <summary>One file of this zip. Damage in it is refused when the reading comes to it.</summary>
    public Stream OpenEntry(int index)
    {
        var zip = OpenZip();
        return new EntryStream(this, zip, zip.Entries[index]);
    }

    public BadInputException Refusal(string cause, int? row = null) => new(Problem.InFile(Name, cause, row));

    public BadInputException TooManyValues(int row) =>
        Refusal($"the row has more than {ImportLimits.Columns:N0} values", row);

    public BadInputException ValueTooLong(int index, int row) =>
        Refusal($"value {index + 1} is longer than {ImportLimits.FieldLength:N0} characters", row);

    private static bool IsVisibleFile(ZipArchiveEntry entry) =>
        entry.Name.Length > 0 && !entry.FullName.Split('/', '\\').Any(part => part is ['.', not '.', ..] or "__MACOSX");

    private byte[] Start()
    {
        var start = new byte[4];
        using var stream = Open();
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start;
    }

    private FileForm FormOfZip()
    {
        using var zip = OpenZip();
        bool Holds(string name) => zip.GetEntry(name) is not null;

        if (Holds("xl/workbook.xml"))
        {
            return FileForm.Workbook;
        }

        return Holds("content.xml") || Holds("xl/workbook.bin") ? FileForm.OtherSpreadsheet : FileForm.Zip;
    }

    private void CheckLimits(ZipArchive zip)
    {
        if (zip.Entries.Count > ImportLimits.FilesInZip)
        {
            throw Refusal($"it holds more than {ImportLimits.FilesInZip:N0} files");
        }

        if (zip.Entries.Sum(entry => (decimal)entry.Length) > ImportLimits.UnpackedMegabytes * 1_000_000L)
        {
            throw Refusal($"it unpacks to more than {ImportLimits.UnpackedMegabytes:N0} MB");
        }

        if (zip.Entries.Any(entry => entry.IsEncrypted))
        {
            throw Refusal("it is protected by a password. Save it without one");
        }
    }

    private static FileStream OpenUnchanged(string path, DateTime written)
    {
        if (File.GetLastWriteTimeUtc(path) != written)
        {
            throw new BadInputException(Problem.InFile(path, "the file changed while it was read"));
        }

        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferSize);
    }

    private static byte[] Bounded(Stream stream, string name, int limitMegabytes)
    {
        using (stream)
        {
            var all = new MemoryStream();
            var part = new byte[BufferSize];
            int read;
            while ((read = stream.Read(part)) > 0)
            {
                if (all.Length + read > limitMegabytes * 1_000_000L)
                {
                    throw new BadInputException(Problem.TooLarge(name, limitMegabytes));
                }

                all.Write(part, 0, read);
            }

            return all.ToArray();
        }
    }

    /// <summary>Closes its zip with it.</summary>
    private sealed class EntryStream(TableFile file, ZipArchive zip, ZipArchiveEntry entry) : ZipEntryStream(entry)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            try
            {
                return base.Read(buffer, offset, count);
            }
            catch (InvalidDataException)
            {
                throw file.Refusal($"{Spelling.Quote(Name)} in it is damaged, or packed in a way that is not read");
            }
        }

        protected override void Dispose(bool disposing)
        {
            base.Dispose(disposing);
            zip.Dispose();
        }
    }
}
