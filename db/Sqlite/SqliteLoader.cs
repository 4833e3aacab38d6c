using System.Globalization;
using System.Text;
using CostRecovery.Data.Storage;
using Microsoft.Data.Sqlite;
using SQLitePCL;
using static SQLitePCL.raw;

namespace CostRecovery.Sqlite;

/// <summary>Binds values straight to SQLite's prepared statements, which insert many rows each.</summary>
/// <remarks>
/// With Microsoft.Data.Sqlite's prepared command, run for each row, a whole import takes 1.7 to 2.3 times the processor
/// time. To measure it again: <c>benchmarks/run sqlite</c>.
/// </remarks>
internal sealed class SqliteLoader(sqlite3 connection) : Loader
{
    private const int RowsInStatement = 50;

    private readonly Dictionary<(IReadOnlyList<StoredColumn> Columns, int Rows), Statement> statements = [];

    public override void Insert(
        StoredTable table,
        IReadOnlyList<StoredColumn> columns,
        int? count,
        Func<RowSink, bool> putRow
    )
    {
        using var hold = new Native.Hold(connection);
        for (var left = count ?? 0; left >= RowsInStatement; left -= RowsInStatement)
        {
            var many = Prepared(table, columns, RowsInStatement);
            for (var row = 0; row < RowsInStatement; row++)
            {
                putRow(many);
            }

            many.Run();
        }

        var one = Prepared(table, columns, rows: 1);
        while (putRow(one))
        {
            one.Run();
        }
    }

    protected override void Release()
    {
        foreach (var statement in statements.Values)
        {
            statement.Handle.Dispose();
        }
    }

    private Statement Prepared(StoredTable table, IReadOnlyList<StoredColumn> columns, int rows)
    {
        if (statements.TryGetValue((columns, rows), out var statement))
        {
            return statement;
        }

        var oneRow = $"({string.Join(", ", columns.Select(_ => "?"))})";
        var allRows = string.Join(", ", Enumerable.Repeat(oneRow, rows));

        // OR FAIL spares a journal for undoing one statement: a failure rolls the whole transaction back.
        var sql = $"INSERT OR FAIL INTO {table.Quoted} ({StoredTable.Names(columns)}) VALUES {allRows}";
        var code = sqlite3_prepare_v2(connection, sql, out var handle);
        SqliteException.ThrowExceptionForRC(code, connection);

        statement = new Statement(connection, handle);
        statements.Add((columns, rows), statement);
        return statement;
    }

    private sealed class Statement(sqlite3 connection, sqlite3_stmt handle) : RowSink
    {
        private readonly Native.Statement native = new(handle);
        private readonly byte[] buffer = new byte[3000];
        private DateOnly lastDay;
        private string? lastDayText;
        private int boundCount;

        public sqlite3_stmt Handle => handle;

        public override void Put(long value) => Check(native.Bind(NextParameter(), value));

        public override void Put(int value) => Put((long)value);

        public override void Put(bool value) => Put(value ? 1L : 0L);

        public override void Put(string value)
        {
            var fitsBuffer = Encoding.UTF8.TryGetBytes(value, buffer, out var length);
            var text = fitsBuffer ? buffer.AsSpan(0, length) : Encoding.UTF8.GetBytes(value);
            Check(native.Bind(NextParameter(), text));
        }

        public override void Put(DateOnly value)
        {
            if (lastDayText is null || value != lastDay)
            {
                lastDay = value;
                lastDayText = value.ToString("O", CultureInfo.InvariantCulture);
            }

            Put(lastDayText);
        }

        public override void Put(byte[] value)
        {
            var parameter = NextParameter();
            var code =
                value.Length == 0
                    ? sqlite3_bind_zeroblob(handle, parameter, 0)
                    : sqlite3_bind_blob(handle, parameter, value);
            Check(code);
        }

        public override void PutNull() => Check(native.BindNull(NextParameter()));

        public void Run()
        {
            boundCount = 0;
            Check(sqlite3_step(handle));
            Check(sqlite3_reset(handle));
        }

        private int NextParameter() => ++boundCount;

        private void Check(int code)
        {
            if (code != SQLITE_OK)
            {
                SqliteException.ThrowExceptionForRC(code, connection);
            }
        }
    }
}
