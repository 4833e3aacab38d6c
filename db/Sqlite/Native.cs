using System.Runtime.InteropServices;

namespace CostRecovery.Sqlite;

/// <summary>SQLite's calls for one value, on a bare handle. A bulk load makes tens of millions, and the driver's safe handles would add to the cost of each.</summary>
internal static unsafe partial class Native
{
    private const string Library = "e_sqlite3";

    public static int BindText(nint statement, int place, ReadOnlySpan<byte> text)
    {
        const nint CopyIt = -1;

        // An empty span has no address, which SQLite would take for NULL.
        fixed (byte* start = text.IsEmpty ? " "u8 : text)
        {
            return BindText(statement, place, start, text.Length, CopyIt);
        }
    }

    /// <summary>Good until the statement moves on.</summary>
    public static ReadOnlySpan<byte> ColumnText(nint statement, int column) => new(ColumnBlob(statement, column), ColumnBytes(statement, column));

    [LibraryImport(Library, EntryPoint = "sqlite3_bind_int64")]
    public static partial int BindInt64(nint statement, int place, long value);

    [LibraryImport(Library, EntryPoint = "sqlite3_bind_null")]
    public static partial int BindNull(nint statement, int place);

    [LibraryImport(Library, EntryPoint = "sqlite3_column_type")]
    public static partial int ColumnType(nint statement, int column);

    [LibraryImport(Library, EntryPoint = "sqlite3_column_int64")]
    public static partial long ColumnInt64(nint statement, int column);

    [LibraryImport(Library, EntryPoint = "sqlite3_bind_text")]
    private static partial int BindText(nint statement, int place, byte* text, int length, nint disposal);

    [LibraryImport(Library, EntryPoint = "sqlite3_column_blob")]
    private static partial byte* ColumnBlob(nint statement, int column);

    [LibraryImport(Library, EntryPoint = "sqlite3_column_bytes")]
    private static partial int ColumnBytes(nint statement, int column);
}
