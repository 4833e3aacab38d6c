using CostRecovery.BackOffice.Mailing;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace CostRecovery.App.Jobs;

/// <param name="IsFinal">False if the server only put the mail off, so that it should be sent again.</param>
internal sealed record SendResult(bool IsFinal, string? Failure)
{
    public static SendResult Sent { get; } = new(IsFinal: true, Failure: null);

    public static SendResult Failed(string cause) => new(IsFinal: true, cause);

    public static SendResult Deferred(string cause) => new(IsFinal: false, cause);
}

/// <summary>
/// Sends through the SMTP server in the settings. Mail is plain text, so nothing that a user wrote can act as markup.
/// </summary>
internal sealed class MailSender(Settings settings)
{
    private const int TimeoutMilliseconds = 30_000;
    private const int FirstPermanentFailureCode = 500;

    private readonly SmtpServer? server = ReadServer(settings);

    public bool IsSetUp => server is not null;

    public SmtpClient Connect()
    {
        var client = new SmtpClient { Timeout = TimeoutMilliseconds };
        try
        {
            client.Connect(server!.Host, server.Port, server.Security);
            if (settings.Text("Smtp:User") is { Length: > 0 } user)
            {
                client.Authenticate(user, settings.Values["Smtp:Password"] ?? "");
            }

            return client;
        }
        catch
        {
            client.Dispose();
            throw;
        }
    }

    /// <summary>Gives what became of this mail. What would stop every mail is thrown.</summary>
    public SendResult Send(SmtpClient client, Mail mail, string link, string id, Instant now)
    {
        if (Address(mail.To) is not { } to)
        {
            return SendResult.Failed("that is not one mail address");
        }

        var from = server!.From;
        var body = new BodyBuilder { TextBody = $"{mail.Body}\n\n{link}\n" };
        if (mail.Attachment is { } file)
        {
            body.Attachments.Add(file.Name, file.Content);
        }

        using var message = new MimeMessage([from], [to], mail.Subject, body.ToMessageBody())
        {
            MessageId = $"{id}@{from.Domain}",
            Date = now.ToDateTimeOffset(),
        };
        try
        {
            client.Send(message);
            return SendResult.Sent;
        }
        catch (SmtpCommandException error)
            when (error.ErrorCode is SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted)
        {
            var code = (int)error.StatusCode;
            var cause = $"{code} {error.Message}";
            return code >= FirstPermanentFailureCode ? SendResult.Failed(cause) : SendResult.Deferred(cause);
        }
    }

    /// <summary>Sends one mail now, and gives the cause if it did not go.</summary>
    public Task<string?> TrySendAsync(Mail mail, string link, Instant now) =>
        Task.Run(() =>
        {
            try
            {
                using var client = Connect();
                return Send(client, mail, link, Guid.NewGuid().ToString("N"), now).Failure;
            }
            catch (Exception error) when (IsDeliveryFailure(error))
            {
                return error.Message;
            }
        });

    private static bool IsDeliveryFailure(Exception error) =>
        error
            is IOException
                or System.Net.Sockets.SocketException
                or MailKit.ProtocolException
                or MailKit.CommandException
                or AuthenticationException
                or SslHandshakeException
                or NotSupportedException
                or TimeoutException
                or MailKit.ServiceNotAuthenticatedException;

    private static SmtpServer? ReadServer(Settings settings)
    {
        var host = settings.Text("Smtp:Host");
        if (host.Length == 0)
        {
            return null;
        }

        var from = Address(settings.Text("Smtp:From"))
            ?? throw Settings.Bad("Smtp:From", "must be the address that mail comes from");
        var port = settings.Whole("Smtp:Port", 1, 65535);
        var security = settings.Text("Smtp:Security").ToLowerInvariant() switch
        {
            "starttls" => SecureSocketOptions.StartTls,
            "tls" => SecureSocketOptions.SslOnConnect,
            "none" => SecureSocketOptions.None,
            _ => throw Settings.Bad("Smtp:Security", "must be starttls, tls or none"),
        };
        return new SmtpServer(host, port, security, from);
    }

    private static MailboxAddress? Address(string text) =>
        MailboxAddress.TryParse(text, out var address) && address.Domain.Length > 0 ? address : null;

    private sealed record SmtpServer(string Host, int Port, SecureSocketOptions Security, MailboxAddress From);
}
