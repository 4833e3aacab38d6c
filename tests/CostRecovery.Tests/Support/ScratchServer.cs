using System.Net;
using System.Net.Sockets;

namespace CostRecovery.Tests.Support;

/// <summary>A PostgreSQL of a test's own, which it may crash.</summary>
internal sealed class ScratchServer : IDisposable
{
    private readonly string folder;
    private readonly int port = FreePort();

    public ScratchServer()
    {
        Assert.SkipUnless(
            Directory.Exists("/usr/lib/postgresql")
                && Directory.EnumerateFiles("/usr/lib/postgresql", "initdb", SearchOption.AllDirectories).Any(),
            "Debian's PostgreSQL server is not installed"
        );
        folder = Directory.CreateTempSubdirectory("costrecovery-").FullName;
        Server = $"PostgreSql:{Start()}";
    }

    public string Server { get; }

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    /// <summary>It is told to acknowledge commits early, which the product must overrule.</summary>
    public string Start() => Run("start", $"{port}", "-c synchronous_commit=off -c wal_writer_delay=10s -c fsync=off");

    public void Crash() => Run("stop");

    public void Dispose()
    {
        Crash();
        Directory.Delete(folder, recursive: true);
    }

    private string Run(string verb, params string[] more)
    {
        using var script = TestOffice.Start(
            "bash",
            [Path.Combine(Repository, "db", "PostgreSql", "scratch-server"), verb, folder, .. more]
        );
        script.WaitForExit();
        if (script.ExitCode != 0)
        {
            throw new InvalidOperationException(script.StandardError.ReadToEnd());
        }

        return script.StandardOutput.ReadLine() ?? "";
    }
}
