using CostRecovery.Data;
using CostRecovery.Data.Storage;

namespace CostRecovery.Benchmarks;

/// <summary>One prepared command, run for each row with new values in its parameters.</summary>
internal sealed class DriverLoader(BooksContext db) : Loader
{
    public override void Insert(
        StoredTable table,
        IReadOnlyList<StoredColumn> columns,
        int? count,
        Func<RowSink, bool> putRow
    )
    {
        var parameters = string.Join(", ", columns.Select((_, index) => $"@p{index}"));
        var sql = $"INSERT OR FAIL INTO {table.Quoted} ({StoredTable.Names(columns)}) VALUES ({parameters})";
        using var insert = db.Command(sql, columns.Count);
        var row = new BoxedRow();
        while (putRow(row))
        {
            for (var index = 0; index < columns.Count; index++)
            {
                insert.Parameters[index].Value = row.Values[index];
            }

            insert.ExecuteNonQuery();
            row.Values.Clear();
        }
    }
}
