namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Reads one column's dates, all in the same order.</summary>
internal sealed class DateConvention(Column column, Grid grid, Layout layout, SheetSurvey survey, Findings findings)
{
    private Convention<DateOrder>? decided = layout.Dates is { } asked ? new(asked, "--dates says") : null;

    public static DateOrder? ShownBy((bool MonthFirst, bool DayFirst) fits) =>
        fits switch
        {
            (MonthFirst: true, DayFirst: false) => DateOrder.MonthFirst,
            (MonthFirst: false, DayFirst: true) => DateOrder.DayFirst,
            _ => null,
        };

    public string Plain(string text, int row) => DateText.Plain(text, column.Kind, OrderOf(text, row), grid.DayZero);

    /// <summary>With its time of day and any offset. A date alone is its midnight.</summary>
    public string PlainTime(string text, int row)
    {
        var order = OrderOf(text, row);
        var isDateAlone = !text.Contains(':') && !text.EndsWith("m", StringComparison.OrdinalIgnoreCase);
        var timed = isDateAlone && !DateText.IsDayNumber(text) ? $"{text} 00:00" : text;
        return DateText.Plain(timed, ValueKind.Time, order, grid.DayZero);
    }

    private DateOrder OrderOf(string text, int row)
    {
        var fits = DateText.Orders(text, column.Kind);
        var shown = ShownBy(fits);
        if (decided is null && (fits.MonthFirst || fits.DayFirst))
        {
            decided = shown is null ? Infer(text) : new Convention<DateOrder>(shown.Value, text, row);
            if (decided.Way == DateOrder.DayFirst)
            {
                findings.Warn($"column {column.Name} has the day first, as {decided.Why}");
            }
        }

        if (shown is { } way && way != decided!.Way)
        {
            throw new FormatException(
                $"is {way.Code()}, but {decided.Why} that this column is {decided.Way.Code()}. "
                    + "Write the whole column one way"
            );
        }

        return decided?.Way ?? DateOrder.MonthFirst;
    }

    /// <summary>For a text like 7/8/2001, which can be read both ways.</summary>
    private Convention<DateOrder> Infer(string text)
    {
        var (own, sheet) = survey.DateOrders(column);
        if ((own ?? sheet) is { } shown)
        {
            return shown;
        }

        // Dotted dates and decimal commas are no US habits, so the US order cannot be taken for granted beside them.
        var isDotted = text.Split(' ')[0].Contains('.', StringComparison.Ordinal);
        if (isDotted || HasDecimalCommas())
        {
            throw new BadValueException(
                "could have its month or its day first, and no other date says which. "
                    + "Give --dates month-first or --dates day-first",
                ValueFault.AmbiguousColumn
            );
        }

        findings.Warn(
            $"no date in column {column.Name} shows its order, so {Spelling.Quote(text)} is read with the month first. "
                + "If that is wrong, give --dates day-first"
        );
        return new Convention<DateOrder>(DateOrder.MonthFirst, "the default is");
    }

    private bool HasDecimalCommas() =>
        layout.DecimalMark == DecimalMark.Comma || survey.DecimalMarks(column: null).Sheet?.Way == DecimalMark.Comma;
}
