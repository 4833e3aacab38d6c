namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Applies a layout's options to a grid, and so makes a sheet of its table's columns. Each step is decided once, from
/// the sheet's first rows, and one that is not needed never sees a row.
/// </summary>
internal sealed class SheetBuilder(Grid grid, SheetRow header, ISheetColumns table, SheetCall call)
{
    private static readonly string[] TimeColumns = ["hour", "interval"];

    private readonly Layout layout = call.Options.Layout;
    private readonly Findings findings = new(grid.Name, call);
    private readonly List<string> names = Headers.Names(header, table, call.Options.Layout);
    private readonly Translator translator = new(call.Options.Layout);

    /// <summary>Null, with problems noted, if the options do not fit the sheet.</summary>
    public Sheet? Build()
    {
        var problemsBefore = call.Problems.Count;
        var top = new SheetTop(grid, header, names, table);
        CheckOptions();
        CheckTimeOptions(top);
        DescribeReading();
        if (call.Problems.Count > problemsBefore)
        {
            return null;
        }

        // Each step claims the columns that it reads.
        var places = names.ToList();
        var timestamps = layout.Timestamp is { } title
            ? new Timestamps(top, top.PlaceOf(title), places, layout, findings)
            : null;
        var wide = new WideSheet(top, table, call, findings);
        wide.Unpivot(places, translator);
        var units = new StatedUnits(top, table, layout, findings);
        units.Find(places);
        var labels = new LabelColumns(top, places, table, units, call);
        labels.Find(findings);
        var filter = new RowFilter(top, places, layout, findings);
        var zones = new TitledZones(top, table, layout);
        zones.CheckDates(findings);
        if (call.Problems.Count > problemsBefore)
        {
            return null;
        }

        IEnumerable<SheetRow> Rows(Findings found)
        {
            var rows = new DataRows(
                WithoutUnitsRow(top, found),
                header,
                names,
                table,
                found,
                wide.HasColumns,
                call
            ).Read();
            rows = wide.Apply(rows);
            rows = filter.Apply(rows, found);
            rows = translator.Apply(rows, places);
            rows = WithoutBlanks(rows, places, found);
            rows = zones.Apply(rows);
            return labels.Apply(rows, found);
        }

        var sheet = SheetOf(places, Rows(findings), Rows(new Findings(grid.Name, call: null)), units);
        return timestamps is null ? ByHours(sheet) : ByTimestamps(sheet, timestamps);
    }

    private Sheet SheetOf(
        List<string> places,
        IEnumerable<SheetRow> rows,
        IEnumerable<SheetRow> again,
        StatedUnits units
    )
    {
        var untranslated = translator.Columns.Select(column => TitleAt(places.IndexOf(column), column));
        List<string> titles = [.. places.Select((name, place) => TitleAt(place, name)), .. untranslated];
        var fromTimestamp = TimeColumns.Where(name =>
            layout.Timestamp is not null && table.ColumnNamed(name) is not null
        );
        List<string> sheetHeader = [.. places, .. translator.Columns.Select(_ => ""), .. fromTimestamp];

        var survey = new SheetSurvey(table, sheetHeader, again);
        var hasHour = sheetHeader.Contains("hour") || layout.Constants.ContainsKey("hour");
        return new Sheet(grid.Name, header.Number, sheetHeader, rows)
        {
            Constants = layout.Constants,
            Conventions = new Conventions(grid, layout, survey, units, findings)
            {
                MinutesOfRow = hasHour ? table.MinutesOfRow() : null,
            },
            Findings = findings,
            Unread = new UnreadCells(sheetHeader, titles, again),
        };
    }

    private string TitleAt(int place, string name) => place < header.Texts.Count ? header.Texts[place] : name;

    private Sheet ByHours(Sheet sheet)
    {
        var renumbered = sheet with { Rows = Hours.Renumber(sheet, table, layout) };
        return layout.CombinesRows
            ? sheet with
            {
                Rows = new KeyedReadings(renumbered, (Table)table, call).Rows(),
            }
            : renumbered;
    }

    /// <summary>A date that is given for every row goes into the timestamps, which may then lie on the next.</summary>
    private Sheet ByTimestamps(Sheet sheet, Timestamps timestamps) =>
        sheet with
        {
            Constants = layout.Constants.Where(constant => constant.Key != "date").ToDictionary(),
            Rows = new TimedReadings(sheet, (Table)table, timestamps, call).Rows(),
        };

