using System.IO.Compression;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.Tests.BackOffice;

public class BackupTests
{
    [Fact]
    public void Books_move_from_SQLite_to_a_server_and_back_with_the_same_chains_and_reports()
    {
        using var server = new ScratchServer();
        using var first = FullSample.Open();
        using var second = new TestOffice(server.Server);
        using var third = new TestOffice(TestOffice.Sqlite);
        first.Do("documents", "--out", Path.Combine(first.Folder, "pdf"), "--month", "2001-07");

        Move(from: first, to: second);
        Move(from: second, to: third);
    }

    [Fact]
    public async Task A_backup_beside_a_writer_is_one_moment_of_the_books()
    {
        using var office = TestOffice.Plain();
        using var copy = new TestOffice();
        using var done = new CancellationTokenSource();
        var file = Path.Combine(office.Folder, "books.zip");
        office.Import(Receipt("R"));
        var writer = Task.Run(
            () =>
            {
                for (var serial = 0; !done.IsCancellationRequested; serial++)
                {
                    office.Import(Receipt($"R{serial}"));
                }
            },
            TestContext.Current.CancellationToken
        );

        var backup = office.Try("backup", file);
        await done.CancelAsync();
        await writer;

        Assert.StartsWith(Heads(backup.Output) + "Restored", copy.Do("restore", file));
        office.Do("verify", "--head", backup.Output.Split('\n')[0]);
    }

    [Theory]
    [InlineData("UPDATE receipts SET amount = 1", "no longer agree")]
    [InlineData(
        "DELETE FROM postings; DELETE FROM journal_entries; DELETE FROM receipts",
        "the chain's end is cut off"
    )]
    public void A_backup_that_does_not_verify_replaces_no_good_one_and_restores_nothing(string sql, string cause)
    {
        using var office = TestOffice.Plain();
        var file = BackUpOneReceipt(office);
        var good = File.ReadAllBytes(file);

        office.Tamper(sql);

        Assert.Contains(cause, office.Refused("backup", file));
        Assert.Equal(good, File.ReadAllBytes(file));
        RestoresNothing($"{file}.unverified", cause);
    }

    [Fact]
    public void A_backup_that_is_overwritten_in_part_or_cut_short_restores_nothing()
    {
        using var office = TestOffice.Plain();
        var file = BackUpOneReceipt(office);
        var bytes = File.ReadAllBytes(file);

        File.WriteAllBytes(file, bytes[..^100]);
        RestoresNothing(file, "is damaged");

        bytes.AsSpan(bytes.Length / 2, 50).Fill(7);
        File.WriteAllBytes(file, bytes);
        RestoresNothing(file, "is damaged");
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
        using var office = TestOffice.Plain(server: TestOffice.Sqlite);
        var anchor = Path.Combine(office.Data, "anchors", "emissions.head");
        office.Import(Receipt("R"));

        Assert.Contains("one of the books' own files", office.Refused("backup", anchor));
        File.Delete(anchor);
        Assert.Contains("is missing or unreadable", office.Refused("backup", Path.Combine(office.Folder, "books.zip")));
    }

    private static string Receipt(string id) => Input.Receipt(id, "2001-10-01", "A", amount: 1);

    private static string Heads(string backupOutput) => backupOutput.Split("Backed up")[0];

    private static string BackUpOneReceipt(TestOffice office)
    {
        var file = Path.Combine(office.Folder, "books.zip");
        office.Import(Receipt("R"));
        office.Do("backup", file);
        return file;
    }

    private static void RestoresNothing(string file, string cause)
    {
        using var copy = new TestOffice();
        Assert.Contains(cause, copy.Refused("restore", file));
        Assert.Equal(0, copy.CountRows("coordinators"));
        Assert.Empty(Directory.GetDirectories(copy.Data));
    }

    private static void Move(TestOffice from, TestOffice to)
    {
        var file = Path.Combine(from.Folder, "books.zip");
        var heads = Heads(from.Do("backup", file));
        to.Clock.Reset(from.Clock.GetCurrentInstant());

        var restored = to.Try("restore", file);

        Assert.StartsWith($"{heads}Restored and verified", restored.Output);
        Assert.Contains("need their key", restored.Error);
        Assert.Equal(from.Do("verify"), to.Do("verify"));
        var reports = Report.All.Select(report => report.Name).Where(name => name != "actions");
        Assert.All(reports, name => Assert.Equal(from.Do("report", name), to.Do("report", name)));
        to.Import(Input.Receipt(id: to.Database.Provider, "2001-11-16", "CANY", amount: 1));
    }
}
