using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Turns a sheet with a column for each SC or hour into one with a row for each.</summary>
internal sealed partial class WideSheet(SheetTop top, ISheetColumns table, SheetCall call, Findings findings)
{
    private readonly Layout layout = call.Options.Layout;
    private readonly List<WideColumn> columns = [];

    public bool HasColumns => columns.Count > 0;

    /// <summary>Adds to the header the column that the titles give, and the one that the table still lacks.</summary>
    public void Unpivot(List<string> header, Translator translator)
    {
        if (layout.Unpivot is null)
        {
            return;
        }

        var across = table.ColumnNamed(layout.Unpivot)!;
        var missing = Headers.Missing(table, top.Names, layout, call.Options.Sender);
        FindColumns(across, header, translator);
        if (missing is not [var inCells])
        {
            var lacking = missing.Count == 0 ? "none" : string.Join(", ", missing.Select(column => column.Name));
            var cause = $"--unpivot: the cells must be the one column that the file lacks, but it lacks {lacking}";
            findings.Refuse(top.Header.Number, column: null, cause);
            return;
        }

        if (columns.Count == 0)
        {
            findings.Refuse(top.Header.Number, column: null, "--unpivot: no column is left to turn into rows");
            return;
        }

        findings.Understood.Add($"{inCells.Name} from {columns.Count} columns, one for each {across.Name}");
        columns.ForEach(column => header[column.Place] = "");
        header.AddRange([across.Name, inCells.Name]);
    }

    public IEnumerable<SheetRow> Apply(IEnumerable<SheetRow> rows) => HasColumns ? rows.SelectMany(LongRows) : rows;

    private IEnumerable<SheetRow> LongRows(SheetRow wide)
    {
        var staying = wide.Widened(top.Names.Count);
        columns.ForEach(column => staying[column.Place] = "");
        foreach (var (place, title, unit) in columns)
        {
            var text = wide.At(place);
            var figure = unit.Length > 0 && text.Any(char.IsAsciiDigit) ? $"{text} ({unit})" : text;
            yield return wide with
            {
                Texts = [.. staying, title, figure],
            };
        }
    }

    /// <summary>Each title that is no column's name must be a value of that column, or else a total.</summary>
    private void FindColumns(Column across, List<string> header, Translator translator)
    {
        var lookUp = across.RefersTo is { } register ? call.LookUp(register) : null;
        var readHour = Values.Whole(0, 25);
        var filtered = layout.Where.Select(condition => top.PlaceOf(condition.Header));
        foreach (var place in top.UnknownPlaces.Where(place => Headers.IsUnknown(header[place])).Except(filtered))
        {
            var column = ColumnAt(place);
            var title = Spelling.Quote(top.Header.Texts[place]);
            try
            {
                var ours = translator.Translate(across.Name, column.Title);
                if (across.Name == "hour")
                {
                    readHour(DateText.Hour(ours));
                }
                else
                {
                    lookUp?.Invoke(ours);
                }

                columns.Add(column);
            }
            catch (FormatException) when (TotalWord().IsMatch(column.Title))
            {
                header[place] = "";
                findings.Warn($"column {title} is taken for a total, and not read");
            }
            catch (FormatException) when (HoldsUnits(place))
            {
                findings.Understood.Add($"column {title} holds units");
            }
            catch (FormatException error)
            {
                var cause = $"the header {title} {error.Message}. To leave that column unread, give --ignore";
                findings.Refuse(top.Header.Number, across.Name, cause);
            }
        }
    }

    private bool HoldsUnits(int place) => top.FirstValuesAt(place) is [var first, ..] && LabelColumns.IsUnitName(first);

    /// <summary>Its unit stands in brackets after its title, or in the row of units.</summary>
    private WideColumn ColumnAt(int place)
    {
        var title = top.Header.Texts[place];
        var bare = title.EndsWith(')') || title.EndsWith(']') ? UnitText.Without(title) : title;
        return new WideColumn(place, bare, $"{title[bare.Length..]} {top.UnitsRow?.At(place)}".Trim());
    }

    [GeneratedRegex(@"\b(?:totals?|sum)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalWord();

    private sealed record WideColumn(int Place, string Title, string Unit);
}
