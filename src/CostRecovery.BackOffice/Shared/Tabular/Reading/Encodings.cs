using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

internal static class Encodings
{
    private const int Part = 1 << 16;

    // Windows-1252 has no letters for these, so a file that holds one is in some other code page.
    private static readonly SearchValues<byte> Unassigned = SearchValues.Create(0x81, 0x8D, 0x8F, 0x90, 0x9D);

    public static Encoding Named(string name)
    {
        if (CodePagesEncodingProvider.Instance.GetEncoding(name) is { } codePage)
        {
            return codePage;
        }

        var builtIn = Array.Find(Encoding.GetEncodings(), each =>
            each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return builtIn?.GetEncoding()
            ?? throw new FormatException("is no encoding, such as utf-8, windows-1250 or macintosh");
    }

    /// <summary>
    /// A mark says which it is. UTF-16 without one shows by its zero bytes. Otherwise it is UTF-8 if all of it is, and
    /// else Windows-1252.
    /// </summary>
    public static Encoding Of(TableFile file, Encoding? asked)
    {
        using var stream = file.Open();
        var bytes = new byte[Part];
        var length = stream.ReadAtLeast(bytes, Part, throwOnEndOfStream: false);
        if (ShownByStart(bytes.AsSpan(0, length)) is { } shown)
        {
            return Strict(shown);
        }

        var scan = Scan(file, stream, bytes, length);
        return Strict(asked ?? Choose(file, scan));
    }

    public static Encoding? ShownByStart(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>Reads on to the end from the part that is in <paramref name="bytes"/>.</summary>
    private static ByteScan Scan(TableFile file, Stream stream, byte[] bytes, int length)
    {
        var scan = new ByteScan();
        var chars = new char[Part];
        var line = 1;
        while (length > 0)
        {
            var part = bytes.AsSpan(0, length);
            RefuseZeros(file, part, line);

            var used = length;
            if (!Ascii.IsValid(part))
            {
                var status = Utf8.ToUtf16(
                    part,
                    chars,
                    out var validBytes,
                    out var letters,
                    replaceInvalidSequences: false,
                    isFinalBlock: length < Part
                );
                scan.HasUtf8Letters |= scan.FirstInvalidLine is null && letters < validBytes;
                scan.HasUtf8Letters |= HasUtf8Accent(part);
                scan.HasUnassigned |= part.ContainsAny(Unassigned);
                if (status == OperationStatus.InvalidData)
                {
                    scan.FirstInvalidLine ??= line + part[..validBytes].Count((byte)'\n');
                }
                else if (status == OperationStatus.NeedMoreData)
                {
                    used = validBytes;
                }
            }

            line += part[..used].Count((byte)'\n');

            // A letter that the end of the part has cut in two begins the next.
            var carried = length - used;
            part[used..].CopyTo(bytes);
            length = carried + stream.ReadAtLeast(bytes.AsSpan(carried), Part - carried, throwOnEndOfStream: false);
        }

        return scan;
    }

    private static void RefuseZeros(TableFile file, ReadOnlySpan<byte> part, int firstLine)
    {
        var zero = part.IndexOf((byte)0);
        if (zero < 0)
        {
            return;
        }

        var line = firstLine + part[..zero].Count((byte)'\n');
        var isOtherwiseText = line > 1 && !part.ContainsAnyInRange((byte)1, (byte)8);
        throw isOtherwiseText
            ? file.Refusal(
                "the row holds a NUL character, which no text has. Take it out, or export the file again",
                line
            )
            : file.Refusal("this is neither a text file nor a workbook: save it as CSV or xlsx");
    }

    /// <summary>In Windows-1252 it would be a pair like Ã©, which nobody writes.</summary>
    private static bool HasUtf8Accent(ReadOnlySpan<byte> part)
    {
        while (part.IndexOf((byte)0xC3) is >= 0 and var lead)
        {
            part = part[(lead + 1)..];
            if (part is [>= 0x80 and <= 0xBF, ..])
            {
                return true;
            }
        }

        return false;
    }

    private static Encoding Choose(TableFile file, ByteScan scan)
    {
        if (scan.FirstInvalidLine is null)
        {
            return Encoding.UTF8;
        }

        if (scan.HasUtf8Letters || scan.HasUnassigned)
        {
            throw file.Refusal(
                "the text is neither UTF-8 nor Windows-1252, so its letters cannot be told. "
                    + "Save it as CSV UTF-8, or give --encoding",
                scan.FirstInvalidLine
            );
        }

        return InputFile.Windows1252;
    }

    private static Encoding Strict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }

    private sealed class ByteScan
    {
        /// <summary>The first line that is not UTF-8.</summary>
        public int? FirstInvalidLine { get; set; }

        /// <summary>A letter of several bytes came before that line, or an accented one anywhere.</summary>
        public bool HasUtf8Letters { get; set; }

        public bool HasUnassigned { get; set; }
    }
}
