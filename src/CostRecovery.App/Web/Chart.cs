using System.Globalization;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>
/// The geometry of a line chart, drawn on the server so that it needs no script. The table's first column gives the months, and each other column a line.
/// </summary>
public sealed class Chart
{
    public const int Width = 520;
    public const int Height = 250;
    public const int Left = 62;
    public const int Right = Width - 30;
    public const int Bottom = Height - 28;

    private const int Top = 12;
    private const int MostMonthLabels = 5;

    private readonly decimal least;
    private readonly decimal most;
    private readonly decimal step;

    public Chart(GridView data, string unit)
    {
        (Data, Unit) = (data, unit);

        // The axis always holds zero, so that no change looks larger than it is.
        var values = data.Table.Rows.SelectMany(row => row.Skip(1)).Select(cell => cell.Number ?? 0).Append(0).ToList();
        var span = Math.Max(values.Max() - values.Min(), 0.00004m);
        step = Steps().First(each => each * 5 >= span);
        least = Math.Floor(values.Min() / step) * step;
        most = Math.Max(Math.Ceiling(values.Max() / step) * step, least + step);
    }

    public GridView Data { get; }

    public string Unit { get; }

    public IEnumerable<(int Y, string Text)> Ticks => Enumerable.Range(0, (int)((most - least) / step) + 1).Select(index => least + index * step).Select(value => (Y(value), Short(value)));

    public IEnumerable<(int X, string Text)> Months =>
        Data.Table.Rows.Index().Where(row => row.Index % ((Data.Table.Rows.Count + MostMonthLabels - 1) / MostMonthLabels) == 0).Select(row => (X(row.Index), row.Item[0].Plain));

    public IEnumerable<(int Number, string Name, IReadOnlyList<(int X, int Y, string Text)> Points)> Lines => Data.Table.Columns.Index().Skip(1).Select(column => (
        column.Index,
        Words.Label(column.Item.Name),
        (IReadOnlyList<(int, int, string)>)[.. Data.Table.Rows.Index().Where(row => row.Item[column.Index].Number is not null)
            .Select(row => (X(row.Index), Y(row.Item[column.Index].Number!.Value), $"{row.Item[0].Plain}: {row.Item[column.Index].Shown}"))]));

    public static Chart Of<T>(string title, string unit, IEnumerable<T> rows, params (string Name, Func<T, Cell> Value)[] columns) => new(GridView.Of(title, rows, columns), unit);

    private static IEnumerable<decimal> Steps()
    {
        for (var power = 0.00001m; ; power *= 10)
        {
            yield return power;
            yield return power * 2;
            yield return power * 5;
        }
    }

    private static string Short(decimal value) =>
        value.ToString(Math.Abs(value) switch { >= 1_000_000 => "#,0,,.##M", >= 1000 => "0,.##k", _ => "0.#####" }, CultureInfo.InvariantCulture);

    private int X(int index) => Data.Table.Rows.Count == 1 ? (Left + Right) / 2 : Left + (Right - Left) * index / (Data.Table.Rows.Count - 1);

    private int Y(decimal value) => Bottom - (int)Math.Round((Bottom - Top) * (value - least) / (most - least));
}
