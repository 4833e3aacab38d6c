using CostRecovery.BackOffice.Features.Banking.Formats;

namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>Turns a reading into lists, with its layout's choices made in them.</summary>
/// <param name="options">The fields of a layout that this kind of file takes.</param>
/// <param name="tables">Those that the user may choose among. None for a bank's download.</param>
internal sealed class LayoutLister(SampleReading reading, IReadOnlyList<Column> options, IReadOnlyList<Table> tables)
{
    private const int MostFilters = 30;
    private const int MostNumbersInFilter = 12;

    private static readonly string[] TimeLists =
    [
        "set-timestamp_marks",
        "set-time_zone",
        "set-interval",
        "set-missing_intervals",
    ];

    private static readonly string[] ShownByFiles =
    [
        "timestamp_marks",
        "time_zone",
        "interval",
        "dates",
        "decimal",
        "encoding",
        "separator",
    ];

    private static readonly Dictionary<string, string[]> UsualValues = new()
    {
        ["interval"] = ["1", "5", "10", "15", "30", "60"],
        ["separator"] = [",", ";", "tab", "|"],
        ["encoding"] = ["utf-8", "utf-16", "windows-1252", "windows-1250", "windows-1251", "iso-8859-1", "macintosh"],
    };

    private readonly FileSample sample = reading.Sample;
    private readonly Layout layout = reading.Layout;

    public LayoutPicks Lists()
    {
        var columns = new ColumnLists(reading);
        var times = Times();
        var filters = Filters();
        var codes = Codes();
        var unread = Unread();
        var rows = sample.Columns[0].Rows;
        PickList[] account = reading.Table is Table ? [] : [columns.Account()];
        return new LayoutPicks(sample.Grid.Name, rows, Shown(), layout)
        {
            Basis = [.. TableList(), .. SheetList(), .. account],
            Columns = [.. reading.Columns.Except([DownloadColumns.ForBook]).Select(columns.For)],
            Times = times,
            Filters = filters,
            Codes = codes,
            Settings = [.. Settings().ExceptBy(times.Select(list => list.Name), list => list.Name)],
            Others = [.. new[] { unread, Unlisted([.. filters, unread], codes) }.Where(list => list.Ticks.Count > 0)],
        };
    }

    private bool Takes(string option) => options.Any(field => field.Name == option);

    private List<ShownColumn> Shown()
    {
        var rows = sample.FirstRows;
        return sample.Columns.ConvertAll(column => new ShownColumn(
            column.Label,
            ReadAs(column),
            rows.ConvertAll(row => row.At(column.Place))
        ));
    }

    private string? ReadAs(SampleColumn column) =>
        column switch
        {
            _ when column == reading.Timestamp => "timestamp",
            _ when layout.Unpivot is not null && reading.Unknown.Contains(column) => layout.Unpivot,
            _ => reading.NameAt(column.Place),
        };

    private IEnumerable<PickList> TableList()
    {
        if (tables.Count > 0)
        {
            var picks = tables.Select(table => new Pick($"as={table.Name}", table.Name) { IsCode = true });
            yield return new PickList("as", "The file holds", [.. picks], $"as={reading.Table.Name}");
        }
    }

    private IEnumerable<PickList> SheetList()
    {
        if (sample.Sheets.Count > 1 || layout.SheetName is not null)
        {
            var sheets = sample.Sheets.Select(sheet => sheet.SheetName).OfType<string>();
            Pick[] every = sample.HasSheetsOfOtherLayouts ? [] : [new("", "Every sheet")];
            List<Pick> picks = [.. every, .. sheets.Select(name => new Pick($"sheet={name}", name))];
            yield return new PickList(
                "sheet",
                "Sheet",
                picks,
                layout.SheetName is null ? "" : $"sheet={sample.Grid.SheetName}"
            );
        }
    }

    private List<PickList> Times()
    {
        var candidates = sample.Columns.FindAll(column =>
            column.HoldsTimestamps || column.HoldsClockTimes || column == reading.Timestamp
        );
        if (!Takes("timestamp") || candidates.Count == 0 || reading.Table.ColumnNamed("date") is null)
        {
            return [];
        }

        static string Posted(SampleColumn column) => new Remedy("timestamp", column.Source).Posted();
        var picks = candidates.Select(column => new Pick(Posted(column), ColumnLists.WithExample(column)));
        var chosen = reading.Timestamp is { } timestamp ? Posted(timestamp) : "";
        var list = new PickList("timestamp", "Timestamp", [new("", "None: use the columns above"), .. picks], chosen);
        return [list, .. Settings().Where(setting => TimeLists.Contains(setting.Name))];
    }

    private IEnumerable<PickList> Settings() =>
        from field in options
        let values = ValuesOf(field)
        where values.Count > 0
        select Setting(field, values);

