namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Makes one row of several. Energy and money add up, power is averaged over the row's time, and all else must agree.
/// The sum is exact, and is rounded once.
/// </summary>
internal sealed class RowAdder
{
    private readonly Sheet sheet;
    private readonly Table table;
    private readonly SheetCall call;
    private readonly Findings findings;
    private readonly UnlabelledSums unlabelledSums;
    private readonly List<Summed> summed;
    private readonly List<Column> agreeing;
    private readonly Dictionary<Column, Func<SheetRow, string>> meanings = [];
    private bool hasWarnedOfTwins;

    public RowAdder(Sheet sheet, Table table, SheetCall call)
    {
        this.sheet = sheet;
        this.table = table;
        this.call = call;
        findings = sheet.Findings!;
        unlabelledSums = new UnlabelledSums(sheet);
        var present = table.Columns.Except(table.Key).Where(column => sheet.PositionOf(column.Name) >= 0).ToList();
        var adding = present.Intersect(table.ColumnsThatAddUp()).ToList();
        summed = adding.ConvertAll(column => new Summed(
            column,
            sheet.PositionOf(column.Name),
            sheet.Conventions!.HandOver(column)
        ));
        agreeing = [.. present.Except(adding).Where(column => Layout.Timestamp is null || column.Name != "date")];
    }

    public bool HasSums => summed.Count > 0;

    private Layout Layout => call.Options.Layout;

    /// <summary>The rows with the same values in these columns, however spelled, in the file's order.</summary>
    public IEnumerable<List<T>> Group<T>(IEnumerable<T> items, Func<T, SheetRow> rowOf, IEnumerable<Column> columns)
    {
        var readers = columns.Select(MeaningOf).ToList();
        var groups = new Dictionary<string, List<T>>();
        foreach (var (count, item) in items.Index())
        {
            var row = rowOf(item);
            if (count == ImportLimits.RowsHeldAtOnce)
            {
                var cause = $"one file may hold {ImportLimits.RowsHeldAtOnce:N0} rows that are to be added up";
                throw new BadInputException(Problem.InFile(sheet.Name, cause, row.Number));
            }

            var key = string.Join('\n', readers.Select(read => read(row)));
            groups.TryAdd(key, []);
            groups[key].Add(item);
        }

        return groups.Values;
    }

    /// <summary>Whether the two would be stored alike.</summary>
    public bool AreAlike(SheetRow a, SheetRow b) =>
        summed.TrueForAll(each => a.At(each.Place) == b.At(each.Place)) && Disagreeing(a, b) is null;

    /// <summary>Of rows for one key and time, those that are not an earlier one again.</summary>
    public List<SheetRow> WithoutRepeats(List<SheetRow> rows)
    {
        if (rows.Count == 1 || !HasSums)
        {
            return rows;
        }

        // Equal figures of two meters are no repeat, unless the user says so and asks for no adding up.
        var comparesUnread = Layout.AddsUp || !Layout.SkipsRepeats;
        var byUnread = new Dictionary<string, List<SheetRow>>();
        var kept = new List<SheetRow>();
        foreach (var row in rows)
        {
            var unread = comparesUnread ? UnreadIn(row) : "";
            byUnread.TryAdd(unread, []);
            var twin = byUnread[unread].Find(earlier => IsRepeat(earlier, row));
            if (twin is not null && (Layout.SkipsRepeats || !Layout.AddsUp))
            {
                findings.LeftOut(row.Number, Findings.AsRepeat);
                continue;
            }

            WarnOfTwin(row, twin);
            byUnread[unread].Add(row);
            kept.Add(row);
        }

        return kept;
    }

    /// <summary>Null, with a problem noted, if the rows cannot make one.</summary>
    /// <param name="minutes">The time that each covers, if that is known.</param>
    public string[]? Add(List<SheetRow> rows, int? minutes)
    {
        var first = rows[0];
        if (rows.Skip(1).FirstOrDefault(row => Disagreeing(first, row) is not null) is { } other)
        {
            RefuseDisagreement(first, other);
            return null;
        }

        var texts = first.Widened(sheet.Header.Count);
        foreach (var each in summed)
        {
            if (SumOf(each, rows, minutes) is not { } sum)
            {
                return null;
            }

            texts[each.Place] = sum;
        }

        if (Layout.AddsUp && HasSums && !unlabelledSums.Admit(rows, FirstFigureOf))
        {
            return null;
        }

        CountOthers(rows);
        return texts;
    }

    /// <summary>Whether what the rows come to depends on the time that each covers.</summary>
    public bool DependsOnTime(List<SheetRow> rows) =>
        summed.Exists(each =>
            table.IsLevel(each.Column)
            || rows.Exists(row => Read(each, row, out var figure) && figure?.Conversion.Time > OverTime.No)
        );

    private decimal FirstFigureOf(SheetRow row) => Read(summed[0], row, out var figure) ? figure?.Number ?? 0 : 0;

    private string UnreadIn(SheetRow row) =>
        Layout.Timestamp is null
            ? $"{sheet.Unread!.TextIn(row)}\n{row.At(sheet.PositionOf("date"))}"
            : sheet.Unread!.TextIn(row);

    /// <summary>Two columns of a wide sheet are never the same row twice.</summary>
    private bool IsRepeat(SheetRow earlier, SheetRow row) => earlier.Number != row.Number && AreAlike(earlier, row);

