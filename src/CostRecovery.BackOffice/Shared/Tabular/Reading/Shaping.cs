using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Makes a table's rows of a sheet as it was saved: without titles, totals and notes, and with a wide sheet's columns turned into rows.</summary>
internal sealed partial class Shaping(Grid grid, SheetRow header, Table table, ImportCall call)
{
    private const int MostNotesAtTheEnd = 50;

    private readonly Layout layout = call.Options.Layout;
    private readonly Findings findings = new(grid.Name, call);
    private readonly List<string> names = Headers.Names(header, table, call.Options.Layout);
    private readonly List<int> wide = [];

    /// <summary>Null, with problems noted, if the options do not fit the sheet.</summary>
    public Sheet? ToSheet()
    {
        var before = call.Problems.Count;
        CheckOptions();
        findings.Assumed(grid.Assumption);
        findings.Understood.Add($"{grid.Form}, with the header in row {header.Number}");
        findings.Understood.AddRange(
            names
                .Index()
                .Where(each => layout.Map.ContainsKey(each.Item))
                .Select(each => $"{each.Item} from {Spelling.Quote(header.Texts[each.Index])}")
        );
        findings.Understood.AddRange(
            layout.Constants.Select(constant => $"{constant.Key} is {Spelling.Quote(constant.Value)} in every row")
        );
        List<string> shaped = call.Problems.Count == before && layout.Unpivot is not null ? Unpivoted() : names;
        if (call.Problems.Count > before)
        {
            return null;
        }

        var columns = table
            .Columns.Select(column => (Column: column, Position: shaped.IndexOf(column.Name)))
            .Where(each => each.Position >= 0)
            .ToList();
        var conventions = new Conventions(grid, layout, columns, Rows(shaped, new Findings(grid.Name, null)), findings);
        var sheet = new Sheet(grid.Name, header.Number, shaped, Rows(shaped, findings))
        {
            Constants = layout.Constants,
            Conventions = conventions,
            Findings = findings,
        };
        return sheet with { Rows = Hours.Renumber(sheet, table, layout, isWide: layout.Unpivot == "hour") };
    }

    private Column? Named(string? name) => table.Columns.FirstOrDefault(column => column.Name == name);

    private void CheckOptions()
    {
        var asked = layout
            .Map.Keys.Select(name => ("map", name))
            .Concat(layout.Constants.Keys.Select(name => ("with", name)))
            .Append(("unpivot", layout.Unpivot ?? ""))
            .Append(("skip-blank", layout.SkipBlank ?? ""));
        foreach (var (option, name) in asked.Where(each => each.Item2.Length > 0))
        {
            var cause =
                Named(name) is null
                    ? $"is no column of the {table.Name} table, which has {string.Join(", ", table.Columns.Select(column => column.Name))}"
                : option == "map" && !names.Contains(name)
                    ? $"is to come from {Spelling.Quote(layout.Map[name])}, which the header does not have"
                : option is "with" or "unpivot" && names.Contains(name)
                    ? "is a column of the file already. To leave that unread, give --ignore"
                : null;
            if (cause is not null)
            {
                findings.Wrong(header.Number, null, $"--{option}: {Spelling.Quote(name)} {cause}");
            }
        }
    }

    /// <summary>The header of the long rows: the columns that stay, then the one from the titles, and the one that the table still lacks.</summary>
    private List<string> Unpivoted()
    {
        var (across, missing) = (Named(layout.Unpivot)!, Headers.Missing(table, names, layout, call.Options.Sender));
        var lookUp = across.RefersTo is { } register ? call.Known.LookUp(register) : null;
        foreach (var (index, title) in header.Texts.Index().Where(each => names[each.Index].StartsWith('#')))
        {
            try
            {
                _ = across.Name == "hour" ? $"{Values.Whole(0, 25)(DateText.Hour(title))}" : lookUp?.Invoke(title);
                wide.Add(index);
            }
            catch (FormatException error)
            {
                var isTotal = TotalWord().IsMatch(title);
                findings.Assumed(isTotal ? $"column {Spelling.Quote(title)} is taken for a total, and not read" : null);
                if (!isTotal)
                {
                    findings.Wrong(
                        header.Number,
                        across.Name,
                        $"the header {Spelling.Quote(title)} {error.Message}. To leave that column unread, give --ignore"
                    );
                }
            }
        }

        if (missing.Count != 1 || wide.Count == 0)
        {
            findings.Wrong(
                header.Number,
                null,
                missing.Count == 1
                    ? "--unpivot: no column is left to turn into rows"
                    : $"--unpivot: the cells must be the one column that the file lacks, but it lacks {(missing.Count == 0 ? "none" : string.Join(", ", missing.Select(column => column.Name)))}"
            );
            return names;
        }

        findings.Understood.Add($"{missing[0].Name} from {wide.Count} columns, one for each {across.Name}");
        return [.. names.Select(name => name.StartsWith('#') ? "" : name), across.Name, missing[0].Name];
    }

    private IEnumerable<SheetRow> Rows(List<string> shaped, Findings found)
    {
        var rows =
            wide.Count == 0
                ? DataRows(found)
                : DataRows(found)
                    .SelectMany(row =>
                        wide.Select(index =>
                            row with
                            {
                                Texts =
                                [
                                    .. row.Texts.Concat(Enumerable.Repeat("", names.Count)).Take(names.Count),
                                    header.Texts[index],
                                    row.Texts[index],
                                ],
                            }
                        )
                    );
        return shaped.IndexOf(layout.SkipBlank ?? "#") is >= 0 and var needed
            ? rows.Where(row =>
            {
                if (row.Texts[needed].Length == 0)
                {
                    found.LeftOut(row.Number, $"for a blank {layout.SkipBlank}");
                }

                return row.Texts[needed].Length > 0;
            })
            : rows;
    }

