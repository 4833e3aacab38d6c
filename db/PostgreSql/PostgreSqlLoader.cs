using CostRecovery.Data.Storage;
using Npgsql;

namespace CostRecovery.PostgreSql;

/// <summary>Many rows go by binary COPY. A few, of whatever tables, go as inserts in one round trip.</summary>
internal sealed class PostgreSqlLoader(NpgsqlConnection connection) : Loader
{
    private const int FewestCopied = 50;

    private readonly NpgsqlBatch few = new(connection);

    public override void Insert(
        StoredTable table,
        IReadOnlyList<StoredColumn> columns,
        int? count,
        Func<RowSink, bool> putRow
    )
    {
        var target = $"{table.Quoted} ({StoredTable.Names(columns)})";
        if (count is < FewestCopied)
        {
            HoldInserts(target, columns.Count, putRow);
        }
        else
        {
            Copy(target, putRow);
        }
    }

    public override void Send()
    {
        if (few.BatchCommands.Count > 0)
        {
            few.ExecuteNonQuery();
            few.BatchCommands.Clear();
        }
    }

    protected override void Release() => few.Dispose();

    private void HoldInserts(string target, int columnCount, Func<RowSink, bool> putRow)
    {
        var parameters = Enumerable.Range(1, columnCount).Select(number => $"${number}");
        var sql = $"INSERT INTO {target} VALUES ({string.Join(", ", parameters)})";
        var row = new BoxedRow();
        while (putRow(row))
        {
            var insert = new NpgsqlBatchCommand(sql);
            row.Values.ForEach(value => insert.Parameters.Add(new NpgsqlParameter { Value = value }));
            few.BatchCommands.Add(insert);
            row.Values.Clear();
        }
    }

    private void Copy(string target, Func<RowSink, bool> putRow)
    {
        using var copy = connection.BeginBinaryImport($"COPY {target} FROM STDIN (FORMAT BINARY)");
        var sink = new CopySink(copy);
        while (putRow(sink))
        {
            sink.EndRow();
        }

        copy.Complete();
    }

    private sealed class CopySink(NpgsqlBinaryImporter copy) : RowSink
    {
        private bool isInRow;

        public void EndRow() => isInRow = false;

        public override void Put(long value) => Row().Write(value);

        public override void Put(int value) => Row().Write(value);

        public override void Put(bool value) => Row().Write(value);

        public override void Put(string value) => Row().Write(value);

        public override void Put(DateOnly value) => Row().Write(value);

        public override void Put(byte[] value) => Row().Write(value);

        public override void PutNull() => Row().WriteNull();

        private NpgsqlBinaryImporter Row()
        {
            if (!isInRow)
            {
                copy.StartRow();
                isInRow = true;
            }

            return copy;
        }
    }
}
