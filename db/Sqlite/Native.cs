using System.Runtime.InteropServices;

namespace CostRecovery.Sqlite;

/// <summary>
/// SQLite's calls for one value, on a bare handle. A bulk load makes tens of millions, and the driver's safe handles would add to the cost of each.
/// They may be made only under a <see cref="Hold"/>.
/// </summary>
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
    public static ReadOnlySpan<byte> ValueText(nint value) => new(ValueBlob(value), ValueBytes(value));

    [LibraryImport(Library, EntryPoint = "sqlite3_step")]
    public static partial int Step(nint statement);

    [LibraryImport(Library, EntryPoint = "sqlite3_bind_int64"), SuppressGCTransition]
    public static partial int BindInt64(nint statement, int place, long value);

    [LibraryImport(Library, EntryPoint = "sqlite3_bind_null"), SuppressGCTransition]
    public static partial int BindNull(nint statement, int place);

    [LibraryImport(Library, EntryPoint = "sqlite3_column_value"), SuppressGCTransition]
    public static partial nint ColumnValue(nint statement, int column);

    [LibraryImport(Library, EntryPoint = "sqlite3_value_type"), SuppressGCTransition]
    public static partial int ValueType(nint value);

    [LibraryImport(Library, EntryPoint = "sqlite3_value_int64"), SuppressGCTransition]
    public static partial long ValueInt64(nint value);

    [LibraryImport(Library, EntryPoint = "sqlite3_bind_text"), SuppressGCTransition]
    private static partial int BindText(nint statement, int place, byte* text, int length, nint disposal);

    [LibraryImport(Library, EntryPoint = "sqlite3_value_blob"), SuppressGCTransition]
    private static partial byte* ValueBlob(nint value);

    [LibraryImport(Library, EntryPoint = "sqlite3_value_bytes"), SuppressGCTransition]
    private static partial int ValueBytes(nint value);

    [LibraryImport(Library, EntryPoint = "sqlite3_db_mutex")]
    private static partial nint Mutex(nint connection);

    [LibraryImport(Library, EntryPoint = "sqlite3_mutex_enter")]
    private static partial void Enter(nint mutex);

    [LibraryImport(Library, EntryPoint = "sqlite3_mutex_leave")]
    private static partial void Leave(nint mutex);

    /// <summary>The connection's mutex. Each call takes it too, which costs less, and cannot block, while it is held already.</summary>
    public readonly struct Hold : IDisposable
    {
        private readonly nint mutex;

        public Hold(SQLitePCL.sqlite3 connection) => Enter(mutex = Mutex(connection.DangerousGetHandle()));

        public void Dispose() => Leave(mutex);
    }
}
