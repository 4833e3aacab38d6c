namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Reads one column's numbers, all with the same decimal mark.</summary>
internal sealed class NumberConvention(Column column, Grid grid, Layout layout, SheetSurvey survey, Findings findings)
{
    private readonly int? roundTo = layout.Rounds ? column.Decimals : null;
    private Convention<DecimalMark>? decided = layout.DecimalMark is { } asked ? new(asked, "--decimal says") : null;

    public static DecimalMark? ShownBy(Mark mark) =>
        mark switch
        {
            Mark.Point => DecimalMark.Point,
            Mark.Comma => DecimalMark.Comma,
            _ => null,
        };

    public string Plain(string text, int row) => Plain(text, row, roundTo);

    /// <summary>For a number that is still to be converted or added up, and so must not be rounded yet.</summary>
    public string Unrounded(string text, int row) => Plain(text, row, decimals: null);

    private string Plain(string text, int row, int? decimals)
    {
        if (decimals is null && IsPlainAlready(text))
        {
            return text;
        }

        var mark = NumberText.MarkOf(text);
        var shown = ShownBy(mark);
        if (decided is null && mark != Mark.None)
        {
            decided = shown is null ? Infer(text) : new Convention<DecimalMark>(shown.Value, text, row);
            if (decided.Way == DecimalMark.Comma)
            {
                findings.Warn($"column {column.Name} has decimal commas, as {decided.Why}");
            }
        }

        if (shown is { } way && way != decided!.Way)
        {
            throw new FormatException(
                $"has a decimal {way.Code()}, but {decided.Why} that this column has a decimal {decided.Way.Code()}. "
                    + "Write the whole column one way"
            );
        }

        return NumberText.Plain(text, decided?.Way ?? DecimalMark.Point, decimals);
    }

    private bool IsPlainAlready(string text) =>
        NumberText.IsPlain(text)
        && (decided?.Way == DecimalMark.Point || !text.Contains('.', StringComparison.Ordinal));

    /// <summary>For a text like 1.234 or 1,234, which can be read both ways.</summary>
    private Convention<DecimalMark> Infer(string text)
    {
        var (own, sheet) = survey.DecimalMarks(column);
        if (own is not null)
        {
            return own;
        }

        var hasComma = text.Contains(',', StringComparison.Ordinal) || survey.HasComma(column);
        if (Likely(sheet?.Way, hasComma) is not { } way)
        {
            throw new BadValueException(
                "could be a decimal or thousands, and nothing else in its column says which. "
                    + "Give --decimal point or --decimal comma",
                ValueFault.AmbiguousColumn
            );
        }

        if (hasComma && way == DecimalMark.Point)
        {
            findings.Warn(
                $"the commas in column {column.Name} are read as parting thousands. "
                    + "If they are decimal commas, give --decimal comma"
            );
        }

        return new Convention<DecimalMark>(way, "the rest of the file shows");
    }

    private DecimalMark? Likely(DecimalMark? ofOtherColumns, bool hasComma)
    {
        if (ofOtherColumns == DecimalMark.Comma)
        {
            return hasComma ? DecimalMark.Comma : null;
        }

        // Where decimals have commas, a spreadsheet parts values by semicolons. So a file parted by commas has none.
        if (grid.Separator == ',' || (ofOtherColumns == DecimalMark.Point && (!hasComma || survey.HasCommaThousands())))
        {
            return DecimalMark.Point;
        }

        // Money has no third decimal, so its 1,234 is thousands. A quantity may have one, so its 1.234 is a decimal.
        var suitsPoint = column.Kind == ValueKind.Money ? hasComma : !hasComma;
        return grid.Separator != ';' && suitsPoint ? DecimalMark.Point : null;
    }
}
