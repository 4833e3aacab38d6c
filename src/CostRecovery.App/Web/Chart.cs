using System.Globalization;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>A line, in the runs between its blanks.</summary>
internal sealed record ChartLine(string Style, string Name, IReadOnlyList<ChartRun> Runs);

internal sealed record ChartRun(IReadOnlyList<ChartPoint> Points, bool HasDots)
{
    public string Coordinates => string.Join(' ', Points.Select(point => $"{point.X},{point.Y}"));
}

internal sealed record ChartPoint(int X, int Y, string Text);

/// <summary>
/// The geometry of a line chart, drawn on the server so that it needs no script. The table's first column gives the
/// labels, and each other column of numbers a line.
/// </summary>
internal sealed class Chart
{
    public const int Height = 250;
    public const int Left = 62;
    public const int Top = 12;
    public const int Bottom = Height - 28;

    private const int Colours = 4;
    private const int MaxRowsWithDots = 40;

    private readonly decimal axisMin;
    private readonly decimal axisMax;
    private readonly decimal step;

    public Chart(GridView data, string unit)
    {
        Data = data;
        Unit = unit;

        // The axis always holds zero, so that no change looks larger than it is.
        var cells = Rows.SelectMany(row => row.Skip(1));
        var values = cells.Select(cell => cell.Number ?? 0).Append(0).ToList();
        var span = Math.Max(values.Max() - values.Min(), 0.00004m);
        step = RoundSteps().First(each => each * 5 >= span);
        axisMin = Math.Floor(values.Min() / step) * step;
        axisMax = Math.Max(Math.Ceiling(values.Max() / step) * step, axisMin + step);
    }

    public GridView Data { get; }

    public string Unit { get; }

    /// <summary>A chart that has a card's whole width to itself is drawn wider.</summary>
    public int Width { get; init; } = 520;

    /// <summary>The column whose rows are shaded where it says "yes".</summary>
    public string? Shaded { get; init; }

    public int Right => Width - 30;

    public IEnumerable<(int Y, string Text)> Ticks
    {
        get
        {
            var count = (int)((axisMax - axisMin) / step) + 1;
            var values = Enumerable.Range(0, count).Select(index => axisMin + index * step);
            return values.Select(value => (Y(value), Abbreviate(value)));
        }
    }

    public IEnumerable<(int X, string Text)> Labels
    {
        get
        {
            var maxLabels = Rows.Count > 100 ? 6 : 5;
            var rowsPerLabel = (Rows.Count + maxLabels - 1) / maxLabels;
            var labelled = Rows.Index().Where(row => row.Index % rowsPerLabel == 0);
            return labelled.Select(row => (X(row.Index), Times.InShort(row.Item[0].Plain)));
        }
    }

    public IReadOnlyList<ChartLine> Lines =>
        field ??= [.. Enumerable.Range(1, Data.Table.Columns.Count - 1).Where(HasNumbers).Select(LineOf)];

    /// <summary>A single line needs no key.</summary>
    public IReadOnlyList<ChartLine> KeyedLines => Lines.Count > 1 ? Lines : [];

    public IReadOnlyList<(int X, int Width)> Bands
    {
        get
        {
            var column = Data.Table.Columns.ToList().FindIndex(each => each.Name == Shaded);
            var gaps = Math.Max(1, Rows.Count - 1);
            var margin = Math.Clamp((Right - Left) / (2 * gaps), 1, 20);
            var runs = RunsWhere(row => column >= 0 && row[column].Text == "yes");
            return [.. runs.Select(run => (X(run[0]) - margin, X(run[^1]) - X(run[0]) + 2 * margin))];
        }
    }

    private IReadOnlyList<IReadOnlyList<Cell>> Rows => Data.Table.Rows;

    public static Chart Of<T>(
        string title,
        string unit,
        IEnumerable<T> rows,
        params (ReportColumn Column, Func<T, Cell> Value)[] columns
    ) => new(GridView.Of(title, rows, columns), unit);

    private static IEnumerable<decimal> RoundSteps()
    {
        for (var power = 0.00001m; ; power *= 10)
        {
            yield return power;
            yield return power * 2;
            yield return power * 5;
        }
    }

    private static string Abbreviate(decimal value)
    {
        var format = Math.Abs(value) switch
        {
            >= 1_000_000 => "#,0,,.##M",
            >= 1000 => "0,.##k",
            _ => "0.#####",
        };
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    private bool HasNumbers(int column) => Rows.Any(row => row[column].Number is not null);

    private ChartLine LineOf(int column)
    {
        var name = Data.Table.Columns[column].Name;
        var style = name == "limit" ? "limit" : $"line-{(column - 1) % Colours + 1}";
        var runs = RunsWhere(row => row[column].Number is not null).Select(rows => RunOf(rows, column));
        return new ChartLine(style, Display.Label(name), [.. runs]);
    }

    private ChartRun RunOf(List<int> rows, int column) =>
        new(rows.ConvertAll(row => PointOf(row, column)), HasDots: Rows.Count <= MaxRowsWithDots || rows.Count == 1);

    private ChartPoint PointOf(int row, int column)
    {
        var cell = Rows[row][column];
        return new ChartPoint(X(row), Y(cell.Number!.Value), $"{Times.InWords(Rows[row][0].Plain)}: {cell.Shown}");
    }

    /// <summary>The unbroken stretches of rows for which something holds, as their indexes.</summary>
    private IEnumerable<List<int>> RunsWhere(Func<IReadOnlyList<Cell>, bool> holds)
    {
        var matching = Enumerable.Range(0, Rows.Count).Where(index => holds(Rows[index]));

        // The rows of one stretch have all had the same number of rows left out before them.
        return matching.Index().GroupBy(each => each.Item - each.Index, each => each.Item).Select(run => run.ToList());
    }

    private int X(int index) => Rows.Count == 1 ? (Left + Right) / 2 : Left + (Right - Left) * index / (Rows.Count - 1);

    private int Y(decimal value) => Bottom - (int)Math.Round((Bottom - Top) * (value - axisMin) / (axisMax - axisMin));
}
