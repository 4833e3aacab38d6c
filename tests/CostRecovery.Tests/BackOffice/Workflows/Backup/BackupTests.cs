using System.IO.Compression;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.Tests.BackOffice;

public class BackupTests
{
    [Fact]
    public void Books_move_from_SQLite_to_a_server_and_back_with_the_same_chains_and_reports()
    {
        using var server = new ScratchServer();
        using var first = Site.Market();
        using var second = new TestOffice(server.Server);
        using var third = new TestOffice("Sqlite:");
        first.Do("documents", "--out", Path.Combine(first.Folder, "pdf"), "--month", "2001-07");
        foreach (var (from, to) in new[] { (first, second), (second, third) })
        {
            var file = Path.Combine(from.Folder, "books.zip");
            var heads = from.Do("backup", file).Split("Backed up")[0];
            to.Clock.Reset(from.Clock.GetCurrentInstant());

            var restored = to.Try("restore", file);

            Assert.StartsWith($"{heads}Restored and verified", restored.Output);
            Assert.Contains("need their key", restored.Error);
            Assert.Equal(from.Do("verify"), to.Do("verify"));
            Assert.All(Report.All.Where(report => report.Name != "actions"), report =>
                Assert.Equal(from.Do("report", report.Name), to.Do("report", report.Name))
            );
            to.Import(TestOffice.Receipts + $"{to.Database.Provider},2001-11-16,emissions,CANY,1");
        }
    }

    [Fact]
    public async Task A_backup_beside_a_writer_is_one_moment_of_the_books()
    {
        using var office = TestOffice.Plain();
        using var copy = new TestOffice();
        using var done = new CancellationTokenSource();
        var file = Path.Combine(office.Folder, "books.zip");
        office.Import(TestOffice.Receipts + "R,2001-10-01,emissions,A,1");
        var writer = Task.Run(
            () =>
            {
                for (var serial = 0; !done.IsCancellationRequested; serial++)
                {
                    office.Import(TestOffice.Receipts + $"R{serial},2001-10-01,emissions,A,1");
                }
            },
            TestContext.Current.CancellationToken
        );

        var backup = office.Try("backup", file);
        await done.CancelAsync();
        await writer;

        Assert.StartsWith(backup.Output.Split("Backed up")[0] + "Restored", copy.Do("restore", file));
        office.Do("verify", "--head", backup.Output.Split('\n')[0]);
    }

    [Theory]
    [InlineData("UPDATE receipts SET amount = 1", "no longer agree")]
    [InlineData(
        "DELETE FROM postings; DELETE FROM journal_entries; DELETE FROM receipts",
        "the chain's end is cut off"
    )]
    [InlineData("flip", "is damaged")]
    [InlineData("cut", "is damaged")]
    public void A_backup_that_is_damaged_or_does_not_verify_restores_nothing(string harm, string cause)
    {
        using var office = TestOffice.Plain();
        using var copy = new TestOffice();
        var file = Path.Combine(office.Folder, "books.zip");
        office.Import(TestOffice.Receipts + "R,2001-10-01,emissions,A,1");
        office.Do("backup", file);
        if (harm is not ("flip" or "cut"))
        {
            var good = File.ReadAllBytes(file);
            office.Unguarded(() => office.Sql(harm));
            Assert.Contains(cause, office.Refused("backup", file));
            Assert.Equal(good, File.ReadAllBytes(file));
            file += ".unverified";
        }

        var bytes = File.ReadAllBytes(file);
        bytes.AsSpan(bytes.Length / 2, harm == "flip" ? 50 : 0).Fill(7);
        File.WriteAllBytes(file, harm == "cut" ? bytes[..^100] : bytes);

        Assert.Contains(cause, copy.Refused("restore", file));
        Assert.Equal("0", copy.Sql("SELECT count(*) FROM coordinators"));
        Assert.Empty(Directory.GetDirectories(copy.Data));
    }

    [Fact]
    public void Nothing_is_restored_over_books_and_empty_books_replace_no_backup()
    {
        using var office = TestOffice.Plain();
        using var empty = new TestOffice();
        var file = Path.Combine(office.Folder, "books.zip");
        office.Do("backup", file);

        Assert.Contains("already holds books", office.Refused("restore", file));
        Assert.Contains("holds no books", empty.Refused("backup", file));
        using var zip = ZipFile.OpenRead(file);
        Assert.Equal(["costrecovery.db", "seals.txt"], zip.Entries.Select(entry => entry.Name));
    }

    [Fact]
    public void A_backup_neither_overwrites_an_anchor_nor_hides_that_one_is_missing()
    {
        using var office = TestOffice.Plain(server: "Sqlite:");
        var anchor = Path.Combine(office.Data, "anchors", "emissions.head");
        office.Import(TestOffice.Receipts + "R,2001-10-01,emissions,A,1");

        Assert.Contains("one of the books' own files", office.Refused("backup", anchor));
        File.Delete(anchor);
        Assert.Contains("is missing or unreadable", office.Refused("backup", Path.Combine(office.Folder, "books.zip")));
    }
}
