using System.Globalization;
using System.Text;
using CostRecovery.Data.Storage;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace CostRecovery.Sqlite;

/// <summary>Reads values straight from SQLite's statement, and gives one string for a short text that comes again and again.</summary>
internal sealed class SqliteSource(sqlite3 connection, SqliteDataReader reader) : RowSource(reader)
{
    private const int LongestShared = 16;

    private readonly nint row = reader.Handle!.DangerousGetHandle();
    private readonly string?[] shared = new string?[2048];
    private readonly string?[] above = new string?[reader.FieldCount];
    private readonly Native.Hold hold = new(connection);
    private (string? Text, DateOnly Day) last;
    private bool hasBegun;

    /// <summary>The driver has taken the first step already.</summary>
    public override bool MoveNext()
    {
        if (!hasBegun)
        {
            return hasBegun = base.MoveNext();
        }

        var code = Native.Step(row);
        if (code != raw.SQLITE_ROW)
        {
            SqliteException.ThrowExceptionForRC(code, connection);
        }

        return code == raw.SQLITE_ROW;
    }

    public override bool IsNull(int column) => Native.ValueType(Native.ColumnValue(row, column)) == raw.SQLITE_NULL;

    public override long GetInt64(int column) => Native.ValueInt64(Native.ColumnValue(row, column));

    public override int GetInt32(int column) => (int)GetInt64(column);

    public override bool GetBoolean(int column) => GetInt64(column) != 0;

    public override string GetString(int column)
    {
        var bytes = Native.ValueText(Native.ColumnValue(row, column));
        ref var known = ref above[column];
        return known is not null && Ascii.Equals(bytes, known)
            ? known
            : known = bytes.Length > LongestShared ? Encoding.UTF8.GetString(bytes) : Shared(bytes);
    }

    public override DateOnly GetDateOnly(int column) =>
        GetString(column) is var text && text == last.Text
            ? last.Day
            : (last = (text, DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture))).Day;

    protected override void Release() => hold.Dispose();

    private string Shared(ReadOnlySpan<byte> bytes)
    {
        // A text that meets another's place only takes it over, so the cheapest hash will do.
        var hash = 0;
        foreach (var letter in bytes)
        {
            hash = unchecked((hash * 31) + letter);
        }

        ref var known = ref shared[hash & (shared.Length - 1)];
        return known is not null && Ascii.Equals(bytes, known) ? known : known = Encoding.UTF8.GetString(bytes);
    }
}