    private List<string> ValuesOf(Column field) =>
        field switch
        {
            Column<bool> => ["yes"],
            { Name: "skip_blank" } => reading.Columns.ConvertAll(column => column.Name),
            { Choices.Count: > 0 } => [.. field.Choices],
            _ => [.. UsualValues.GetValueOrDefault(field.Name, [])],
        };

    /// <summary>A profile may have a value that is not among the usual ones.</summary>
    private PickList Setting(Column field, List<string> values)
    {
        var text = layout.Choices().FirstOrDefault(choice => choice.Option == field.Name)?.Value;
        var current = text is null ? null : values.Find(value => value == text.Replace('-', '_')) ?? text;
        var choices = values.Append(current).OfType<string>().Distinct().Select(value => new Remedy(field.Name, value));
        List<Pick> picks =
        [
            new("", ShownByFiles.Contains(field.Name) ? "As the file shows" : "Ask if it matters"),
            .. choices.Select(each => new Pick(each.Posted(), each.InWords())),
        ];
        var chosen = current is null ? "" : new Remedy(field.Name, current).Posted();
        return new PickList($"set-{field.Name}", Sentence.Capitalize(RemedyWords.SubjectOf(field.Name)), picks, chosen);
    }

    private List<TickList> Filters() => [.. sample.Columns.Where(TellsRowsApart).Take(MostFilters).Select(Filter)];

    private bool TellsRowsApart(SampleColumn column)
    {
        var values = column.RowsByValue.Count;
        var isFigures =
            column.HoldsNumbers && (values > MostNumbersInFilter || reading.NameAt(column.Place) is not null);
        return values > 1
            && !column.HasTooManyToList
            && !isFigures
            && !column.HoldsTimestamps
            && !column.HoldsClockTimes;
    }

    private TickList Filter(SampleColumn column)
    {
        var kept = layout.Where.Where(each => sample.Named(each.Header) == column).Select(each => each.Value).ToList();
        var values = column.RowsByValue.Keys.Where(LayoutEntries.FitsOnALine).Order(StringComparer.OrdinalIgnoreCase);
        var ticks = values.Select(
            (value, index) =>
                new Tick(
                    $"where-{column.Place}-{index}",
                    Remedy.For("where", column.Source, value).Posted(),
                    value.Length > 0 ? value : "Blank",
                    IsTicked: kept.Contains(value, StringComparer.OrdinalIgnoreCase),
                    Rows: column.RowsByValue[value]
                )
        );
        return new TickList(column.Label, [.. ticks]);
    }

    private List<CodePicks> Codes() =>
        [
            .. from column in reading.Columns
            let foreign = reading.ForeignCodes(column).Order(StringComparer.OrdinalIgnoreCase).ToList()
            where foreign.Count > 0
            let lists = foreign.Select((code, index) => Meanings(column, code, index))
            select new CodePicks(column, AreHeaders: layout.Unpivot == column.Name, [.. lists]),
        ];

    private PickList Meanings(Column column, string code, int index)
    {
        Remedy Meaning(string ours) => Remedy.For("translate", $"{column.Name}:{code}", ours);

        List<Pick> picks =
        [
            new("", "None"),
            .. reading.Codes.Of(column).Select(ours => ColumnLists.CodePick(Meaning(ours.Id), ours)),
        ];
        var current = Meaning(reading.TranslationOf(column, code) ?? "").Posted();
        var chosen = picks.Find(pick => pick.Value.Equals(current, StringComparison.OrdinalIgnoreCase)) ?? picks[0];
        return new PickList($"code-{column.Name}-{index}", code, picks, chosen.Value);
    }

    private TickList Unread()
    {
        var ticks =
            from column in reading.Unread
            where column.Title.Length > 0
            let isIgnored = layout.Ignored.Contains(Spelling.Key(column.Title))
            select new Tick(
                $"ignore-{column.Place}",
                new Remedy("ignore", column.Title).Posted(),
                column.Title,
                isIgnored
            );
        return new TickList("Columns to leave unread without a warning", [.. ticks]);
    }

    private bool IsOfNoList(Remedy choice) => !Takes(choice.Option) && choice.Option != "as";

    /// <summary>A profile may name a code that this file happens to lack. Saving must not lose that.</summary>
    private TickList Unlisted(List<TickList> ticked, List<CodePicks> codes)
    {
        var listed = ticked
            .SelectMany(list => list.Ticked.Select(tick => tick.Value))
            .Concat(codes.SelectMany(column => column.Codes).Select(list => list.Chosen))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var unlisted = layout
            .Choices()
            .Where(choice =>
                (choice.Option is "where" or "translate" || IsOfNoList(choice)) && !listed.Contains(choice.Posted())
            );
        var ticks = unlisted.Select(
            (choice, index) => new Tick($"other-{index}", choice.Posted(), choice.InWords(), IsTicked: true)
        );
        return new TickList("Also chosen", [.. ticks]);
    }
}
