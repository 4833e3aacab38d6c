namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>A sample as a layout reads it for one table: where each column is, and what is unknown.</summary>
internal sealed class SampleReading(FileSample sample, ISheetColumns table, Layout layout, Actor actor, OurCodes codes)
{
    private readonly List<string> names = Headers.Names(sample.Header, table, layout);

    public FileSample Sample => sample;

    public ISheetColumns Table => table;

    public Layout Layout => layout;

    public OurCodes Codes => codes;

    /// <summary>Those that the user fills in.</summary>
    public List<Column> Columns => [.. table.ColumnsFor(actor)];

    public List<Column> Missing => Headers.Missing(table, names, layout, actor);

    public SampleColumn? Timestamp => layout.Timestamp is { } source ? sample.Named(source) : null;

    /// <summary>The file's columns that are not read, whether or not they are ignored by name.</summary>
    public List<SampleColumn> Unread => sample.Columns.FindAll(column => NameAt(column.Place) is null);

    /// <summary>The same, without those that are ignored.</summary>
    public List<SampleColumn> Unknown => sample.Columns.FindAll(column => Headers.IsUnknown(names[column.Place]));

    private List<SampleColumn> Kept => field ??= sample.ColumnsKeptBy(layout);

    public SampleReading With(params IEnumerable<Remedy> choices) => Under(layout.With(choices));

    /// <summary>The name of the column that is read from a place, if one is.</summary>
    public string? NameAt(int place) => table.ColumnNamed(names[place])?.Name;

    public SampleColumn? SourceOf(Column column) =>
        sample.Columns.Find(each => names[each.Place] == column.Name && each != Timestamp);

    public bool IsGiven(Column column) =>
        SourceOf(column) is not null
        || layout.Constants.ContainsKey(column.Name)
        || layout.Unpivot == column.Name
        || IsInTimestamp(column);

    public bool IsInTimestamp(Column column) => Timestamp is not null && column.Name is "date" or "hour" or "interval";

    public string? TranslationOf(Column column, string theirs)
    {
        bool IsIt(Translation each) =>
            each.Column == column.Name && each.Theirs.Equals(theirs, StringComparison.OrdinalIgnoreCase);

        return layout.Translations.FindLast(IsIt)?.Ours;
    }

    /// <summary>The file's codes for a column that are not ours as they stand, or are translated anyway.</summary>
    public List<string> ForeignCodes(Column column) =>
        CodesIn(column).FindAll(code => !codes.Has(column, code) || TranslationOf(column, code) is not null);

    public List<string> UnknownCodes(Column column) =>
        ForeignCodes(column).FindAll(code => TranslationOf(column, code) is null);

    /// <summary>Leaves out the rows, or a wide sheet's columns, whose codes are neither ours nor translated.</summary>
    public SampleReading WithoutUnknownCodes(Column column)
    {
        var unknown = UnknownCodes(column);
        if (layout.Unpivot == column.Name)
        {
            return With(unknown.Select(title => new Remedy("ignore", title)));
        }

        var known = CodesIn(column).Except(unknown).ToList();
        if (unknown.Count == 0 || known.Count == 0 || SourceOf(column) is not { } source)
        {
            return this;
        }

        bool IsOnSource(Remedy choice) =>
            choice.Option == "where" && sample.Named(choice.Value.Split('=')[0]) == source;
        var others = layout.Choices().Where(choice => !IsOnSource(choice));
        return Under(Layout.Plain.With([.. others, .. known.Select(code => Remedy.For("where", source.Source, code))]));
    }

    private SampleReading Under(Layout other) => new(sample, table, other, actor, codes);

    private List<string> CodesIn(Column column)
    {
        if (!OurCodes.AreTakenBy(column))
        {
            return [];
        }

        if (layout.Unpivot == column.Name)
        {
            return Unknown.ConvertAll(each => each.Title);
        }

        var kept = SourceOf(column) is { } source ? Kept[source.Place] : null;
        return kept is { HasTooManyToList: false } ? kept.Values.FindAll(LayoutEntries.FitsOnALine) : [];
    }
}
