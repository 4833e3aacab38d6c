namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Tells a grid's rows of data from the titles, totals and notes that were saved with them.</summary>
/// <param name="names">The column name of each place in the header.</param>
/// <param name="isWide">Its columns are turned into rows, so a totals row cannot be checked against them.</param>
internal sealed class DataRows(
    Grid grid,
    SheetRow header,
    List<string> names,
    ISheetColumns table,
    Findings findings,
    bool isWide,
    SheetCall call
)
{
    private const int MostNotesAtTheEnd = 50;

    private readonly int[] requiredPositions =
    [
        .. Enumerable.Range(0, names.Count).Where(index => table.ColumnNamed(names[index]) is { IsOptional: false }),
    ];

    private readonly PageFurniture furniture = new(header);
    private readonly TotalRows totalRows = new(grid, header, names, table, call);
    private readonly List<SheetRow> possibleNotes = [];
    private readonly List<SheetRow> totals = [];

    private enum RowKind
    {
        Data,
        Title,
        HeaderAgain,
        OtherHeader,
        Furniture,
        Total,
        Comment,

        /// <summary>A note, if no data follows it on its page.</summary>
        PossibleNote,
    }

    public IEnumerable<SheetRow> Read()
    {
        var hidden = new HiddenCells(call.Options.Layout, HiddenColumnsRead(), findings);
        var lastLine = new LastLine(call.Options.Layout, IsRead(names.Count - 1), findings);
        var hasData = false;
        possibleNotes.Clear();
        totals.Clear();
        foreach (var row in grid.Rows)
        {
            var kind = KindOf(row);
            if (kind != RowKind.Data)
            {
                SetAside(row, kind);
                continue;
            }

            // What looked like a note at the end was not at the end, and so is a row with values missing.
            if (possibleNotes.Count > 0)
            {
                foreach (var broken in possibleNotes.FindAll(note => hidden.Admits(note) && CheckWidth(note)))
                {
                    yield return broken;
                }

                possibleNotes.Clear();
            }

            hasData = true;
            if (hidden.Admits(row) && lastLine.Admits(row) && CheckWidth(row))
            {
                yield return row;
            }
        }

        LeaveOutNotes();
        hidden.Finish();
        FinishTotals(hasData);
    }

    private bool IsRead(int position) =>
        table.ColumnNamed(names[position]) is not null || (isWide && Headers.IsUnknown(names[position]));

    private List<(int Position, string Title)> HiddenColumnsRead() =>
        [.. header.Texts.Index().Where(each => grid.HiddenColumns.Contains(each.Index) && IsRead(each.Index))];

    private RowKind KindOf(SheetRow row)
    {
        if (row.Number <= header.Number)
        {
            return RowKind.Title;
        }

        var blanks = CountRequiredBlanks(row.Texts);
        if (row.SpansLines || (blanks == 0 && IsPlainlyData(row.Texts)))
        {
            return RowKind.Data;
        }

        return KindOfUnusual(row.Texts, blanks);
    }

    private int CountRequiredBlanks(IReadOnlyList<string> texts)
    {
        var blanks = 0;
        foreach (var position in requiredPositions)
        {
            if (position >= texts.Count || texts[position].Length == 0)
            {
                blanks++;
            }
        }

        return blanks;
    }

    /// <summary>The quick test, which nearly every row passes.</summary>
    private bool IsPlainlyData(IReadOnlyList<string> texts)
    {
        for (var position = 0; position < texts.Count; position++)
        {
            if (TotalRows.MayBeLabel(texts[position]))
            {
                return false;
            }
        }

        return !furniture.MayBegin(texts[requiredPositions.Length == 0 ? 0 : requiredPositions[0]]);
    }

    private RowKind KindOfUnusual(IReadOnlyList<string> texts, int blanks)
    {
        if (furniture.IsHeader(texts))
        {
            return RowKind.HeaderAgain;
        }

        if (furniture.IsOtherHeader(texts))
        {
            return RowKind.OtherHeader;
        }

        if (PageFurniture.IsRule(texts) || (blanks > 0 && furniture.IsHeadingOrFooter(texts)))
        {
            return RowKind.Furniture;
        }

        if (totalRows.IsTotal(texts, blanks))
        {
            return RowKind.Total;
        }

        return blanks == 0 ? RowKind.Data : KindOfIncomplete(texts);
    }

    private static RowKind KindOfIncomplete(IReadOnlyList<string> texts)
    {
        var first = texts.First(text => text.Length > 0);
        var isAlone = texts.Count(text => text.Length > 0) == 1;
        if (first.StartsWith(isAlone ? "#" : "# ", StringComparison.Ordinal))
        {
            return RowKind.Comment;
        }

        return isAlone && IsSentence(first) ? RowKind.PossibleNote : RowKind.Data;
    }

    private static bool IsSentence(string text) =>
        text.Contains(' ', StringComparison.Ordinal)
        && char.IsLetter(text.TrimStart('*', '(', '-', ' ').FirstOrDefault());

    private void SetAside(SheetRow row, RowKind kind)
    {
        switch (kind)
        {
            case RowKind.Title:
                CheckTitle(row);
                furniture.RememberTitle(row.Texts);
                break;
            case RowKind.HeaderAgain:
                LeaveOutNotes();
                findings.LeftOut(row.Number, "as the header again");
                break;
            case RowKind.OtherHeader:
                throw new BadInputException(
                    Problem.InFile(
                        grid.Name,
                        $"here begins a table with other columns than those of row {header.Number}, or in another "
                            + "order. Save each table as a file or sheet of its own",
                        row.Number
                    )
                );
            case RowKind.Furniture:
                findings.LeftOut(row.Number, "as a page's heading, footer or rule");
                break;
            case RowKind.Comment:
                findings.LeftOut(row.Number, "as a comment");
                break;
            case RowKind.Total:
                findings.LeftOut(row.Number, "as a total");
                totals.Add(row);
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

    private void LeaveOutNotes()
    {
        possibleNotes.ForEach(note => findings.LeftOut(note.Number, "as a note below the table"));
        possibleNotes.Clear();
    }

    /// <summary>Only the total of the whole sheet can be checked against its rows.</summary>
    private void FinishTotals(bool hasData)
    {
        var withFigures = totals.FindAll(row => row.Texts.Any(FigureText.IsFigure));
        if (!hasData && withFigures.Exists(row => !TotalRows.IsUnqualified(row.Texts)))
        {
            var cause =
                "every row reads as a total, and the rows that they add up are not there. "
                + $"If the word stands for one of ours, give {new Remedy("translate", "COLUMN:THEIRS=OURS")}";
            findings.Refuse(withFigures[0].Number, column: null, cause);
        }

        var unqualified = withFigures.FindAll(row => TotalRows.IsUnqualified(row.Texts));
        var grand = withFigures.FindLast(row => TotalRows.IsGrand(row.Texts))
            ?? (unqualified is [var only] ? only : null);
        if (!isWide && grand?.Texts.Count >= names.Count)
        {
            findings.Totals = grand;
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
        var advice = row.IsUnended ? $". {LastLine.HowToSkip}" : "";
        findings.Refuse(row.Number, names[position].TrimStart('#'), cause + advice);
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
            var values = count == 1 ? "1 value" : $"{count} values";
            return $"the row has {values} and the header {width}: one is missing, or the file is cut short";
        }

        return null;
    }
}
