using System.Security.Cryptography;
using System.Text;
using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Mailing;
using Hangfire;

namespace CostRecovery.App.Jobs;

/// <summary>Sends each waiting letter and marks it. A server that is down leaves the rest for the next firing.</summary>
internal sealed partial class MailJob(Office office, MailSender mailSender, PublicAddress address, ILogger<MailJob> log)
{
    private const string User = "mail job";

    [AutomaticRetry(Attempts = 0)]
    [DisableConcurrentExecution(timeoutInSeconds: 3600)]
    public void SendWaiting()
    {
        var outbox = new Outbox(office);
        if (outbox.Waiting() is not { Count: > 0 } letters)
        {
            return;
        }

        using var round = mailSender.Connect();
        foreach (var letter in letters)
        {
            // A crash between sending and marking sends that one letter again. It keeps its id, by which mail programs know a copy.
            var id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(letter.ToString())))[..32];
            var mail = outbox.Write(letter, User);
            var (isFinal, failure) = mail is null
                ? (true, "the address is no longer one of that SC's")
                : mailSender.Send(round, mail, address.Of(Links.To(mail.Topic!)), id, office.Clock.GetCurrentInstant());
            if (isFinal)
            {
                outbox.Close(letter, failure, User);
            }

            if (failure is not null)
            {
                NotSent(letter.Reference, letter.Recipient, failure);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Reference} was not mailed to {Recipient}: {Failure}")]
    private partial void NotSent(string reference, string recipient, string failure);
}
