using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

internal static class Encodings
{
    private const int Part = 1 << 16;

    // Windows-1252 has no letters for these, so a file that holds one is in some other code page.
    private static readonly SearchValues<byte> Unassigned = SearchValues.Create(0x81, 0x8D, 0x8F, 0x90, 0x9D);

    public static Encoding Named(string name) =>
        (
            CodePagesEncodingProvider.Instance.GetEncoding(name)
            ?? Encoding
                .GetEncodings()
                .FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?.GetEncoding()
        ) ?? throw new FormatException("is no encoding, such as utf-8, windows-1250 or macintosh");

    /// <summary>A mark says which it is. UTF-16 without one shows by its zero bytes. Otherwise it is UTF-8 if all of it is, and else Windows-1252.</summary>
    public static Encoding Of(TableFile file, Encoding? asked)
    {
        using var stream = file.Open();
        var bytes = new byte[Part];
        var length = stream.ReadAtLeast(bytes, Part, throwOnEndOfStream: false);
        var marked = bytes.AsSpan(0, length) switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        var (line, hasUtf8, other, isUnassigned) = (1, false, (int?)null, false);
        for (var chars = new char[Part]; marked is null && length > 0; )
        {
            var part = bytes.AsSpan(0, length);
            if (part.Contains((byte)0))
            {
                throw file.Refusal("this is neither a text file nor a workbook: save it as CSV or xlsx");
            }

            var used = length;
            if (!Ascii.IsValid(part))
            {
                var status = Utf8.ToUtf16(
                    part,
                    chars,
                    out var valid,
                    out var written,
                    replaceInvalidSequences: false,
                    isFinalBlock: length < Part
                );
                hasUtf8 |= other is null && written < valid;
                other ??= status == OperationStatus.InvalidData ? line + part[..valid].Count((byte)'\n') : null;
                isUnassigned |= part.ContainsAny(Unassigned);
                used = status == OperationStatus.NeedMoreData ? valid : length;
            }

            line += part[..used].Count((byte)'\n');
            part[used..].CopyTo(bytes);
            length =
                length
                - used
                + stream.ReadAtLeast(bytes.AsSpan(length - used), Part - (length - used), throwOnEndOfStream: false);
        }

        return Strict(
            marked
                ?? asked
                ?? (
                    other is null ? Encoding.UTF8
                    : hasUtf8 || isUnassigned
                        ? throw file.Refusal(
                            "the text is neither UTF-8 nor Windows-1252, so its letters cannot be told. Save it as CSV UTF-8, or give --encoding",
                            other
                        )
                    : InputFile.Windows1252
                )
        );
    }

    private static Encoding Strict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }
}
