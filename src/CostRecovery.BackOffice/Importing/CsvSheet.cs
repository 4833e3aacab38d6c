using System.Buffers;
using System.Text;
using System.Text.Unicode;
using nietras.SeparatedValues;

namespace CostRecovery.BackOffice.Importing;

/// <summary>Reads separated text. What could be read in two ways is refused, never guessed.</summary>
internal static class CsvSheet
{
    private const string Separators = ",;\t|";

    /// <summary>Null, with a problem noted, if the file is no table.</summary>
    public static Sheet? Open(InputFile file, ProblemList problems)
    {
        if (WhyUnreadable(file.Content) is var (line, cause))
        {
            problems.Add(new Problem(file.Name, line, null, cause));
            return null;
        }

        var separator = Separator(file);
        var before = problems.Count;
        var header = Rows(file, separator, [], problems).FirstOrDefault();
        if (problems.Count > before)
        {
            return null;
        }

        if (header is null)
        {
            problems.Add(new Problem(file.Name, null, null, "the file is empty: it needs a header row"));
            return null;
        }

        List<string> names = [.. header.Texts.Select(Sheet.ColumnName)];
        return new Sheet(file.Name, header.Number, names, Rows(file, separator, names, problems).Skip(1));
    }

    private static (int? Line, string Cause)? WhyUnreadable(byte[] content)
    {
        if (content is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            return null;
        }

        if (content is [(byte)'P', (byte)'K', 3, 4, ..] || content.Contains((byte)0))
        {
            return (null, "this is not a text file: save it as CSV UTF-8");
        }

        if (Utf8.IsValid(content))
        {
            return null;
        }

        var valid = 0;
        while (Rune.DecodeFromUtf8(content.AsSpan(valid), out _, out var length) == OperationStatus.Done)
        {
            valid += length;
        }

        return (content.AsSpan(0, valid).Count((byte)'\n') + 1, "the text is not in UTF-8, so its letters cannot be told for sure: save it as CSV UTF-8");
    }

    private static char Separator(InputFile file)
    {
        using var text = Text(file);
        string? line;
        do
        {
            line = text.ReadLine();
        }
        while (line is not null && string.IsNullOrWhiteSpace(line));

        return Separators.MaxBy(separator => line.AsSpan().Count(separator));
    }

    private static IEnumerable<SheetRow> Rows(InputFile file, char separator, List<string> header, ProblemList problems)
    {
        using var reader = Sep.New(separator).Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).From(Text(file));
        var last = 0;
        while (Advance(reader, file, last, problems))
        {
            // Sep has read ahead by the time it hands over the first row, and numbers it wrongly.
            last = last == 0 ? 1 : reader.Current.LineNumberFrom;
            if (Read(reader.Current, last, file, header, problems) is { } row)
            {
                yield return row;
            }
        }
    }

    private static bool Advance(SepReader reader, InputFile file, int lastRow, ProblemList problems)
    {
        try
        {
            return reader.MoveNext();
        }
        catch (NotSupportedException)
        {
            problems.Add(new Problem(file.Name, lastRow + 1, null, "the row has no end: look for a quotation mark that is not closed"));
            return false;
        }
    }

    /// <summary>Null for an empty row, and for a broken one.</summary>
    private static SheetRow? Read(SepReader.Row row, int number, InputFile file, List<string> header, ProblemList problems)
    {
        var texts = new string[row.ColCount];
        for (var index = 0; index < texts.Length; index++)
        {
            if (Unquote(row[index].Span.Trim()) is not { } text)
            {
                problems.Add(new Problem(
                    file.Name, number, header.ElementAtOrDefault(index), "a quotation mark is out of place: put the whole value in quotes, and double any inside it"));
                return null;
            }

            texts[index] = text;
        }

        var filled = Array.FindLastIndex(texts, text => text.Length > 0) + 1;
        if (filled > 0 && header.Count > 0 && (filled > header.Count || texts.Length < header.Count))
        {
            // Either way the values may have slipped into the wrong columns.
            var hint = filled > header.Count ? "a value that holds the separator needs quotes" : "one is missing, or the file is cut short";
            problems.Add(new Problem(
                file.Name, number, header[Math.Min(texts.Length, header.Count - 1)], $"the row has {texts.Length} values and the header {header.Count}: {hint}"));
            return null;
        }

        return filled == 0 ? null : new SheetRow(number, texts);
    }

    /// <summary>Strict, because a stray quotation mark silently swallows the rows after it.</summary>
    private static string? Unquote(ReadOnlySpan<char> field)
    {
        if (!field.Contains('"'))
        {
            return field.ToString();
        }

        return field is ['"', .. var inner, '"'] && inner.Count('"') == 2 * inner.Count("\"\"")
            ? inner.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : null;
    }

    private static StreamReader Text(InputFile file) => new(new MemoryStream(file.Content, writable: false), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
}
