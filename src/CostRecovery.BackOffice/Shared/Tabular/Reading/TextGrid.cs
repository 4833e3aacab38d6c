using System.Text;
using nietras.SeparatedValues;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Reads separated text. What could be read in two ways is refused, never guessed.</summary>
internal static class TextGrid
{
    private const string Separators = ",;\t|";
    private const int BufferSize = 1 << 16;
    private const int LongestMisquotedKept = 200;

    private static readonly string[] MarkupStarts =
    [
        "<?xml",
        "<!",
        "<html",
        "<head",
        "<meta",
        "<style",
        "<body",
        "<div",
        "<table",
        "<workbook",
        "MIME-Version:",
    ];

    public static Grid Open(TableFile file, Layout layout, IEnumerable<ISheetColumns> tables)
    {
        var encoding = Encodings.Of(file.Within(ImportLimits.FileMegabytes), layout.Encoding);
        var firstLines = FirstLines(file, encoding);
        RefuseMarkup(file, firstLines);
        var separator = layout.Separator ?? FindSeparator(firstLines, layout, tables);
        var form = $"{encoding.WebName}, separated by {NameOf(separator)}";
        var isEncodingAssumed = layout.Encoding is null && encoding.CodePage == InputFile.Windows1252.CodePage;
        return new Grid(file.Name, [Path.GetFileNameWithoutExtension(file.Name)], form, Rows(file, encoding, separator))
        {
            Separator = separator,
            Assumption = isEncodingAssumed
                ? "it is not UTF-8, and is read as Windows-1252. If its accents come out wrong, give --encoding"
                : null,
        };
    }

    /// <summary>Many a system's "Export to Excel" writes a web page, and names it .xls.</summary>
    private static void RefuseMarkup(TableFile file, List<string> firstLines)
    {
        var start = firstLines.Select(line => line.Trim()).FirstOrDefault(line => line.Length > 0, "");
        if (MarkupStarts.Any(markup => start.StartsWith(markup, StringComparison.OrdinalIgnoreCase)))
        {
            throw file.Refusal(
                "this is a web page or XML, whatever its name says. "
                    + "Open it in a spreadsheet, and save it as xlsx or CSV"
            );
        }
    }

    private static string NameOf(char separator) =>
        separator switch
        {
            ',' => "commas",
            ';' => "semicolons",
            '\t' => "tabs",
            _ => $"'{separator}'",
        };

