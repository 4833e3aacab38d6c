namespace CostRecovery.Core;

/// <summary>
/// How an amount came about, written when it was decided. Whatever shows it prints these steps and recomputes nothing.
/// </summary>
public sealed record Workings(IReadOnlyList<Working> Steps);

/// <summary>
/// One step: what it finds, the formula in words, the numbers put in (blank for a plain fact), the result and the
/// tariff section.
/// </summary>
public sealed record Working(
    string Label,
    string Formula,
    string Numbers,
    string Result,
    string Section,
    WorkingTable? Table = null
)
{
    /// <summary>
    /// A step that ends by rounding to the cent. The figure before rounding is shown where it differs.
    /// </summary>
    internal static Working Rounding(string label, string formula, string numbers, Fraction exact, string section)
    {
        var rounded = Money.Round(exact);
        var shown = rounded.Exact == exact ? numbers : $"{numbers} = {exact.Show(2, 6)}";
        return new(label, $"{formula}, to the cent", shown, $"{rounded}", section);
    }
}

/// <summary>The terms behind a step that sums over many months or claims.</summary>
public sealed record WorkingTable(IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    /// <summary>Null where there are no terms, so that no empty table is printed.</summary>
    public static WorkingTable? Of<T>(IEnumerable<T> terms, params (string Title, Func<T, string> Cell)[] columns)
    {
        IReadOnlyList<string> Row(T term) => columns.Select(column => column.Cell(term)).ToList();

        var rows = terms.Select(Row).ToList();
        return rows.Count == 0 ? null : new WorkingTable([.. columns.Select(column => column.Title)], rows);
    }
}
