namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Puts a fault that Core finds in a record at its row and column. Fields and columns share names.</summary>
internal static class RowFaults
{
    public static Column ColumnOf(this Table table, Fault fault)
    {
        var name = Spelling.FieldName(fault.Field);
        return table.Columns.Single(column => column.Name == name);
    }

    public static void Refuse(this Table table, Cells cells, Fault? fault)
    {
        if (fault is not null)
        {
            cells.Refuse(table.ColumnOf(fault), fault.Cause, fault.IsBlank ? ValueFault.Blank : ValueFault.Other);
        }
    }

    public static void Refuse(this Table table, Cells cells, IEnumerable<Fault> faults)
    {
        foreach (var fault in faults)
        {
            table.Refuse(cells, fault);
        }
    }

    public static void Refuse<T>(this ImportCall call, Placed<T> placed, Fault? fault)
    {
        if (fault is not null)
        {
            call.Problems.Add(ProblemAt(placed, fault));
        }
    }

    /// <summary>The row is still stored.</summary>
    public static void Warn<T>(this ImportCall call, Placed<T> placed, Fault? fault)
    {
        if (fault is not null)
        {
            call.Notes.Add($"{ProblemAt(placed, fault)}.");
        }
    }

    private static Problem ProblemAt<T>(Placed<T> placed, Fault fault) =>
        new(placed.File, placed.Number, Spelling.FieldName(fault.Field), fault.Cause);
}
