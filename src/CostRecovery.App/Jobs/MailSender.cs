using CostRecovery.BackOffice.Mailing;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace CostRecovery.App.Jobs;

/// <summary>The SMTP server in the settings. Mail is plain text, so nothing that a user wrote can act as markup.</summary>
internal sealed class MailSender
{
    private const int TimeoutMilliseconds = 30_000;

    private readonly Settings settings;
    private readonly (MailboxAddress From, int Port, SecureSocketOptions Security)? server;

    public MailSender(Settings settings)
    {
        this.settings = settings;
        if (settings.Text("Smtp:Host").Length > 0)
        {
            server = (
                Address(settings.Text("Smtp:From"))
                    ?? throw Settings.Bad("Smtp:From", "must be the address that mail comes from"),
                settings.Whole("Smtp:Port", 1, 65535),
                settings.Text("Smtp:Security").ToLowerInvariant() switch
                {
                    "starttls" => SecureSocketOptions.StartTls,
                    "tls" => SecureSocketOptions.SslOnConnect,
                    "none" => SecureSocketOptions.None,
                    _ => throw Settings.Bad("Smtp:Security", "must be starttls, tls or none"),
                }
            );
        }
    }

    public bool IsSetUp => server is not null;

    public SmtpClient Connect()
    {
        var client = new SmtpClient { Timeout = TimeoutMilliseconds };
        try
        {
            client.Connect(settings.Text("Smtp:Host"), server!.Value.Port, server.Value.Security);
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

    /// <summary>The outcome is final unless the server only put this letter off. What would stop every letter is thrown.</summary>
    public (bool IsFinal, string? Failure) Send(SmtpClient client, Mail mail, string link, string id, Instant now)
    {
        if (Address(mail.To) is not { } to)
        {
            return (true, "that is not one mail address");
        }

        var from = server!.Value.From;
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
            return (true, null);
        }
        catch (SmtpCommandException error)
            when (error.ErrorCode is SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted)
        {
            return ((int)error.StatusCode >= 500, $"{(int)error.StatusCode} {error.Message}");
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
            catch (Exception error)
                when (error
                        is IOException
                            or System.Net.Sockets.SocketException
                            or MailKit.ProtocolException
                            or MailKit.CommandException
                            or AuthenticationException
                            or SslHandshakeException
                            or NotSupportedException
                            or TimeoutException
                            or MailKit.ServiceNotAuthenticatedException
                )
            {
                return error.Message;
            }
        });

    private static MailboxAddress? Address(string text) =>
        MailboxAddress.TryParse(text, out var address) && address.Domain.Length > 0 ? address : null;
}
