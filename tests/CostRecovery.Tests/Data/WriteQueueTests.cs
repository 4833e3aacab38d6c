using System.Data.Common;
using CostRecovery.Data;
using CostRecovery.Sqlite;

namespace CostRecovery.Tests.Data;

/// <summary>Failures that come from the database, and not from a change. SharedWriteTests has the refusals.</summary>
public class WriteQueueTests
{
    [Fact]
    public async Task A_row_that_the_database_rejects_fails_only_its_own_change()
    {
        using var office = new TestOffice();
        var books = office.Open().Books;
        using var allWait = new ManualResetEventSlim();
        Task<bool> AddDay(int day) => books.WriteSharedAsync("clerk", change =>
            {
                allWait.Wait();
                change.Add(new WorkedDay(Book.Emissions, new LocalDate(2002, 1, day)));
                return true;
            });

        var first = AddDay(1);
        var repeated = AddDay(1);
        var last = AddDay(2);
        allWait.Set();

        Assert.True(await first);
        await Assert.ThrowsAnyAsync<DbException>(() => repeated);
        Assert.True(await last);
        Assert.Equal(2, books.Read(db => db.WorkedDays.Count()));
    }

    [Fact]
    public async Task Changes_fail_while_no_transaction_can_begin_and_are_stored_once_one_can()
    {
        using var office = new TestOffice("Sqlite:");
        var folder = Path.Combine(office.Folder, "not-yet");
        var database = new SqliteDatabase(Path.Combine(folder, "books.db"));
        var books = new Books(database, new Anchors(folder), office.Clock);
        Task<bool> Write() => books.WriteSharedAsync("clerk", _ => true);

        foreach (var write in new[] { Write(), Write(), Write() })
        {
            await Assert.ThrowsAnyAsync<DbException>(() => write);
        }

        Directory.CreateDirectory(folder);
        database.Prepare();
        Assert.True(await Write());
        database.Close();
    }
}
