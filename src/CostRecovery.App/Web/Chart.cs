using System.Globalization;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>A line, in the runs between its blanks.</summary>
public sealed record ChartLine(
    string Style,
    string Name,
    IReadOnlyList<IReadOnlyList<(int X, int Y, string Text)>> Runs
);

/// <summary>
/// The geometry of a line chart, drawn on the server so that it needs no script. The table's first column gives the labels, and each other column of numbers a line.
/// </summary>
public sealed class Chart
{
    public const int Height = 250;
    public const int Left = 62;
    public const int Top = 12;
    public const int Bottom = Height - 28;

    private const int Colours = 4;

    private readonly decimal least;
    private readonly decimal most;
    private readonly decimal step;

    public Chart(GridView data, string unit)
    {
        (Data, Unit) = (data, unit);

        // The axis always holds zero, so that no change looks larger than it is.
        var values = Rows.SelectMany(row => row.Skip(1)).Select(cell => cell.Number ?? 0).Append(0).ToList();
        var span = Math.Max(values.Max() - values.Min(), 0.00004m);
        step = Steps().First(each => each * 5 >= span);
        least = Math.Floor(values.Min() / step) * step;
        most = Math.Max(Math.Ceiling(values.Max() / step) * step, least + step);
    }

    public GridView Data { get; }

    public string Unit { get; }

    /// <summary>A chart that has a card's whole width to itself is drawn wider.</summary>
    public int Width { get; init; } = 520;

    /// <summary>The column whose rows are shaded where it says "yes".</summary>
    public string? Shaded { get; init; }

    public int Right => Width - 30;

    public bool HasDots => Rows.Count <= 40;

    public IEnumerable<(int Y, string Text)> Ticks =>
        Enumerable
            .Range(0, (int)((most - least) / step) + 1)
            .Select(index => least + index * step)
            .Select(value => (Y(value), Short(value)));

    public IEnumerable<(int X, string Text)> Labels =>
        Rows.Index()
            .Where(row => row.Index % ((Rows.Count + MostLabels - 1) / MostLabels) == 0)
            .Select(row => (X(row.Index), row.Item[0].Plain));

    public IReadOnlyList<ChartLine> Lines =>
        field ??= [
            .. Data
                .Table.Columns.Index()
                .Skip(1)
                .Where(column => Rows.Any(row => row[column.Index].Number is not null))
                .Select(column => new ChartLine(
                    column.Item.Name == "limit" ? "limit" : $"line-{(column.Index - 1) % Colours + 1}",
                    Display.Label(column.Item.Name),
                    [
                        .. Runs(row => row[column.Index].Number is not null)
                            .Select(run =>
                                run.ConvertAll(index =>
                                    (
                                        X(index),
                                        Y(Rows[index][column.Index].Number!.Value),
                                        $"{Rows[index][0].Plain}: {Rows[index][column.Index].Shown}"
                                    )
                                )
                            ),
                    ]
                )),
        ];

    public IReadOnlyList<(int X, int Width)> Bands
    {
        get
        {
            var (column, half) = (
                Data.Table.Columns.ToList().FindIndex(each => each.Name == Shaded),
                Math.Clamp((Right - Left) / (2 * Math.Max(1, Rows.Count - 1)), 1, 20)
            );
            return
            [
                .. Runs(row => column >= 0 && row[column].Text == "yes")
                    .Select(run => (X(run[0]) - half, X(run[^1]) - X(run[0]) + 2 * half)),
            ];
        }
    }

    private int MostLabels => Rows.Count > 100 ? 6 : 5;

    private IReadOnlyList<IReadOnlyList<Cell>> Rows => Data.Table.Rows;

    public static Chart Of<T>(
        string title,
        string unit,
        IEnumerable<T> rows,
        params (ReportColumn Column, Func<T, Cell> Value)[] columns
    ) => new(GridView.Of(title, rows, columns), unit);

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
        value.ToString(
            Math.Abs(value) switch
            {
                >= 1_000_000 => "#,0,,.##M",
                >= 1000 => "0,.##k",
                _ => "0.#####",
            },
            CultureInfo.InvariantCulture
        );

    /// <summary>The unbroken stretches of rows for which something holds.</summary>
    private IEnumerable<List<int>> Runs(Func<IReadOnlyList<Cell>, bool> holds) =>
        Enumerable
            .Range(0, Rows.Count)
            .Where(index => holds(Rows[index]))
            .Index()
            .GroupBy(each => each.Item - each.Index, each => each.Item)
            .Select(run => run.ToList());

    private int X(int index) => Rows.Count == 1 ? (Left + Right) / 2 : Left + (Right - Left) * index / (Rows.Count - 1);

    private int Y(decimal value) => Bottom - (int)Math.Round((Bottom - Top) * (value - least) / (most - least));
}