    private void WarnOfTwin(SheetRow row, SheetRow? twin)
    {
        if (twin is not null && !hasWarnedOfTwins)
        {
            hasWarnedOfTwins = true;
            findings.Warn(
                $"row {row.Number} is the same as row {twin.Number} in every cell, and both are added. "
                    + "If such rows are repeats, give --skip-repeats"
            );
        }
    }

    private void CountOthers(List<SheetRow> rows)
    {
        if (HasSums)
        {
            findings.AddedIntoOthers += rows.Count - 1;
            return;
        }

        foreach (var row in rows.Skip(1))
        {
            findings.LeftOut(row.Number, Findings.AsRepeat);
        }
    }

    private Column? Disagreeing(SheetRow a, SheetRow b) =>
        agreeing.Find(column => MeaningOf(column) is var read && read(a) != read(b));

    private void RefuseDisagreement(SheetRow first, SheetRow other)
    {
        var column = Disagreeing(first, other)!;
        var cause =
            $"differs from row {first.Number}. The two make one row of {table.Name}, which has one {column.Name}";
        if (sheet.Unread!.DifferingTitle(first, other) is { } title)
        {
            cause +=
                $". They also differ in {Spelling.Quote(title)}. To keep only some rows, give --where HEADER=VALUE";
        }

        findings.RefuseAlike(column.Name, other.Number, column.Name, cause);
    }

    /// <summary>Blank if every row is. Null, with a problem noted, if there is no sum.</summary>
    private string? SumOf(Summed each, List<SheetRow> rows, int? minutes)
    {
        var isLevel = table.IsLevel(each.Column);
        Fraction? sum = null;
        var isOverPartOfHour = false;
        foreach (var row in rows)
        {
            if (!Read(each, row, out var read) || !IsUsable(each, row, read, minutes, isAlone: rows.Count == 1))
            {
                return null;
            }

            if (read is { } figure)
            {
                sum = (sum ?? Fraction.Zero) + figure.Over(minutes ?? 60);
                isOverPartOfHour |= figure.Conversion.Time != OverTime.No && minutes < 60;
            }
        }

        if (sum is not null && isLevel && minutes < table.MinutesOfRow())
        {
            sum *= new Fraction(minutes!.Value, table.MinutesOfRow()!.Value);
            isOverPartOfHour = true;
        }

        try
        {
            return sum is null ? "" : each.Figures.AsText(sum, isOverPartOfHour);
        }
        catch (FormatException error)
        {
            var remedy = error is BadValueException ? ". --round rounds such values" : "";
            Refuse(each, rows[0], $"the figure that begins here {error.Message}{remedy}");
            return null;
        }
    }

    private bool IsUsable(Summed each, SheetRow row, Figure? figure, int? minutes, bool isAlone)
    {
        if (figure is null && !isAlone && !each.Column.IsOptional)
        {
            Refuse(each, row, $"is blank, and a value is needed. --skip-blank {each.Column.Name} leaves such rows out");
            return false;
        }

        if (figure is { Conversion.Time: not OverTime.No } && minutes is null)
        {
            Refuse(each, row, $"{Spelling.Quote(row.At(each.Place))} {each.Figures.WhyTimeIsNeeded(figure.Value)}");
            return false;
        }

        return true;
    }

    /// <summary>False, with a problem noted, for a bad value. A blank gives null.</summary>
    private bool Read(Summed each, SheetRow row, out Figure? figure)
    {
        var text = row.At(each.Place);
        figure = null;
        try
        {
            if (Conventions.IsBlank(text))
            {
                return true;
            }

            figure = each.Figures.Read(text, row.Number) ?? throw new FormatException("is not a number like 1234.50");

            // A sum must not hide what its column would refuse, such as a meter's -9999 for no reading.
            if (figure.Value.Number < 0 && !each.TakesNegatives)
            {
                throw new FormatException("is negative");
            }

            return true;
        }
        catch (FormatException error)
        {
            Refuse(each, row, $"{Spelling.Quote(text)} {error.Message}");
            return false;
        }
    }

    private void Refuse(Summed each, SheetRow row, string cause) =>
        findings.RefuseAlike(each.Column.Name, row.Number, each.Column.Name, cause);

    /// <summary>One text for all the ways to write a value. A bad one is left for its column to refuse.</summary>
    private Func<SheetRow, string> MeaningOf(Column column)
    {
        if (meanings.TryGetValue(column, out var known))
        {
            return known;
        }

        var place = sheet.PositionOf(column.Name);
        var plain = sheet.Conventions!.For(column);
        var lookUp = column.RefersTo is { } register ? call.LookUp(register) : null;
        var remembered = new Dictionary<string, string>();
        string Meaning(SheetRow row)
        {
            var text = row.At(place);
            if (!remembered.TryGetValue(text, out var meaning))
            {
                meaning = column.MeaningOf(text, given => Prepared(plain(given, row.Number), lookUp)) ?? $"?{text}";
                remembered[text] = meaning;
            }

            return meaning;
        }

        meanings[column] = Meaning;
        return Meaning;
    }

    private static string Prepared(string text, Func<string, string>? lookUp) =>
        lookUp is null || text.Length == 0 ? text : lookUp(text);

    private sealed record Summed(Column Column, int Place, ColumnFigures Figures)
    {
        public bool TakesNegatives { get; } = Column.MeaningOf("-1", text => text) is not null;
    }
}
