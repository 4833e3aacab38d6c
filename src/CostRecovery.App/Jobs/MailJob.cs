using System.Security.Cryptography;
using System.Text;
using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Mailing;
using Hangfire;
using MailKit.Net.Smtp;

namespace CostRecovery.App.Jobs;

/// <summary>
/// Sends each waiting letter and marks it. A server that is down leaves the rest for the next firing.
/// </summary>
internal sealed partial class MailJob(
    Office office,
    Outbox outbox,
    MailSender mailSender,
    PublicAddress address,
    ILogger<MailJob> log
)
{
    private const string User = "mail job";

    [AutomaticRetry(Attempts = 0)]
    [DisableConcurrentExecution(timeoutInSeconds: 3600)]
    public void SendWaiting()
    {
        // The job is always on the schedule, since under controls a mail server can be set without a restart.
        if (!mailSender.IsSetUp)
        {
            return;
        }

        outbox.QueueApprovalRequests(User);
        outbox.QueueSummaries(User);
        var letters = outbox.Waiting();
        if (letters.Count == 0)
        {
            return;
        }

        using var client = mailSender.Connect();
        foreach (var letter in letters)
        {
            var (isFinal, failure) = Send(client, letter);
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

    private SendResult Send(SmtpClient client, Letter letter)
    {
        var mail = outbox.Write(letter, User);
        if (mail is null)
        {
            return SendResult.Failed(LapsedLetters.Why(letter.Matter));
        }

        var link = address.Of(Links.To(mail.Topic!));
        return mailSender.Send(client, Worded(mail, letter), link, MessageId(letter), office.Clock.GetCurrentInstant());
    }

    /// <summary>Mail reads as the pages do, but a user name or an account's holder must stay to the letter.</summary>
    private static Mail Worded(Mail mail, Letter letter) =>
        letter.Matter is Matter.PasswordLink or Matter.BankDetails
            ? mail
            : mail with
            {
                Subject = Prose.Of(mail.Subject),
                Body = Prose.Of(mail.Body),
            };

    /// <summary>
    /// A crash between sending and marking sends that letter again. It keeps its id, by which mail programs know
    /// a copy.
    /// </summary>
    private static string MessageId(Letter letter)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(letter.ToString()));
        return Convert.ToHexStringLower(hash)[..32];
    }

    [LoggerMessage(LogLevel.Warning, "{Reference} was not mailed to {Recipient}: {Failure}")]
    private partial void NotSent(string reference, string recipient, string failure);
}
