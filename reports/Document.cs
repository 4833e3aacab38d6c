namespace CostRecovery.Documents;

/// <summary>What a document says, with nothing about how it is drawn. Only the Layout folder knows the PDF library.</summary>
public sealed record Document(
    Letterhead From,
    string Title,
    string Subject,
    string Reference,
    IReadOnlyList<string> Addressee,
    IReadOnlyList<Fact> Facts,
    IReadOnlyList<Block> Blocks
)
{
    /// <summary>A line for the foot of every page.</summary>
    public string Footnote { get; init; } = "";

    internal static IReadOnlyList<string> AddressOf(Coordinator sc) =>
        [sc.Name, .. sc.Address?.Split('\n') ?? [], $"Scheduling Coordinator {sc.Id}"];

    public static string Dollars(Money amount) => amount < Money.Zero ? $"-${-amount}" : $"${amount}";

    internal static string Mwh(Quantity? mwh) =>
        mwh?.ToDecimal().ToString("#,0.000###", System.Globalization.CultureInfo.InvariantCulture) ?? "";

    /// <summary>The stored steps, each with its table of terms.</summary>
    internal static IEnumerable<Block> Steps(Workings workings) =>
        workings
            .Steps.SelectMany(step =>
                new Block?[]
                {
                    new WorkingStep(step),
                    step.Table is { } terms
                        ? new Grid(
                            [.. terms.Columns.Select((title, index) => new GridColumn(title, IsNumeric: index > 0))],
                            terms.Rows
                        )
                        : null,
                }
            )
            .OfType<Block>();
}

public sealed record Fact(string Name, string Value);

public abstract record Block;

public sealed record Heading(string Text, bool OpensPage = false) : Block;

public sealed record Paragraph(string Text) : Block;

/// <summary>The figures that a reader looks for first. The last one stands out.</summary>
public sealed record KeyFigures(IReadOnlyList<Fact> Figures) : Block;

public sealed record FactList(IReadOnlyList<Fact> Facts) : Block;

public sealed record WorkingStep(Working Step) : Block;

/// <param name="Wraps">The column takes the spare width, and its text runs over lines.</param>
public sealed record GridColumn(string Title, bool IsNumeric = false, bool Wraps = false);

/// <summary>A table. Its header repeats on every page, no row is cut, and its total comes once.</summary>
public sealed record Grid(
    IReadOnlyList<GridColumn> Columns,
    IReadOnlyList<IReadOnlyList<string>> Rows,
    IReadOnlyList<string>? Total = null
) : Block
{
    internal static Grid Of<T>(IEnumerable<T> rows, params (GridColumn Column, Func<T, string> Cell)[] columns) =>
        new(
            [.. columns.Select(column => column.Column)],
            [.. rows.Select(row => Array.ConvertAll(columns, column => column.Cell(row)))]
        );

    internal static GridColumn Text(string title) => new(title);

    internal static GridColumn Wide(string title) => new(title, Wraps: true);

    internal static GridColumn Number(string title) => new(title, IsNumeric: true);

    /// <summary>The label goes in the wrapping column, or else the first, and the figures in the last columns.</summary>
    internal Grid WithTotal(string label, params string[] figures)
    {
        var labelAt = Math.Max(0, Columns.ToList().FindIndex(column => column.Wraps));
        return this with
        {
            Total =
            [
                .. Enumerable.Range(0, Columns.Count - figures.Length).Select(index => index == labelAt ? label : ""),
                .. figures,
            ],
        };
    }
}
