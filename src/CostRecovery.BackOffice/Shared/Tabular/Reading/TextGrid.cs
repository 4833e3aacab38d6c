using System.Text;
using Microsoft.EntityFrameworkCore;
using nietras.SeparatedValues;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Reads separated text. What could be read in two ways is refused, never guessed.</summary>
internal static class TextGrid
{
    private const string Separators = ",;\t|";

    public static Grid Open(TableFile file, Layout layout, IEnumerable<Table> tables)
    {
        var encoding = Encodings.Of(file.Within(ImportLimits.FileMegabytes), layout.Encoding);
        var separator = layout.Separator ?? Separator(file, encoding, layout, tables);
        return new Grid(
            file.Name,
            [Path.GetFileNameWithoutExtension(file.Name)],
            $"{encoding.WebName}, separated by {separator switch { ',' => "commas", ';' => "semicolons", '\t' => "tabs", _ => $"'{separator}'" }}",
            Rows(file, encoding, separator)
        )
        {
            Separator = separator,
            Assumption =
                layout.Encoding is null && encoding.CodePage == InputFile.Windows1252.CodePage
                    ? "it is not UTF-8, and is read as Windows-1252. If its accents come out wrong, give --encoding"
                    : null,
        };
    }

    /// <summary>The one that parts some early line into the most column names. Counting marks alone would be misled by a title, or by decimal commas.</summary>
    private static char Separator(TableFile file, Encoding encoding, Layout layout, IEnumerable<Table> tables)
    {
        var start = new char[1 << 16];
        using var text = new StreamReader(
            file.Open(),
            CodePagesEncodingProvider.Instance.GetEncoding(encoding.CodePage) ?? Encoding.GetEncoding(encoding.CodePage)
        );
        var lines = new string(start, 0, text.ReadBlock(start))
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Take(ImportLimits.LinesAboveHeader + 1)
            .ToList();
        var known = tables
            .SelectMany(table => table.Columns)
            .Select(column => Spelling.Key(column.Name))
            .Concat(layout.Map.Values.Select(Spelling.Key))
            .ToHashSet();
        return Separators.MaxBy(separator =>
            (
                lines
                    .Select(line =>
                        line.Split(separator) is { Length: > 1 } titles
                            ? titles.Count(title => known.Contains(Spelling.Key(title)))
                            : 0
                    )
                    .DefaultIfEmpty()
                    .Max(),
                lines.Sum(line => line.AsSpan().Count(separator))
            )
        );
    }

    private static IEnumerable<SheetRow> Rows(TableFile file, Encoding encoding, char separator)
    {
        var (last, above) = (0, (SheetRow?)null);
        T Guarded<T>(Func<T> read)
        {
            try
            {
                return read();
            }
            catch (Exception error) when (error is NotSupportedException or DecoderFallbackException)
            {
                throw error is NotSupportedException
                    ? file.Refusal(
                        "the row is millions of characters long: look for a quotation mark that is not closed",
                        last + 1
                    )
                    : file.Refusal(
                        $"the text is not all in {encoding.WebName}: it may be cut short. Save it as CSV UTF-8, or give --encoding"
                    );
            }
        }

        using var text = new StreamReader(file.Open(), encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);
        using var reader = Guarded(() =>
            Sep.New(separator)
                .Reader(options =>
                    options with
                    {
                        HasHeader = false,
                        DisableColCountCheck = true,
                        CreateToString = SepToString.OnePool(
                            maximumStringLength: 32,
                            initialCapacity: 4096,
                            maximumCapacity: 1 << 15
                        ),
                    }
                )
                .From(text)
        );
        for (Func<bool> advance = reader.MoveNext; Guarded(advance); )
        {
            // Sep has read ahead by the time it hands over the first row, and numbers it wrongly.
            last = last == 0 ? 1 : reader.Current.LineNumberFrom;
            if (Read(reader.Current, last, file, above?.Texts ?? []) is { } row)
            {
                yield return above = row;
            }
        }
    }

    private static SheetRow? Read(SepReader.Row row, int number, TableFile file, IReadOnlyList<string> above)
    {
        if (number > ImportLimits.Rows || row.ColCount > ImportLimits.Columns)
        {
            throw file.Refusal(
                number > ImportLimits.Rows
                    ? $"the file has more than {ImportLimits.Rows:N0} rows"
                    : $"the row has more than {ImportLimits.Columns:N0} values",
                number
            );
        }

        var (texts, isFilled, stray) = (new string[row.ColCount], false, (int?)null);
        var isPlain = row.Span.Length <= ImportLimits.FieldLength && !row.Span.ContainsAnyExceptInRange('#', '~');
        for (var index = 0; index < texts.Length; index++)
        {
            // Most values repeat the one above, which is quicker to see than to look up.
            var text =
                !isPlain ? Unquote(row[index].Span.Trim().Trim('\x1a'))
                : index < above.Count && row[index].Span.SequenceEqual(above[index]) ? above[index]
                : row[index].ToString();
            stray ??= text is null ? index : null;
            texts[index] =
                text?.Length > ImportLimits.FieldLength
                    ? throw file.Refusal(
                        $"value {index + 1} is longer than {ImportLimits.FieldLength:N0} characters",
                        number
                    )
                    : text ?? row[index].Span.Trim()[..Math.Min(200, row[index].Span.Trim().Length)].ToString();
            isFilled |= texts[index].Length > 0;
        }

        return isFilled
            ? new SheetRow(number, texts)
            {
                StrayQuote = stray,
                SpansLines = stray is not null && row.Span.ContainsAny('\r', '\n'),
            }
            : null;
    }

    /// <summary>Null for a quotation mark out of place, which would silently swallow the rows after it. ="007" is how exports keep a text from a spreadsheet.</summary>
    private static string? Unquote(ReadOnlySpan<char> field)
    {
        field = field is ['=', '"', ..] ? field[1..] : field;
        return !field.Contains('"') ? Grid.Clean(field.ToString())
            : field is ['"', .. var inner, '"']
            && inner.Count('"') == 2 * inner.Count("\"\"")
            && Grid.Clean(inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal)) is var text
                ? text is ['=', '"', .. var kept, '"'] ? kept
                    : text
            : null;
    }
}
