namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Checks that a sheet's header has each column that its table needs, once.</summary>
internal static class HeaderCheck
{
    /// <summary>False, with problems noted, if the sheet cannot be read as the table.</summary>
    public static bool Passes(Sheet sheet, ISheetColumns table, SheetCall call)
    {
        var sendersColumns = table.ColumnsFor(call.Options.Sender);
        if (!sendersColumns.Any(column => sheet.Header.Contains(column.Name)))
        {
            var needed = sendersColumns.Where(column => !column.IsOptional).Select(column => column.Name);
            var cause =
                $"the file has no header of the {table.Name} table, which needs {string.Join(", ", needed)}. "
                + "For other names, give --map";
            call.Problems.Add(Problem.InFile(sheet.Name, cause, sheet.HeaderRow));
            return false;
        }

        var problemsBefore = call.Problems.Count;
        foreach (var column in table.Columns)
        {
            if (FaultOf(column, sheet, table) is { } cause)
            {
                call.Problems.Add(new Problem(sheet.Name, sheet.HeaderRow, column.Name, cause));
            }
        }

        new UnreadColumns(sheet, table, call).Check();
        return call.Problems.Count == problemsBefore;
    }

    private static string? FaultOf(Column column, Sheet sheet, ISheetColumns table)
    {
        var times = sheet.Header.Count(name => name == column.Name);
        if (times > 1)
        {
            return "the header has it twice";
        }

        if (times == 1 || column.IsOptional || sheet.Constants.ContainsKey(column.Name))
        {
            return null;
        }

        return $"the header lacks it, and the {table.Name} table needs it. "
            + $"If it has another name, give --map {column.Name}=HEADER. "
            + $"If it is the same in every row, give --with {column.Name}=VALUE";
    }
}
