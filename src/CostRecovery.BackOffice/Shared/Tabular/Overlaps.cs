namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// The rows of a sheet whose key another file or sheet of the batch has given. Two exports may overlap, but two meters
/// may as well have equal figures, so the rows are read again and compared in what was not read.
/// </summary>
/// <param name="earlier">The batch's sheets so far, by name.</param>
internal sealed class Overlaps(Sheet sheet, Table table, Layout layout, IReadOnlyDictionary<string, Sheet> earlier)
{
    private const string HowToAdd = "To add such rows up, put them in one sheet and give --add-up";

    private readonly List<Overlap> found = [];

    // A record with an id of its own is one record, whatever file it comes in.
    private readonly bool addsUp =
        table.ColumnNamed("id") is null
        && table.ColumnsThatAddUp().Exists(column => sheet.PositionOf(column.Name) >= 0);

    /// <summary>For a row that would be stored just as the other sheet's is.</summary>
    public void Add(int number, string otherSheet, int otherNumber)
    {
        if (addsUp)
        {
            found.Add(new Overlap(number, otherSheet, otherNumber));
        }
    }

    /// <summary>The refusal of a row with other figures, and what to do if it is another meter's.</summary>
    public Problem Advised(Problem contradiction) =>
        addsUp && (layout.AddsUp || sheet.Unread?.Places.Count > 0)
            ? contradiction with
            {
                Cause = $"{contradiction.Cause}. {HowToAdd}",
            }
            : contradiction;

    public void Settle()
    {
        foreach (var overlaps in found.GroupBy(overlap => overlap.OtherSheet))
        {
            if (sheet.IsFile && earlier.GetValueOrDefault(overlaps.Key) is { IsFile: true } other)
            {
                Settle([.. overlaps], other, sheet.Findings!);
            }
        }
    }

    private void Settle(List<Overlap> overlaps, Sheet other, Findings findings)
    {
        var doubts = layout.SkipsRepeats && !layout.AddsUp ? [] : Doubts(overlaps, other).ToList();
        foreach (var (overlap, doubt) in doubts)
        {
            var cause = $"has the same key and figures as {other.Name}, row {overlap.OtherNumber}{doubt}";
            var remedy = $"{HowToAdd}. If they are one row twice, give --skip-repeats";
            findings.RefuseAlike(nameof(Overlaps), overlap.Number, column: null, $"{cause}. {remedy}");
        }

        if (doubts.Count == 0)
        {
            findings.Warn($"{other.Name} has {overlaps.Count:N0} of its rows too. They count once");
        }
    }

    private IEnumerable<(Overlap Overlap, string Doubt)> Doubts(List<Overlap> overlaps, Sheet other)
    {
        var ownRows = sheet.Unread!.RowsNumbered([.. overlaps.Select(overlap => overlap.Number)]);
        var otherRows = other.Unread!.RowsNumbered([.. overlaps.Select(overlap => overlap.OtherNumber)]);
        foreach (var overlap in overlaps)
        {
            // Uploads may share a name, and then the row is that of a sheet before this other one.
            var doubt = otherRows.TryGetValue(overlap.OtherNumber, out var otherRow)
                ? DoubtOf(ownRows[overlap.Number], other.Unread, otherRow)
                : ", and several files have that name";
            if (doubt is not null)
            {
                yield return (overlap, doubt);
            }
        }
    }

    /// <summary>What may make them two rows. Null if nothing does.</summary>
    private string? DoubtOf(SheetRow row, UnreadCells other, SheetRow otherRow)
    {
        if (sheet.Unread!.DifferingTitle(row, other, otherRow) is { } title)
        {
            return $", and the two differ in {Spelling.Quote(title)}, which is not read";
        }

        if (layout.Timestamp is null && sheet.Unread.DifferInTimeOfDay(row, other, otherRow))
        {
            return ", but another time of day";
        }

        return layout.AddsUp && !layout.SkipsRepeats ? ", and only the rows of one sheet are added up" : null;
    }

    private readonly record struct Overlap(int Number, string OtherSheet, int OtherNumber);
}
