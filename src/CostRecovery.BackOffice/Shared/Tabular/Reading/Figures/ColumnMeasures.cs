namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What the books' columns of figures hold.</summary>
internal static class ColumnMeasures
{
    private const string GasPrice = "$/MMBtu";
    private const string EnergyPrice = "$/MWh";

    /// <summary>The unit in which the books keep a column. Null for one that has none.</summary>
    public static string? UnitOf(this ISheetColumns table, Column column) =>
        column.Name switch
        {
            _ when column.Kind is not (ValueKind.Money or ValueKind.Number) => null,
            var name when name.EndsWith("mwh", StringComparison.Ordinal) => "MWh",
            var name when name.EndsWith("mmbtu", StringComparison.Ordinal) => "MMBtu",
            var name when name.EndsWith("mw", StringComparison.Ordinal) => "MW",
            "pmin" or "pmax" => "MW",
            "gas_price" => GasPrice,
            "price" when column.Kind == ValueKind.Number => GasPrice,
            "nox_price" => "$/lb",
            "heat_rate" => "Btu/kWh",
            "nox_rate" => "lb/MWh",
            "price" or "bid_price" or "rate" or "om_cost" => EnergyPrice,
            _ when column.Kind != ValueKind.Money => null,
            _ => table.Name == "justifications" ? EnergyPrice : "$",
        };

    /// <summary>The side that a positive amount is on. Null for a column that has no debits and credits.</summary>
    public static AccountSide? PositiveSideOf(this ISheetColumns table, Column column) =>
        (table.Name, column.Name) switch
        {
            ("adjustments" or "opening-invoices", "amount") => AccountSide.Debit,
            ("receipts" or "interest", "amount") or ("opening-accounts", "credit") => AccountSide.Credit,
            (_, "amount" or "balance") when table is not Table => AccountSide.Credit,
            _ => null,
        };

    /// <summary>A level of power, which adds up over meters and is averaged over time.</summary>
    public static bool IsLevel(this Table table, Column column) =>
        column.Name is "mw" or "available_mw" or "self_provided_mw" && !table.Key.Contains(column);

    /// <summary>The columns in which two rows can make one.</summary>
    public static List<Column> ColumnsThatAddUp(this Table table) =>
        [.. table.Columns.Where(column => column.IsAdditive || table.IsLevel(column))];

    /// <summary>The columns that say whose a row is, and of what.</summary>
    public static List<Column> KeyBesidesTime(this Table table) =>
        [.. table.Key.Where(column => column.Name is not ("date" or "hour" or "interval"))];

    /// <summary>The time that one of the table's rows covers. Null unless that is an hour or less.</summary>
    public static int? MinutesOfRow(this ISheetColumns table)
    {
        if (table.ColumnNamed("interval") is not null)
        {
            return 60 / TradeHour.Intervals;
        }

        return table.ColumnNamed("hour") is null ? null : 60;
    }
}
