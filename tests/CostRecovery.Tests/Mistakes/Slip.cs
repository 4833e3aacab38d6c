using System.Globalization;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.Mistakes;

internal enum SlipKind
{
    Unit,
    DecimalPoint,
    Year,
    Sc,
    MissingRow,
    DoubledRow,
}

/// <param name="Typed">What the clerk's file has in place of the right row.</param>
/// <param name="Column">The column that is wrong. Blank if the whole row is missing or doubled.</param>
internal sealed record Slip(SlipKind Kind, Row Right, IReadOnlyList<Row> Typed, string Column = "")
{
    public Table Table => Right.Table;

    /// <summary>The rows that should not have been typed.</summary>
    public IEnumerable<Row> Wrong => Typed.Where(row => row != Right);

    public bool LacksRightRow => !Typed.Contains(Right);

    public bool IsExactDouble => Typed is [var first, var second] && first == second;

    /// <summary>Every slip that can be made in a table. Its declaration says which columns each kind can hit.</summary>
    public static IEnumerable<Slip> AllIn(Table table) => RightRows.Of(table).SelectMany(AllIn);

    public IEnumerable<Row> In(IEnumerable<Row> rows) => rows.SelectMany(row => row == Right ? Typed : [row]);

    public override string ToString()
    {
        var change = Column == "" ? "" : $", {Column} {Typed[0][Column]} for {Right[Column]}";
        return $"{Table.Name} {Right.Key.Trim()}: {Kind.Code()}{change}";
    }

    private static IEnumerable<Slip> AllIn(Row row)
    {
        // A row that has only an id for its key is doubled by entering it under another.
        var twin = row.Table.Key[^1].Name == "id" ? row.UnderNewId() : row;
        return
        [
            .. row.FilledColumns.SelectMany(column => AllIn(row, column)),
            new(SlipKind.MissingRow, row, []),
            new(SlipKind.DoubledRow, row, [row, twin]),
        ];
    }

    private static IEnumerable<Slip> AllIn(Row row, Column column) =>
        from kind in Enum.GetValues<SlipKind>()
        from text in Mistyped(kind, row, column)
        where text != row[column.Name]
        select new Slip(kind, row, [row.With(column.Name, text)], column.Name);

    private static IEnumerable<string> Mistyped(SlipKind kind, Row row, Column column)
    {
        var text = row[column.Name];
        var isFigure = column.Decimals is not null;
        var isDate = text is ['2', '0', '0', _, '-', ..];
        var namesSc =
            column.RefersTo == Register.Coordinators || (row.Table.Name, column.Name) is ("coordinators", "id");
        return kind switch
        {
            SlipKind.Unit when column.Kind == ValueKind.Money => [Times(text, 100)],
            SlipKind.Unit when isFigure => [Times(text, 1000)],
            SlipKind.DecimalPoint when isFigure => [Times(text, 10), Times(text, 0.1m)],
            SlipKind.Year when isDate => [PlusYears(text, -1), PlusYears(text, 1)],
            SlipKind.Sc when namesSc => IdsIn("coordinators"),
            SlipKind.Sc when column.RefersTo == Register.Resources => IdsIn("resources"),
            _ => [],
        };
    }

    private static string Times(string figure, decimal factor) =>
        (Number(figure) * factor).ToString("0.######", CultureInfo.InvariantCulture);

    private static string PlusYears(string date, int years) => $"{Number(date[..4]) + years}{date[4..]}";

    private static IEnumerable<string> IdsIn(string table) =>
        RightRows.History.Where(row => row.Table.Name == table).Select(row => row.Id);
}
