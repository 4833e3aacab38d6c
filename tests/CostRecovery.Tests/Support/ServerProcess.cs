using System.Collections.Concurrent;
using System.Diagnostics;

namespace CostRecovery.Tests.Support;

/// <summary>A serve process on loopback, with a data folder of its own.</summary>
internal sealed class ServerProcess : IDisposable
{
    private const string Settings =
        "--set Logging:Format=json --set Logging:LogLevel:Default=Information --set Limits:RequestsPerMinute=100000";

    private readonly Process process;
    private volatile bool isServing;

    public ServerProcess(TestOffice office, string name)
    {
        var data = Path.Combine(office.Folder, name);
        process = office.Spawn(["serve", "--urls", Address.ToString(), .. Words(Settings)], data);
        process.ErrorDataReceived += (_, line) => Read(line.Data);
        process.BeginErrorReadLine();
    }

    public Uri Address { get; } = new($"http://127.0.0.1:{ScratchServer.FreePort()}");

    public ConcurrentQueue<string> Log { get; } = [];

    public Task ReadyAsync() =>
        Expect.EventuallyAsync(() =>
        {
            Assert.False(process.HasExited, string.Join('\n', Log));
            return isServing;
        });

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose() => Kill();

    private void Read(string? line)
    {
        if (line is null)
        {
            return;
        }

        if (line.StartsWith("Serving at", StringComparison.Ordinal))
        {
            isServing = true;
        }
        else
        {
            Log.Enqueue(line);
        }
    }
}