    private void CheckOptions()
    {
        foreach (var name in layout.Map.Keys)
        {
            CheckOption("map", name);
        }

        foreach (var name in layout.Constants.Keys)
        {
            CheckOption("with", name);
        }

        foreach (var name in layout.Units.Keys)
        {
            CheckOption("unit", name);
        }

        foreach (var name in translator.Columns)
        {
            CheckOption("translate", name);
        }

        CheckOption("unpivot", layout.Unpivot);
        CheckOption("skip-blank", layout.SkipBlank);
    }

    private void CheckOption(string option, string? column)
    {
        if (column is { Length: > 0 } && FaultOf(option, column) is { } cause)
        {
            findings.Refuse(header.Number, column: null, $"--{option}: {Spelling.Quote(column)} {cause}");
        }
    }

    private string? FaultOf(string option, string name)
    {
        if (table.ColumnNamed(name) is null)
        {
            return $"is no column of the {table.Name} table, which has {NamesOf(table.Columns)}";
        }

        return option switch
        {
            "map" when !names.Contains(name) =>
                $"is to come from {Spelling.Quote(layout.Map[name])}, which the header does not have",
            "translate" when !names.Contains(name) && layout.Unpivot != name =>
                $"is not in the file. If it has another name there, give --map {name}=HEADER",
            "with" when name == "date" && layout.Timestamp is not null => null,
            "with" or "unpivot" when names.Contains(name) =>
                "is a column of the file already. To leave that unread, give --ignore",
            _ => null,
        };
    }

    private void CheckTimeOptions(SheetTop top)
    {
        if (layout.CombinesRows && FaultOfTimeOptions(top) is { } cause)
        {
            findings.Refuse(header.Number, column: null, cause);
        }
    }

    private string? FaultOfTimeOptions(SheetTop top)
    {
        if (table is not Table)
        {
            return $"the rows of a {table.Name} are not added up, nor read by timestamps";
        }

        if (table.MinutesOfRow() % layout.IntervalMinutes > 0)
        {
            return $"readings of {layout.IntervalMinutes} minutes do not make up the rows of {table.Name}, "
                + $"which cover {table.MinutesOfRow()}";
        }

        return layout.Timestamp switch
        {
            null => null,
            var title when top.PlaceOf(title) < 0 =>
                $"the timestamps are to come from {Spelling.Quote(title)}, which the header does not have",
            _ when table.ColumnNamed("date") is null => $"the {table.Name} table has no date for a timestamp to give",
            _ when TimeColumns.Any(name => layout.Constants.ContainsKey(name) || layout.Unpivot == name) =>
                "the timestamp gives the hour and the interval, so nothing else can",
            _ => null,
        };
    }

    private void DescribeReading()
    {
        if (grid.Assumption is { } assumption)
        {
            findings.Warn(assumption);
        }

        findings.Understood.Add($"{grid.Form}, with the header in row {header.Number}");
        foreach (var (name, title) in names.Zip(header.Texts))
        {
            if (layout.Map.ContainsKey(name))
            {
                findings.Understood.Add($"{name} from {Spelling.Quote(title)}");
            }
        }

        foreach (var (name, text) in layout.Constants)
        {
            findings.Understood.Add($"{name} is {Spelling.Quote(text)} in every row");
        }
    }

    private Grid WithoutUnitsRow(SheetTop top, Findings found)
    {
        if (top.UnitsRow is not { Number: var number })
        {
            return grid;
        }

        found.LeftOut(number, "as the row of units");
        return grid with { Rows = grid.Rows.Where(row => row.Number != number) };
    }

    private IEnumerable<SheetRow> WithoutBlanks(IEnumerable<SheetRow> rows, List<string> places, Findings found)
    {
        var position = layout.SkipBlank is null ? -1 : places.IndexOf(layout.SkipBlank);
        return position < 0 ? rows : WithoutBlanks(rows, position, found);
    }

    private IEnumerable<SheetRow> WithoutBlanks(IEnumerable<SheetRow> rows, int position, Findings found)
    {
        var why = $"for a blank {layout.SkipBlank}";
        var isText = table.ColumnNamed(layout.SkipBlank!)!.Kind is ValueKind.Text or ValueKind.Prose;
        foreach (var row in rows)
        {
            if (isText ? row.Texts[position].Length > 0 : !Conventions.IsBlank(row.Texts[position]))
            {
                yield return row;
            }
            else
            {
                found.LeftOut(row.Number, why);
            }
        }
    }

    private static string NamesOf(IEnumerable<Column> columns) =>
        string.Join(", ", columns.Select(column => column.Name));
}
