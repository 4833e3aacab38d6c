using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Tells a grid's rows of data from the titles, totals and notes that were saved with them.</summary>
/// <param name="names">The column name of each place in the header.</param>
/// <param name="isWide">Its columns are turned into rows, so a totals row cannot be checked against them.</param>
internal sealed partial class DataRows(
    Grid grid,
    SheetRow header,
    List<string> names,
    ISheetColumns table,
    Findings findings,
    bool isWide
)
{
    private const int MostNotesAtTheEnd = 50;

    private readonly int[] requiredPositions =
    [
        .. Enumerable.Range(0, names.Count).Where(index => table.ColumnNamed(names[index]) is { IsOptional: false }),
    ];

    private enum RowKind
    {
        Data,
        Title,
        HeaderAgain,
        Total,
        Comment,

        /// <summary>A note, if no data follows it.</summary>
        PossibleNote,
    }

    public IEnumerable<SheetRow> Read()
    {
        var possibleNotes = new List<SheetRow>();
        foreach (var row in grid.Rows)
        {
            var kind = KindOf(row);
            if (kind != RowKind.Data)
            {
                SetAside(row, kind, possibleNotes);
                continue;
            }

            // What looked like a note at the end was not at the end, and so is a row with values missing.
            if (possibleNotes.Count > 0)
            {
                foreach (var broken in possibleNotes.FindAll(CheckWidth))
                {
                    yield return broken;
                }

                possibleNotes.Clear();
            }

            if (CheckWidth(row))
            {
                yield return row;
            }
        }

        foreach (var note in possibleNotes)
        {
            findings.LeftOut(note.Number, "as a note below the table");
        }
    }

    private RowKind KindOf(SheetRow row)
    {
        if (row.Number <= header.Number)
        {
            return RowKind.Title;
        }

        var lacksValues = LacksRequiredValues(row.Texts);
        if (row.SpansLines || (!lacksValues && BeginsAsData(row.Texts)))
        {
            return RowKind.Data;
        }

        return KindOfUnusual(row.Texts, lacksValues);
    }

    private bool LacksRequiredValues(IReadOnlyList<string> texts)
    {
        foreach (var position in requiredPositions)
        {
            if (position >= texts.Count || texts[position].Length == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The quick test, which nearly every row passes.</summary>
    private bool BeginsAsData(IReadOnlyList<string> texts)
    {
        var position = requiredPositions.Length == 0 ? 0 : requiredPositions[0];
        var start = texts[position];
        var isWord = start.Length >= 3 && char.IsLetter(start[0]);
        return !isWord || (start != header.Texts[position] && !TotalLabel().IsMatch(start));
    }

    private RowKind KindOfUnusual(IReadOnlyList<string> texts, bool lacksValues)
    {
        if (texts.SequenceEqual(header.Texts))
        {
            return RowKind.HeaderAgain;
        }

        var filled = texts.Index().Where(each => each.Item.Length > 0).ToList();
        var (position, first) = filled[0];
        var isAlone = filled.Count == 1;
        var looksLikeTotal = TotalLabel().IsMatch(first) && filled.Skip(1).All(each => FigureText.IsFigure(each.Item));

        // In a full row, the word may be an id or a name.
        if (looksLikeTotal && (lacksValues || isAlone || !IsTextColumn(position)))
        {
            return RowKind.Total;
        }

        if (!lacksValues)
        {
            return RowKind.Data;
        }

        if (first.StartsWith(isAlone ? "#" : "# ", StringComparison.Ordinal))
        {
            return RowKind.Comment;
        }

        return isAlone && IsSentence(first) ? RowKind.PossibleNote : RowKind.Data;
    }

    private bool IsTextColumn(int position) =>
        position < names.Count && table.ColumnNamed(names[position]) is { Kind: ValueKind.Text };

    private static bool IsSentence(string text) =>
        text.Contains(' ', StringComparison.Ordinal)
        && char.IsLetter(text.TrimStart('*', '(', '-', ' ').FirstOrDefault());

    private void SetAside(SheetRow row, RowKind kind, List<SheetRow> possibleNotes)
    {
        switch (kind)
        {
            case RowKind.Title:
                CheckTitle(row);
                break;
            case RowKind.HeaderAgain:
                findings.LeftOut(row.Number, "as the header again");
                break;
            case RowKind.Comment:
                findings.LeftOut(row.Number, "as a comment");
                break;
            case RowKind.Total:
                findings.LeftOut(row.Number, "as a total");
                if (!isWide && row.Texts.Count >= names.Count)
                {
                    findings.Totals = row;
                }

                break;
            case RowKind.PossibleNote when possibleNotes.Count == MostNotesAtTheEnd:
                throw new BadInputException(
                    Problem.InFile(grid.Name, "from here on, the rows have one value each", possibleNotes[0].Number)
                );
            case RowKind.PossibleNote:
                possibleNotes.Add(row);
                break;
        }
    }

    /// <summary>Rows of data above the header would otherwise pass for titles.</summary>
    private void CheckTitle(SheetRow row)
    {
        var isHeader = row.Number == header.Number;
        if (row.SpansLines || (isHeader && row.StrayQuote is not null))
        {
            findings.Refuse(row.Number, column: null, "a quotation mark is out of place, or not closed");
        }
        else if (!isHeader && LooksLikeData(row.Texts))
        {
            var cause = $"this looks like data, but stands above the header in row {header.Number}";
            findings.Refuse(row.Number, column: null, cause);
        }
    }

    private bool LooksLikeData(IReadOnlyList<string> texts) =>
        texts.Count == header.Texts.Count
        && texts.Count(text => text.Length > 0) >= Math.Max(3, requiredPositions.Length)
        && texts.Any(NumberText.IsNumber);

    /// <summary>False, with a problem noted, if some values may have slipped into the wrong columns.</summary>
    private bool CheckWidth(SheetRow row)
    {
        var fits = row.StrayQuote is null && row.Texts.Count == names.Count;
        if (fits || WhyValuesSlipped(row) is not { } cause)
        {
            return true;
        }

        var position = Math.Min(row.StrayQuote ?? row.Texts.Count, names.Count - 1);
        findings.Refuse(row.Number, names[position].TrimStart('#'), cause);
        return false;
    }

    private string? WhyValuesSlipped(SheetRow row)
    {
        if (row.StrayQuote is not null)
        {
            return "a quotation mark is out of place: put the whole value in quotes, and double any inside it";
        }

        var count = row.Texts.Count;
        var width = names.Count;
        if (count > width && row.Texts.Skip(width).Any(text => text.Length > 0))
        {
            return $"the row has {count} values and the header {width}: a value that holds the separator needs quotes";
        }

        if (count <= names.FindLastIndex(name => name.Length > 0))
        {
            return $"the row has {count} values and the header {width}: one is missing, or the file is cut short";
        }

        return null;
    }

    [GeneratedRegex(
        @"^(?:(?:grand|sub)[-\s]?)?(?:totals?|sum)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TotalLabel();
}
