using System.Globalization;
using System.Text;
using CostRecovery.Data.Storage;
using Microsoft.Data.Sqlite;
using SQLitePCL;
using static SQLitePCL.raw;

namespace CostRecovery.Sqlite;

/// <summary>Binds values straight to SQLite's prepared statements. The driver's parameters would take longer than the insert.</summary>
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

        for (var one = Prepared(table, columns, 1); putRow(one); )
        {
            one.Run();
        }
    }

    protected override void Release() => statements.Values.ToList().ForEach(statement => statement.Handle.Dispose());

    private Statement Prepared(StoredTable table, IReadOnlyList<StoredColumn> columns, int rows)
    {
        if (!statements.TryGetValue((columns, rows), out var statement))
        {
            // OR FAIL spares a journal for undoing one statement: a failure rolls the whole transaction back.
            var values = string.Join(", ", Enumerable.Repeat($"({string.Join(", ", columns.Select(_ => "?"))})", rows));
            SqliteException.ThrowExceptionForRC(
                sqlite3_prepare_v2(
                    connection,
                    $"INSERT OR FAIL INTO {table.Quoted} ({StoredTable.Names(columns)}) VALUES {values}",
                    out var handle
                ),
                connection
            );
            statements[(columns, rows)] = statement = new Statement(connection, handle);
        }

        return statement;
    }

    private sealed class Statement(sqlite3 connection, sqlite3_stmt handle) : RowSink
    {
        private readonly nint bare = handle.DangerousGetHandle();
        private readonly byte[] buffer = new byte[3000];
        private (DateOnly Day, string? Text) last;
        private int place;

        public sqlite3_stmt Handle => handle;

        public override void Put(long value) => Check(Native.BindInt64(bare, ++place, value));

        public override void Put(int value) => Put((long)value);

        public override void Put(bool value) => Put(value ? 1L : 0L);

        public override void Put(string value) =>
            Check(
                Native.BindText(
                    bare,
                    ++place,
                    Encoding.UTF8.TryGetBytes(value, buffer, out var length)
                        ? buffer.AsSpan(0, length)
                        : Encoding.UTF8.GetBytes(value)
                )
            );

        public override void Put(DateOnly value) =>
            Put(
                last.Day == value && last.Text is { } text
                    ? text
                    : (last = (value, value.ToString("O", CultureInfo.InvariantCulture))).Text!
            );

        public override void Put(byte[] value) =>
            Check(
                value.Length == 0
                    ? sqlite3_bind_zeroblob(handle, ++place, 0)
                    : sqlite3_bind_blob(handle, ++place, value)
            );

        public override void PutNull() => Check(Native.BindNull(bare, ++place));

        public void Run()
        {
            place = 0;
            Check(sqlite3_step(handle));
            Check(sqlite3_reset(handle));
        }

        private void Check(int code)
        {
            if (code != SQLITE_OK)
            {
                SqliteException.ThrowExceptionForRC(code, connection);
            }
        }
    }
}
