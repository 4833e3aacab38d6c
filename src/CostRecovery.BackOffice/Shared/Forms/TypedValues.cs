namespace CostRecovery.BackOffice.Forms;

/// <summary>
/// What someone typed into a form or sent to the API, read field by field so that every mistake is named at once.
/// </summary>
public sealed class TypedValues(IReadOnlyDictionary<string, string> texts)
{
    /// <summary>Stands where a file's name would in a <see cref="Problem"/>.</summary>
    public const string Place = Problem.Form;

    private readonly ProblemList problems = new();

    /// <summary>
    /// The text as a file would have it. In a form, unlike a file, "1,234" and "7/8/2001" can only be read the US way.
    /// </summary>
    public string Text(Column column)
    {
        var text = texts.GetValueOrDefault(column.Name, "").Trim();
        return column.Kind switch
        {
            ValueKind.Money or ValueKind.Number => NumberText.Plain(text, DecimalMark.Point),
            ValueKind.Date or ValueKind.Month or ValueKind.Time when !DateText.IsDayNumber(text) => DateText.Plain(
                text,
                column.Kind,
                DateOrder.MonthFirst
            ),
            _ => text,
        };
    }

    /// <summary>
    /// After a mistake the value is a placeholder, so call <see cref="ThrowIfWrong"/> before using it.
    /// </summary>
    public T Get<T>(Column<T> column)
    {
        try
        {
            return column.Read(Text(column));
        }
        catch (FormatException error)
        {
            Require(holds: false, column, error.Message);
            return default!;
        }
    }

    /// <summary>For a form of one field.</summary>
    public T Only<T>(Column<T> column)
    {
        var value = Get(column);
        ThrowIfWrong();
        return value;
    }

    public void Require(bool holds, Column column, string cause)
    {
        if (!holds)
        {
            problems.Add(new Problem(Place, Row: null, column.Name, cause));
        }
    }

    public void ThrowIfWrong() => problems.ThrowIfAny();

    public static BadInputException Mistake(string field, string cause) =>
        new(new Problem(Place, Row: null, field, cause));
}
