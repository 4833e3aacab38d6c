namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Reads one column of a sheet, and keeps the sum of its amounts or the span of its dates.</summary>
internal abstract class ColumnReader
{
    public abstract decimal? Sum { get; }

    public (LocalDate First, LocalDate Last)? Days { get; protected set; }
}

/// <summary>Most of a large file's texts come again and again, so each is parsed once.</summary>
/// <param name="lookUp">Gives an id as the books spell it.</param>
internal sealed class ColumnReader<T>(Column<T> column, Sheet sheet, Func<string, string>? lookUp) : ColumnReader
{
    private const int MostRemembered = 20_000;

    private readonly string? constant = sheet.Constants.GetValueOrDefault(column.Name);
    private readonly int position = sheet.PositionOf(column.Name);
    private readonly PlainText? plain = sheet.Conventions?.For(column);
    private readonly Dictionary<string, T> remembered = [];
    private SheetRow? lastRow;
    private string? lastText;
    private T lastValue = default!;
    private Int128? millionths;

    public override decimal? Sum => (decimal?)millionths / 1_000_000;

    public T Read(SheetRow row)
    {
        // A table may ask for a cell twice, and it must be summed once.
        if (ReferenceEquals(row, lastRow))
        {
            return lastValue;
        }

        var text = constant ?? row.At(position);
        if (!ReferenceEquals(text, lastText))
        {
            lastValue = remembered.TryGetValue(text, out var known) ? known : Parse(text, row.Number);
            lastText = text;
        }

        lastRow = row;
        AddToSum(lastValue);
        return lastValue;
    }

    private void AddToSum(T value)
    {
        if (value is Money amount)
        {
            millionths = (millionths ?? 0) + (amount.Cents * (Int128)10_000);
        }
        else if (value is Quantity quantity)
        {
            millionths = (millionths ?? 0) + quantity.Millionths;
        }
    }

    private T Parse(string text, int row)
    {
        var value = column.Read(text, given => Prepare(given, row));
        if (value is LocalDate day)
        {
            var (first, last) = Days ?? (day, day);
            Days = (LocalDate.Min(day, first), LocalDate.Max(day, last));
        }

        if (remembered.Count < MostRemembered)
        {
            remembered[text] = value;
        }

        return value;
    }

    private string Prepare(string text, int row)
    {
        var clean = plain is null ? text : plain(text, row);
        return lookUp is null || clean.Length == 0 ? clean : lookUp(clean);
    }
}