    private IEnumerable<SheetRow> DataRows(Findings found)
    {
        var needed = names
            .Index()
            .Where(each => Named(each.Item) is { IsOptional: false })
            .Select(each => each.Index)
            .ToArray();
        var (notes, first) = (new List<SheetRow>(), header.Texts[needed.FirstOrDefault()]);
        foreach (var row in grid.Rows)
        {
            if (row.Number <= header.Number)
            {
                Title(row, needed.Length, found);
            }
            else if (Unusual(row, needed, first) is { } why)
            {
                if (why.Length > 0)
                {
                    found.LeftOut(row.Number, why);
                    found.Totals =
                        why.EndsWith("total", StringComparison.Ordinal)
                        && wide.Count == 0
                        && row.Texts.Count >= names.Count
                            ? row
                            : found.Totals;
                }
                else
                {
                    notes.Add(
                        notes.Count < MostNotesAtTheEnd
                            ? row
                            : throw new BadInputException(
                                new Problem(
                                    grid.Name,
                                    notes[0].Number,
                                    null,
                                    "from here on, the rows have one value each"
                                )
                            )
                    );
                }
            }
            else
            {
                // What looked like a note at the end was not at the end, and so is a row with values missing.
                foreach (var broken in notes.Count == 0 ? [] : notes.Where(each => IsWhole(each, found)).ToList())
                {
                    yield return broken;
                }

                notes.Clear();
                if (IsWhole(row, found))
                {
                    yield return row;
                }
            }
        }

        notes.ForEach(note => found.LeftOut(note.Number, "as a note below the table"));
    }

    /// <summary>Rows of data above the header would otherwise pass for titles.</summary>
    private void Title(SheetRow row, int needed, Findings found)
    {
        if (row.SpansLines || (row.Number == header.Number && row.StrayQuote is not null))
        {
            found.Wrong(row.Number, null, "a quotation mark is out of place, or not closed");
        }
        else if (
            row.Number < header.Number
            && row.Texts.Count == header.Texts.Count
            && row.Texts.Count(text => text.Length > 0) >= Math.Max(3, needed)
            && row.Texts.Any(NumberText.IsNumber)
        )
        {
            found.Wrong(row.Number, null, $"this looks like data, but stands above the header in row {header.Number}");
        }
    }

    /// <summary>Why the row is no data. Empty for what is none if nothing follows it, and null for data.</summary>
    private string? Unusual(SheetRow row, int[] needed, string firstTitle)
    {
        var (texts, lacks) = (row.Texts, false);
        foreach (var index in needed)
        {
            lacks |= index >= texts.Count || texts[index].Length == 0;
        }

        if (
            !lacks
            && texts[needed.FirstOrDefault()] is var start
            && (start.Length < 3 || !char.IsLetter(start[0]) || (start != firstTitle && !TotalLabel().IsMatch(start)))
        )
        {
            return null;
        }

        var filled = texts.Index().Where(each => each.Item.Length > 0).ToList();
        return row.SpansLines ? null
            : texts.SequenceEqual(header.Texts) ? "as the header again"
            : TotalLabel().IsMatch(filled[0].Item)
            && filled.Skip(1).All(each => NumberText.IsNumber(each.Item))
            && (
                lacks
                || filled.Count == 1
                || filled[0].Index >= names.Count
                || Named(names[filled[0].Index]) is not { Kind: ValueKind.Text }
            )
                ? "as a total"
            : lacks
            && filled[0].Item[0] == '#'
            && (filled.Count == 1 || filled[0].Item.StartsWith("# ", StringComparison.Ordinal))
                ? "as a comment"
            : lacks
            && filled is [var only]
            && only.Item.Contains(' ', StringComparison.Ordinal)
            && char.IsLetter(only.Item.TrimStart('*', '(', '-', ' ').FirstOrDefault())
                ? ""
            : null;
    }

    /// <summary>With too few or too many values, some may have slipped into the wrong columns.</summary>
    private bool IsWhole(SheetRow row, Findings found)
    {
        var (count, width) = (row.Texts.Count, names.Count);
        if (row.StrayQuote is null && count == width)
        {
            return true;
        }

        var cause =
            row.StrayQuote is not null
                ? "a quotation mark is out of place: put the whole value in quotes, and double any inside it"
            : count > width && row.Texts.Skip(width).Any(text => text.Length > 0)
                ? $"the row has {count} values and the header {width}: a value that holds the separator needs quotes"
            : count <= names.FindLastIndex(name => name.Length > 0)
                ? $"the row has {count} values and the header {width}: one is missing, or the file is cut short"
            : null;
        if (cause is not null)
        {
            found.Wrong(row.Number, names[Math.Min(row.StrayQuote ?? count, width - 1)].TrimStart('#'), cause);
        }

        return cause is null;
    }

    [GeneratedRegex(
        @"^(?:(?:grand|sub)[-\s]?)?(?:totals?|sum)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TotalLabel();

    [GeneratedRegex(@"\b(?:totals?|sum)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalWord();
}
