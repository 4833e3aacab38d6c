using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using MimeKit;
using SmtpServer;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace CostRecovery.Tests.Support;

/// <summary>A real SMTP server on loopback, which keeps what it is sent.</summary>
internal sealed class MailServer : MessageStore, IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly int port = ScratchServer.FreePort();
    private Task running = Task.CompletedTask;

    public ConcurrentQueue<MimeMessage> Received { get; } = new();

    /// <summary>The answers that some addresses get in place of acceptance.</summary>
    public ConcurrentDictionary<string, SmtpReplyCode> Refusals { get; } = new();

    public string[] Settings =>
        ["Smtp:Host=127.0.0.1", $"Smtp:Port={port}", "Smtp:Security=none", "Smtp:From=iso@example.test"];

    /// <summary>The same, as the set-up's form asks for them.</summary>
    public string[] Fields => [.. Settings.Select(setting => setting["Smtp:".Length..].ToLowerInvariant())];

    /// <summary>The last line of the first message to an address.</summary>
    public string LinkSentTo(string address) =>
        Received.First(message => message.To.ToString() == address).TextBody!.TrimEnd().Split('\n')[^1];

    public void Start()
    {
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, port)))
            .Build();
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(this);
        running = new SmtpServer.SmtpServer(options, services).StartAsync(stop.Token);
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        var message = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        if (Refusals.TryGetValue(message.To.ToString(), out var code))
        {
            return new SmtpResponse(code, "No");
        }

        Received.Enqueue(message);
        return SmtpResponse.Ok;
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await Task.WhenAny(running);
        stop.Dispose();
    }
}
