namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>
/// Fills in what a layout leaves open, from a file's titles and values. A guess is only ever shown for a person to
/// check: nothing is imported by one.
/// </summary>
internal static class LayoutGuess
{
    private const int ForOurCodes = 4;
    private const int FewestOurTitles = 2;
    private const int FewestForeignTitles = 3;
    private const int FewestHourColumns = 23;

    /// <summary>The table whose columns the file has most of, and lacks fewest of.</summary>
    public static SampleReading AmongTables(IEnumerable<SampleReading> readings) =>
        readings.Select(WithColumns).MaxBy(Fit)!;

    public static SampleReading Complete(SampleReading reading)
    {
        var withColumns = WithLastColumns(WithColumns(reading));
        var filtered = WithActualRows(withColumns);
        return WithTranslations(filtered);
    }

    private static int Fit(SampleReading reading)
    {
        var inCells = reading.Layout.Unpivot is null ? 0 : 1;
        var lacking = WithLastColumns(reading).Missing.Count - inCells;
        var given = reading.Columns.Count(reading.IsGiven);

        // Most foreign files are meter data, and many a table has a date, an hour and a figure.
        var preference = reading.Table.Name == "demand" ? 1 : 0;
        return (2 * given) - (3 * lacking) + preference;
    }

    private static SampleReading WithColumns(SampleReading reading)
    {
        var timed = WithTimestamp(reading);
        var named = WithLikeliestSources(timed);
        return AsWideSheet(named);
    }

    /// <summary>One with a zone is surer than a date and an hour, whose numbering varies at the clock change.</summary>
    private static SampleReading WithTimestamp(SampleReading reading)
    {
        var hour = reading.Table.ColumnNamed("hour");
        if (hour is null || reading.IsGiven(hour))
        {
            return reading;
        }

        var columns = reading.Sample.Columns;
        var hasHours = columns.Exists(column => column.HoldsHours && TitleWords.Likeness(column.Title, hour) > 0);
        var timestamp = columns
            .Where(column => column.HoldsTimestamps || column.HoldsClockTimes)
            .Where(column => column.HasZone || !hasHours)
            .OrderByDescending(column => column.HasZone)
            .ThenBy(column => column.Title.Contains("end", StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault();
        return timestamp is null ? reading : reading.With(new Remedy("timestamp", timestamp.Source));
    }

    /// <summary>The surest pair first, so that a vague title takes no column from a plain one.</summary>
    private static SampleReading WithLikeliestSources(SampleReading reading)
    {
        var pairs =
            from column in reading.Columns
            where !reading.IsGiven(column) || NeedsDateBesideClock(reading, column)
            from source in reading.Unknown
            let score = Score(reading, column, source)
            where score > 0
            orderby score descending, column.IsOptional, source.HoldsTimestamps, source.RowsByValue.Count descending
            select (Column: column, Source: source);

        var sources = new Dictionary<Column, SampleColumn>();
        foreach (var (column, source) in pairs)
        {
            if (!sources.ContainsValue(source))
            {
                sources.TryAdd(column, source);
            }
        }

        return reading.With(sources.Select(each => Remedy.For("map", each.Key.Name, each.Value.Source)));
    }

    private static bool NeedsDateBesideClock(SampleReading reading, Column column) =>
        column.Name == "date" && reading.Timestamp is { HoldsClockTimes: true } && reading.SourceOf(column) is null;

    private static int Score(SampleReading reading, Column column, SampleColumn source)
    {
        var likeness = TitleWords.Likeness(source.Title, column);
        if (!OurCodes.AreTakenBy(column))
        {
            return CouldHold(source, column) ? likeness : 0;
        }

        var hasOurCodes = source.Mostly(value => reading.Codes.MeantBy(column, value) is not null);
        return likeness + (hasOurCodes ? ForOurCodes : 0);
    }

    private static bool CouldHold(SampleColumn source, Column column) =>
        column.Kind switch
        {
            _ when column.Name == "hour" => source.HoldsHours,
            _ when column.Name == "id" => !source.HoldsDates && source.RowsByValue.Values.All(rows => rows == 1),
            ValueKind.Money or ValueKind.Number => source.HoldsNumbers,
            ValueKind.Date or ValueKind.Time => source.HoldsDates,
            ValueKind.Month => source.HoldsMonths,
            _ => !source.HoldsDates,
        };

    /// <summary>The one figure that the table lacks is under titles that are hours, SCs or units.</summary>
    private static SampleReading AsWideSheet(SampleReading reading)
    {
        var across = reading.Columns.Find(column => !reading.IsGiven(column) && IsInTitles(reading, column));
        var isOpen = across is not null && reading.Layout.Unpivot is null && reading.Missing.Exists(IsFigure);
        return isOpen ? reading.With(new Remedy("unpivot", across!.Name)) : reading;
    }

    private static bool IsInTitles(SampleReading reading, Column column)
    {
        var figures = reading.Unknown.FindAll(source => source.HoldsNumbers);
        if (column.Name == "hour")
        {
            return figures.Count(source => int.TryParse(DateText.Hour(source.Title), out _)) >= FewestHourColumns;
        }

        if (column.RefersTo is null || reading.Table is not Table table || !table.Key.Contains(column))
        {
            return false;
        }

        return figures.Count(source => reading.Codes.MeantBy(column, source.Title) is not null) >= FewestOurTitles
            || figures.Count(source => !source.HoldsHours) >= FewestForeignTitles;
    }

    /// <summary>A date or a figure that is needed comes from the only column left that could hold it.</summary>
    private static SampleReading WithLastColumns(SampleReading reading)
    {
        var dates = reading.Missing.Where(column => column.Kind is ValueKind.Date or ValueKind.Month);
        foreach (var column in dates.Concat(NeededFigures(reading)).ToList())
        {
            if (reading.Unknown.FindAll(source => CouldHold(source, column)) is [var only])
            {
                reading = reading.With(Remedy.For("map", column.Name, only.Source));
            }
        }

        return reading;
    }

    /// <summary>A table whose figures are each optional, as gas prices are, still needs one of them.</summary>
    private static IEnumerable<Column> NeededFigures(SampleReading reading)
    {
        var figures = reading.Columns.FindAll(IsFigure);
        if (reading.Layout.Unpivot is not null)
        {
            return [];
        }

        var hasNone = figures.TrueForAll(column => column.IsOptional && !reading.IsGiven(column));
        return hasNone ? figures.Take(1) : reading.Missing.Where(IsFigure);
    }

    /// <summary>The ISO lists its forecasts in one file with what happened.</summary>
    private static SampleReading WithActualRows(SampleReading reading)
    {
        var actual =
            from source in reading.Unknown
            where source.Values.Count > 1 && reading.Layout.Where.Count == 0
            from value in source.Values
            where Spelling.Key(value) is "actual" or "actuals"
            where source.Values.Exists(IsForecast)
            select Remedy.For("where", source.Source, value);
        return reading.With(actual.Take(1));
    }

    /// <summary>An estimated reading is no forecast: leaving it out would lose its energy.</summary>
    private static bool IsForecast(string value) =>
        Spelling.Key(value) is "forecast" or "dam" or "rtm" or "2da" or "7da";

    private static SampleReading WithTranslations(SampleReading reading) =>
        reading.With(
            from column in reading.Columns
            from code in reading.UnknownCodes(column)
            let ours = reading.Codes.MeantBy(column, code)
            where ours is not null
            select Remedy.For("translate", $"{column.Name}:{code}", ours)
        );

    private static bool IsFigure(Column column) =>
        column.Kind is ValueKind.Money or ValueKind.Number && column.Name is not ("hour" or "interval");
}
