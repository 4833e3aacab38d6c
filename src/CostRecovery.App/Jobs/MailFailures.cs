using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace CostRecovery.App.Jobs;

/// <summary>Why a message did not go, and what to try, for whoever sets up the mail server.</summary>
internal static class MailFailures
{
    private const string UsualPorts = "Port 587 usually goes with STARTTLS, and port 465 with TLS.";

    public static string Explain(Exception error, MailSettings server) =>
        error switch
        {
            SocketException { SocketErrorCode: SocketError.ConnectionRefused } =>
                $"{server.Host} refused the connection on port {server.Port}. "
                    + "Check the port, and that the mail server is running.",
            SocketException
            {
                SocketErrorCode: SocketError.HostNotFound or SocketError.NoData or SocketError.TryAgain
            } => $"No server named {server.Host} was found. Check its spelling.",
            SocketException or TimeoutException =>
                $"{server.Host} did not answer on port {server.Port}. A firewall may be in the way. {UsualPorts}",
            SslHandshakeException =>
                $"No secure connection could be made with {server.Host}. Either its certificate is not trusted under "
                    + $"that name, or the security does not suit the port. {UsualPorts}",
            AuthenticationException => $"{server.Host} did not accept the user {server.User} with that password.",
            ServiceNotAuthenticatedException =>
                $"{server.Host} sends mail only after a sign-in. Give a user and password.",
            NotSupportedException when error.Message.Contains("STARTTLS", StringComparison.Ordinal) =>
                $"{server.Host} does not offer STARTTLS on port {server.Port}. Choose another security or port.",
            NotSupportedException =>
                $"{server.Host} offers no sign-in here. Clear the user, or choose STARTTLS or TLS.",
            SmtpCommandException { ErrorCode: SmtpErrorCode.SenderNotAccepted } =>
                $"{server.Host} does not send mail from {server.From}. It answered: {error.Message}",
            RefusedException => error.Message,
            _ => $"{server.Host} did not answer as a mail server does. {UsualPorts} The cause was: {error.Message}",
        };

    public static string ExplainRefusal(string answer, MailSettings server) =>
        $"{server.Host} was reached, but did not take the message. Check the address. It answered: {answer}";
}
