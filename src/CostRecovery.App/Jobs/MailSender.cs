using CostRecovery.BackOffice.Features.Controls;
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
/// Sends through the SMTP server that is in force, which can change while the program runs. Mail is
/// plain text, so nothing that a user wrote can act as markup.
/// </summary>
internal sealed class MailSender(Settings settings, SettingsService stored)
{
    private const int TimeoutMilliseconds = 30_000;
    private const int FirstPermanentFailureCode = 500;

    private readonly ControlledSettings configured = settings.Controlled();

    /// <summary>Null while mail is off.</summary>
    public MailSettings? ServerInForce => stored.Mail(configured);

    public bool IsSetUp => ServerInForce is not null;

    private MailSettings Server => ServerInForce ?? throw new RefusedException("No mail server is set.");

    /// <summary>Refuses wrong settings at the start, and not when the first mail is due.</summary>
    public static void Check(Settings settings)
    {
        if (settings.Controlled().Mail() is { } server)
        {
            FromAddress(server);
        }
    }

    public SmtpClient Connect()
    {
        var server = Server;
        var client = new SmtpClient { Timeout = TimeoutMilliseconds };
        try
        {
            client.Connect(server.Host, server.Port, SocketOptions(server.Security));
            if (server.User.Length > 0)
            {
                client.Authenticate(server.User, stored.MailPassword(configured));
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

        var from = FromAddress(Server);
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

    /// <summary>Sends one mail now, and if it did not go, says why and what to try.</summary>
    public Task<string?> TrySendAsync(Mail mail, string link, Instant now) =>
        Task.Run(() =>
        {
            var server = Server;
            try
            {
                using var client = Connect();
                var answer = Send(client, mail, link, Guid.NewGuid().ToString("N"), now).Failure;
                return answer is null ? null : MailFailures.ExplainRefusal(answer, server);
            }
            catch (Exception error) when (IsDeliveryFailure(error))
            {
                return MailFailures.Explain(error, server);
            }
        });

    private static bool IsDeliveryFailure(Exception error) =>
        error
            is IOException
                or RefusedException
                or System.Net.Sockets.SocketException
                or MailKit.ProtocolException
                or MailKit.CommandException
                or AuthenticationException
                or SslHandshakeException
                or NotSupportedException
                or TimeoutException
                or MailKit.ServiceNotAuthenticatedException;

    private static SecureSocketOptions SocketOptions(MailSecurity security) =>
        security switch
        {
            MailSecurity.Starttls => SecureSocketOptions.StartTls,
            MailSecurity.Tls => SecureSocketOptions.SslOnConnect,
            _ => SecureSocketOptions.None,
        };

    private static MailboxAddress FromAddress(MailSettings server) =>
        Address(server.From) ?? throw Settings.Bad("Smtp:From", "must be the address that mail comes from");

    private static MailboxAddress? Address(string text) =>
        MailboxAddress.TryParse(text, out var address) && address.Domain.Length > 0 ? address : null;
}
