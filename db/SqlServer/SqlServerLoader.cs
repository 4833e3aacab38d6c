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
        var options =
            SqlBulkCopyOptions.CheckConstraints
            | SqlBulkCopyOptions.KeepNulls
            | (columns.Any(column => column.IsNumbered) ? SqlBulkCopyOptions.KeepIdentity : SqlBulkCopyOptions.Default);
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

        for (var (row, hasMore) = (new BoxedRow(), true); hasMore; row.Values.Clear())
        {
            if (hasMore = putRow(row))
            {
                rows.Rows.Add([
                    .. row.Values.Select(value => value is DateOnly day ? day.ToDateTime(TimeOnly.MinValue) : value),
                ]);
            }

            if (rows.Rows.Count >= (hasMore ? RowsInCopy : 1))
            {
                copy.WriteToServer(rows);
                rows.Clear();
            }
        }
    }
}
