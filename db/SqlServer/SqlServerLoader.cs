using System.Data;
using CostRecovery.Data.Storage;
using Microsoft.Data.SqlClient;

namespace CostRecovery.SqlServer;

/// <summary>Rows go by bulk copy.</summary>
internal sealed class SqlServerLoader(SqlTransaction transaction) : Loader
{
    private const int RowsInCopy = 1000;

    public override void Insert(
        StoredTable table,
        IReadOnlyList<StoredColumn> columns,
        int? count,
        Func<RowSink, bool> putRow
    )
    {
        var options = SqlBulkCopyOptions.CheckConstraints | SqlBulkCopyOptions.KeepNulls;
        if (columns.Any(column => column.IsNumbered))
        {
            options |= SqlBulkCopyOptions.KeepIdentity;
        }

        using var copy = new SqlBulkCopy(transaction.Connection, options, transaction)
        {
            DestinationTableName = table.Quoted,
            BulkCopyTimeout = 0,
        };
        using var rows = new DataTable { Locale = System.Globalization.CultureInfo.InvariantCulture };
        foreach (var column in columns)
        {
            rows.Columns.Add(column.Name, column.Type == typeof(DateOnly) ? typeof(DateTime) : column.Type);
            copy.ColumnMappings.Add(column.Name, column.Name);
        }

        var row = new BoxedRow();
        while (putRow(row))
        {
            rows.Rows.Add([.. row.Values.Select(ForDataTable)]);
            row.Values.Clear();
            if (rows.Rows.Count == RowsInCopy)
            {
                copy.WriteToServer(rows);
                rows.Clear();
            }
        }

        if (rows.Rows.Count > 0)
        {
            copy.WriteToServer(rows);
        }
    }

    private static object ForDataTable(object value) =>
        value is DateOnly day ? day.ToDateTime(TimeOnly.MinValue) : value;
}
