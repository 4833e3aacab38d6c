using System.Runtime.Versioning;
using CostRecovery.App.Commands;

namespace CostRecovery.Tests.App;

[UnsupportedOSPlatform("windows")]
public class OutputFileTests
{
    private const string Earlier = "the earlier file";

    [Fact]
    public async Task A_write_that_fails_halfway_keeps_the_earlier_file_and_leaves_nothing_else()
    {
        using var office = new TestOffice();
        var folder = office.Write();
        var path = Path.Combine(folder, "report.csv");
        File.WriteAllText(path, Earlier);

        await Assert.ThrowsAsync<IOException>(() => OutputFile.WriteAsync(path, async output =>
            {
                await output.WriteAsync(new byte[100_000]);
                throw new IOException("The disk is full.");
            }));

        Assert.Equal(Earlier, File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder));
    }

    [Theory]
    [InlineData("report balances --out FOLDER/file")]
    [InlineData("template receipts --out FOLDER/file")]
    [InlineData("audit-pack 2001-10 --out FOLDER/file")]
    [InlineData("backup FOLDER/file")]
    [InlineData("documents --kind invoice --sc ALDR --out FOLDER")]
    public void No_command_writes_into_the_earlier_file(string command)
    {
        using var office = TestOffice.Small();
        var folder = office.Write();
        var args = command
            .Split(' ')
            .Select(word => word.Replace("FOLDER", folder, StringComparison.Ordinal))
            .ToArray();
        office.Do(args);
        var path = Directory.GetFiles(folder)[0];
        File.WriteAllText(path, Earlier);
        using var earlier = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        office.Do(args);

        Assert.Equal(Earlier, earlier.ReadToEnd());
        Assert.NotEqual(Earlier, File.ReadAllText(path));
    }

    [Fact]
    public void A_replaced_file_stays_private_and_a_link_to_it_stays_a_link()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        using var office = new TestOffice();
        var path = Path.Combine(office.Folder, "report.csv");
        File.WriteAllText(path, Earlier);
        File.SetUnixFileMode(path, Private);
        var link = File.CreateSymbolicLink(Path.Combine(office.Folder, "latest.csv"), "report.csv").FullName;

        OutputFile.Write(link, output => output.Write("new"u8));

        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal(Private, File.GetUnixFileMode(path));
        Assert.Equal("report.csv", new FileInfo(link).LinkTarget);
    }

    [Fact]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        using var office = new TestOffice();
        var pipe = Path.Combine(office.Folder, "pipe");
        using var making = TestOffice.Start("mkfifo", pipe);
        await making.WaitForExitAsync(TestContext.Current.CancellationToken);
        using var reader = TestOffice.Start("timeout", "60", "cat", pipe);

        OutputFile.Write(pipe, output => output.Write("new"u8));

        Assert.Equal("new", await reader.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken));
        Assert.Equal(0, new FileInfo(pipe).Length);
    }
}
