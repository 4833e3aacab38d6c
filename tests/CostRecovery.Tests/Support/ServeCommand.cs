using System.IO.Pipelines;
using CostRecovery.App.Commands;

namespace CostRecovery.Tests.Support;

/// <summary>The serve command on books that have no user. It runs in this process, on the office's clock.</summary>
internal sealed class ServeCommand(string link, Task<int> running, CancellationTokenSource stop) : IAsyncDisposable
{
    /// <summary>The jobs' schedules go by the real clock, and would do a test's steps at any moment.</summary>
    private static readonly string[] Settings =
    [
        "Jobs:Cron=0 0 29 2 *",
        "Jobs:MailCron=0 0 29 2 *",
        "Jobs:MitigationCron=0 0 29 2 *",
        "Logging:LogLevel:CostRecovery=Error",
    ];

    /// <summary>What it printed on standard output.</summary>
    public string Link => link;

    public Uri Address => new(new Uri(link), "/");

    public static async Task<ServeCommand> StartAsync(TestOffice office)
    {
        var output = new Pipe();
        var errors = new StringWriter();
        var stop = new CancellationTokenSource();
        var terminal = new Terminal(output.Writer.AsStream(), errors, office.Clock) { Stopping = stop.Token };
        string[] args =
        [
            "serve",
            "--urls",
            "http://127.0.0.1:0",
            .. Settings.SelectMany(each => new[] { "--set", each }),
        ];
        var running = CommandLine.RunAsync(office.Arguments(args)[1..], terminal);

        using var reader = new StreamReader(output.Reader.AsStream(leaveOpen: true));
        var printed = reader.ReadLineAsync();
        Assert.True(await Task.WhenAny(printed, running) == printed, $"serve ended: {errors}");
        return new ServeCommand((await printed)!, running, stop);
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await running;
        stop.Dispose();
    }
}