    private static List<string> FirstLines(TableFile file, Encoding strict)
    {
        var lenient = CodePagesEncodingProvider.Instance.GetEncoding(strict.CodePage)
            ?? Encoding.GetEncoding(strict.CodePage);
        using var text = new StreamReader(file.Open(), lenient);
        var start = new char[BufferSize];
        var length = text.ReadBlock(start);
        var lines = new string(start, 0, length).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Take(ImportLimits.LinesAboveHeader + 1)];
    }

    /// <summary>
    /// The one that parts some early line into the most column names. Counting marks alone would be misled by a title,
    /// or by decimal commas.
    /// </summary>
    private static char FindSeparator(List<string> lines, Layout layout, IEnumerable<ISheetColumns> tables)
    {
        var columnNames = tables.SelectMany(table => table.Columns).Select(column => column.Name);
        var known = columnNames.Concat(layout.Map.Values).Select(Spelling.Key).ToHashSet();

        int KnownTitles(string line, char separator)
        {
            var titles = line.Split(separator);
            return titles.Length > 1 ? titles.Count(title => known.Contains(Spelling.Key(title))) : 0;
        }

        return Separators.MaxBy(separator =>
        {
            var mostKnown = lines.Select(line => KnownTitles(line, separator)).DefaultIfEmpty().Max();
            var marks = lines.Sum(line => line.AsSpan().Count(separator));
            return (mostKnown, marks);
        });
    }

    private static IEnumerable<SheetRow> Rows(TableFile file, Encoding encoding, char separator)
    {
        var number = 0;
        T Guarded<T>(Func<T> read)
        {
            try
            {
                return read();
            }
            catch (NotSupportedException)
            {
                throw file.Refusal(
                    "the row is millions of characters long: look for a quotation mark that is not closed",
                    number + 1
                );
            }
            catch (DecoderFallbackException)
            {
                throw file.Refusal(
                    $"the text is not all in {encoding.WebName}: it may be cut short. "
                        + "Save it as CSV UTF-8, or give --encoding"
                );
            }
        }

        using var text = new WatchedText(
            new StreamReader(file.Open(), encoding, detectEncodingFromByteOrderMarks: true, BufferSize)
        );
        using var reader = Guarded(() => OptionsFor(separator).From(text));
        Func<bool> moveNext = reader.MoveNext;
        IReadOnlyList<string> above = [];

        // A row waits until it is known whether it is the last.
        SheetRow? waiting = null;
        while (Guarded(moveNext))
        {
            if (waiting is not null)
            {
                yield return waiting;
            }

            // Sep has read ahead by the time it hands over the first row, and numbers it wrongly.
            number = number == 0 ? 1 : reader.Current.LineNumberFrom;
            waiting = Read(reader.Current, number, file, above);
            above = waiting?.Texts ?? above;
        }

        if (waiting is not null)
        {
            var isClosed = text.Last is '\n' or '\r' or '\x1a' || (text.Last == '"' && waiting.StrayQuote is null);
            yield return waiting with
            {
                IsUnended = !isClosed,
            };
        }
    }

    private static SepReaderOptions OptionsFor(char separator) =>
        Sep.New(separator).Reader() with
        {
            HasHeader = false,
            DisableColCountCheck = true,
            CreateToString = SepToString.OnePool(
                maximumStringLength: 32,
                initialCapacity: 4096,
                maximumCapacity: 1 << 15
            ),
        };

    /// <summary>Null for a row without a value.</summary>
    private static SheetRow? Read(SepReader.Row row, int number, TableFile file, IReadOnlyList<string> above)
    {
        if (number > ImportLimits.Rows)
        {
            throw file.Refusal($"the file has more than {ImportLimits.Rows:N0} rows", number);
        }

        if (row.ColCount > ImportLimits.Columns)
        {
            throw file.TooManyValues(number);
        }

        // From # to ~ there is no space, quotation mark or accent, and so nothing to clean.
        var isPlain = row.Span.Length <= ImportLimits.FieldLength && !row.Span.ContainsAnyExceptInRange('#', '~');
        return isPlain ? ReadPlain(row, number, above) : ReadAndClean(row, number, file);
    }

    private static SheetRow? ReadPlain(SepReader.Row row, int number, IReadOnlyList<string> above)
    {
        var texts = new string[row.ColCount];
        var isFilled = false;
        for (var index = 0; index < texts.Length; index++)
        {
            // Most values repeat the one above, which is quicker to see than to look up.
            var repeats = index < above.Count && row[index].Span.SequenceEqual(above[index]);
            texts[index] = repeats ? above[index] : row[index].ToString();
            isFilled |= texts[index].Length > 0;
        }

        return isFilled ? new SheetRow(number, texts) : null;
    }

    private static SheetRow? ReadAndClean(SepReader.Row row, int number, TableFile file)
    {
        var texts = new string[row.ColCount];
        var isFilled = false;
        int? strayQuote = null;
        for (var index = 0; index < texts.Length; index++)
        {
            var field = row[index].Span.Trim();
            var text = Unquote(field.Trim('\x1a'));
            if (text is null)
            {
                strayQuote ??= index;
                text = field[..Math.Min(LongestMisquotedKept, field.Length)].ToString();
            }

            if (text.Length > ImportLimits.FieldLength)
            {
                throw file.ValueTooLong(index, number);
            }

            texts[index] = text;
            isFilled |= text.Length > 0;
        }

        var spansLines = strayQuote is not null && row.Span.ContainsAny('\r', '\n');
        return isFilled ? new SheetRow(number, texts) { StrayQuote = strayQuote, SpansLines = spansLines } : null;
    }

    /// <summary>
    /// Null for a quotation mark out of place, which would silently swallow the rows after it. ="007" is how exports
    /// keep a text from a spreadsheet.
    /// </summary>
    private static string? Unquote(ReadOnlySpan<char> field)
    {
        if (field is ['=', '"', ..])
        {
            field = field[1..];
        }

        if (!field.Contains('"'))
        {
            return Grid.Clean(field.ToString());
        }

        if (field is not ['"', .. var inner, '"'] || inner.Count('"') != 2 * inner.Count("\"\""))
        {
            return null;
        }

        var text = Grid.Clean(inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal));
        return text is ['=', '"', .. var kept, '"'] ? kept : text;
    }

    /// <summary>Keeps the last character that was read.</summary>
    private sealed class WatchedText(TextReader text) : TextReader
    {
        public char Last { get; private set; }

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        public override int Read(Span<char> buffer)
        {
            var read = text.Read(buffer);
            Last = read > 0 ? buffer[read - 1] : Last;
            return read;
        }

        protected override void Dispose(bool disposing)
        {
            text.Dispose();
            base.Dispose(disposing);
        }
    }
}
