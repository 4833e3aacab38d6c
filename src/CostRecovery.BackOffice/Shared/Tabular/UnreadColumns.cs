namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// An optional column under another title would be taken as blank, and an exclusion would count as 0 or an export as
/// metered. So a column that may be one stops the import, until it is mapped or ignored by name.
/// </summary>
internal sealed class UnreadColumns(Sheet sheet, ISheetColumns table, SheetCall call)
{
    private const int ValuesCompared = 200;
    private const int MostNamed = 20;

    private static readonly string[] FlagWords = ["yes", "no", "y", "n", "true", "false"];

    private readonly List<int> places =
    [
        .. Enumerable.Range(0, sheet.Header.Count).Where(place => Headers.IsUnknown(sheet.Header[place])),
    ];

    public void Check()
    {
        // A bank's download has rules of its own for its titles.
        var absent = table is Table ? table.ColumnsFor(call.Options.Sender).Where(IsAbsent).ToList() : [];
        var values = FirstValues(absent.Count > 0 && places.Count > 0 ? sheet.Unread!.RowsAgain : []);
        var harmless = new List<string>();
        foreach (var place in places)
        {
            var title = sheet.Header[place][1..];
            if (WhyItMatters(title, values[place], absent) is { } cause)
            {
                call.Problems.Add(Problem.InFile(sheet.Name, cause, sheet.HeaderRow));
            }
            else if (!harmless.Contains(title))
            {
                harmless.Add(title);
            }
        }

        if (harmless.Count > 0)
        {
            call.Notes.Add($"{sheet.Name}: {Describe(harmless)}.");
        }
    }

    private static string Advice(string title, string sign, List<Column> columns)
    {
        var names = string.Join(" or ", columns.Select(column => column.Name));
        var maps = string.Join(" or ", columns.Select(column => Remedy.For("map", column.Name, title)));
        return $"column {Spelling.Quote(title)} would not be read, but {sign} {names}, which the file lacks. "
            + $"To read it, give {maps}. To leave it unread, give {new Remedy("ignore", title)}";
    }

    private static bool AreChoices(List<string> values, Column column)
    {
        var choices = column.Choices is ["yes", "no"] ? FlagWords : column.Choices.Select(Spelling.Key).ToArray();
        return Most(values, value => choices.Contains(Spelling.Key(value)))
            || values.Exists(value => BeginsChoice(value, column));
    }

    /// <summary>One row that says "Export" is enough, whatever the file calls the others.</summary>
    private static bool BeginsChoice(string value, Column column) =>
        column.Choices.Any(choice => choice.StartsWith($"{Spelling.ColumnName(value)}_", StringComparison.Ordinal));

    /// <summary>"Verified by" holds no dates, and "Invoice date" no invoice's number.</summary>
    private static bool CouldHold(Column column, List<string> values) =>
        column.Kind switch
        {
            _ when column.Name == "hour" => Most(values, value =>
                int.TryParse(DateText.Hour(value), out var hour) && hour <= 25
            ),
            ValueKind.Money or ValueKind.Number => Most(values, FigureText.IsFigure),
            ValueKind.Date or ValueKind.Month or ValueKind.Time => Most(values, value =>
                value.Count(char.IsAsciiDigit) >= 4
            ),
            _ when column.Choices.Count > 0 => values.Count > 0,
            _ => Most(values, value => value.Any(char.IsLetter) && !value.All(char.IsLetter) && !IsDate(value)),
        };

    private static bool IsDate(string value) => DateText.Plain(value, ValueKind.Date, DateOrder.MonthFirst) != value;

    private static bool Most(List<string> values, Predicate<string> holds) =>
        values.Count > 0 && values.FindAll(holds).Count * 2 >= values.Count;

    /// <summary>Without the blanks, since a column may be filled only where a row is the exception.</summary>
    private Dictionary<int, List<string>> FirstValues(IEnumerable<SheetRow> rows)
    {
        var values = places.ToDictionary(place => place, _ => new List<string>());
        var open = places.Count;
        foreach (var row in rows.TakeWhile(_ => open > 0))
        {
            foreach (var (place, found) in values)
            {
                if (found.Count < ValuesCompared && row.At(place) is { Length: > 0 } text)
                {
                    found.Add(text);
                    open -= found.Count == ValuesCompared ? 1 : 0;
                }
            }
        }

        return values;
    }

    private bool IsAbsent(Column column) =>
        column.IsOptional && !sheet.Header.Contains(column.Name) && !sheet.Constants.ContainsKey(column.Name);

    private string? WhyItMatters(string title, List<string> values, List<Column> absent)
    {
        var isAnotherColumns = table.Columns.Any(column => Spelling.Key(column.Name) == Spelling.Key(title));
        var near = absent.FindAll(column =>
            NearTitles.IsSpelledLike(title, column) || (NearTitles.Mentions(title, column) && CouldHold(column, values))
        );
        if (near.Count > 0 && !isAnotherColumns)
        {
            return Advice(title, "its header is nearly", near);
        }

        var chosen = absent.FindAll(column => AreChoices(values, column));
        return chosen.Count > 0 ? Advice(title, "its values are those of", chosen) : null;
    }

    private string Describe(List<string> unread)
    {
        var named = string.Join(", ", unread.Take(MostNamed).Select(Spelling.Quote));
        var more = unread.Count > MostNamed ? $" and {unread.Count - MostNamed:N0} more" : "";
        return unread.Count == 1
            ? $"column {named} is not one of the {table.Name} table's, and was not read"
            : $"columns {named}{more} are not the {table.Name} table's, and were not read";
    }
}
