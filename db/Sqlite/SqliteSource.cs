using System.Globalization;
using System.Text;
using CostRecovery.Data.Storage;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace CostRecovery.Sqlite;

/// <summary>Reads values straight from SQLite's statement, and gives one string for a short text that comes again and again.</summary>
internal sealed class SqliteSource(SqliteDataReader reader) : RowSource(reader)
{
    private const int LongestShared = 24;

    private readonly nint row = reader.Handle!.DangerousGetHandle();
    private readonly string?[] shared = new string?[4096];
    private (string? Text, DateOnly Day) last;

    public override bool IsNull(int column) => Native.ColumnType(row, column) == raw.SQLITE_NULL;

    public override long GetInt64(int column) => Native.ColumnInt64(row, column);

    public override int GetInt32(int column) => (int)GetInt64(column);

    public override bool GetBoolean(int column) => GetInt64(column) != 0;

    public override string GetString(int column)
    {
        var bytes = Native.ColumnText(row, column);
        if (bytes.Length > LongestShared)
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var hash = default(HashCode);
        hash.AddBytes(bytes);
        ref var known = ref shared[hash.ToHashCode() & (shared.Length - 1)];
        return known is not null && Ascii.Equals(bytes, known) ? known : known = Encoding.UTF8.GetString(bytes);
    }

    public override DateOnly GetDateOnly(int column) =>
        GetString(column) is var text && text == last.Text ? last.Day : (last = (text, DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture))).Day;
}
