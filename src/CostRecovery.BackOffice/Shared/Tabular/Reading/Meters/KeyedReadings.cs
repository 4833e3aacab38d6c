namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Adds up the rows that share a key, where no timestamp tells them apart.</summary>
internal sealed class KeyedReadings(Sheet sheet, Table table, SheetCall call)
{
    private readonly Layout layout = call.Options.Layout;
    private readonly Findings findings = sheet.Findings!;
    private readonly RowAdder adder = new(sheet, table, call);
    private readonly Completeness completeness = new(call.Options.Layout, sheet.Findings!);
    private readonly int hourPlace = sheet.PositionOf("hour");

    public IEnumerable<SheetRow> Rows()
    {
        var whole = new List<List<SheetRow>>();
        foreach (var sharing in adder.Group(sheet.Rows, row => row, table.Key))
        {
            // Equal readings of one hour may be alike in every cell.
            var rows = layout.IntervalMinutes is null || layout.SkipsRepeats ? adder.WithoutRepeats(sharing) : sharing;
            var period = HasHour(rows[0]) ? table.MinutesOfRow() : null;
            if (
                Fit(rows, period)
                && adder.Add(rows, period is null ? null : layout.IntervalMinutes ?? period) is { } texts
            )
            {
                whole.Add(rows);
                yield return new SheetRow(rows[0].Number, texts);
            }
        }

        WarnOfFewerRows(whole);
        completeness.Finish();
    }

    private void WarnOfFewerRows(List<List<SheetRow>> groups)
    {
        var hourly = groups.Where(rows => layout.AddsUp && adder.HasSums && HasHour(rows[0]));
        foreach (var hours in adder.Group(hourly, rows => rows[0], table.KeyBesidesTime()))
        {
            completeness.WarnOfFewerRows(hours, rows => NameOf(rows[0]));
        }
    }

    private bool HasHour(SheetRow row) => row.At(hourPlace).Length > 0 || sheet.Constants.ContainsKey("hour");

    /// <summary>Whether the rows fill the time of the row that they make.</summary>
    private bool Fit(List<SheetRow> rows, int? period)
    {
        if (layout.IntervalMinutes is not { } minutes)
        {
            var isInDoubt = period is not null && rows.Count > 1 && adder.DependsOnTime(rows);
            var cause =
                $"this and row {rows[0].Number} give power, which adds up over meters but is averaged over intervals. "
                + $"Give --interval MINUTES: {period} if each row covers all of the time";
            return !isInDoubt || Refuse(rows[1], cause);
        }

        if (period is null)
        {
            return Refuse(rows[0], $"it has no hour for its {minutes} minutes to be part of. Give --timestamp HEADER");
        }

        var needed = period.Value / minutes;
        if (rows.Count > needed && !layout.AddsUp)
        {
            var cause = $"{NameOf(rows[0])} has {rows.Count} readings of {minutes} minutes, and room for {needed}";
            return Refuse(rows[needed], $"{cause}. If they are those of several meters, give --add-up");
        }

        var lack = $"{NameOf(rows[0])} has {rows.Count} readings of {minutes} minutes, where a meter has {needed}";
        return !adder.HasSums || rows.Count % needed == 0 || completeness.Keeps(rows, lack);
    }

    private string NameOf(SheetRow row)
    {
        string Part(Column column) =>
            row.At(sheet.PositionOf(column.Name)) is var text && column.Name is "hour" or "interval"
                ? $"{column.Name} {text}"
                : text;

        return string.Join(' ', table.Key.Select(Part).Where(text => text.Length > 0));
    }

    private bool Refuse(SheetRow row, string cause)
    {
        findings.RefuseAlike(nameof(KeyedReadings), row.Number, column: null, cause);
        return false;
    }
}
