using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Workflows.Cutover;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Workflows.Setup;

/// <summary>
/// Reads each step's standing from the books. Going live is stopped only by what would lock the office out, leave it
/// with nothing to do, or put an invoice in the post that nobody could pay.
/// </summary>
internal sealed class SetupChecks(BooksContext db, Office office, ControlledSettings configured)
{
    private readonly Letterhead letterhead = office.LetterheadIn(db);
    private readonly List<Book> booksInUse =
    [
        .. Enum.GetValues<Book>().Where(book => db.FirstMonthOf(book) is not null),
    ];
    private readonly bool isLive = db.IsLive();
    private readonly bool areControlsOn = db.ControlsAreOn();

    public SetupProgress Progress() => new(isLive, areControlsOn, [.. Enum.GetValues<SetupStep>().Select(StandingOf)]);

    private SetupStanding StandingOf(SetupStep step)
    {
        var findings = new Findings(step);
        var has = step switch
        {
            SetupStep.Letterhead => Letterhead(findings),
            SetupStep.BankAccounts => BankAccounts(findings),
            SetupStep.Mail => Mail(findings),
            SetupStep.Staff => Staff(findings),
            SetupStep.Coordinators => Coordinators(findings),
            SetupStep.Units => Units(findings),
            SetupStep.Payees => Payees(findings),
            SetupStep.Forecast => Forecast(findings),
            SetupStep.History => History(findings),
            SetupStep.GoLive when isLive && areControlsOn => "Live, with controls on",
            _ => null,
        };
        return new SetupStanding(step, has, findings.Gaps);
    }

    private string? Letterhead(Findings findings)
    {
        if (letterhead.Name.Length == 0 || letterhead.Address.Length == 0)
        {
            findings.Need("The letterhead lacks the office's name or address, which every invoice must show.");
            return null;
        }

        return db.LogoHash().Length > 0 ? $"{letterhead.Name}, with a logo" : letterhead.Name;
    }

    private string? BankAccounts(Findings findings)
    {
        var accounts = letterhead.Remittances;
        if (accounts.Count == 0)
        {
            findings.Need("There is no bank account, so no invoice can say where to pay.");
            return null;
        }

        foreach (var book in Enum.GetValues<Book>())
        {
            CheckAccount(book, accounts.GetValueOrDefault(book), findings);
        }

        return Sentence.Count(accounts.Count, "account");
    }

    private void CheckAccount(Book book, Remittance? account, Findings findings)
    {
        var name = BookTerms.Of(book).AccountName;
        if (account is null && booksInUse.Contains(book))
        {
            findings.Need($"The {name} has no bank details, so its invoices could not say where to pay.");
        }
        else if (account is null)
        {
            findings.NoteForLater($"The {name} has no bank details. It needs them before its first invoice.");
        }
        else if (!PayeeAccount.IsRoutingNumber(account.RoutingNumber))
        {
            findings.Need($"The routing number of the {name} is not a valid one.");
        }
        else if (!PaymentFileSettings.IsCompanyId(account.CompanyId))
        {
            findings.Advise($"The {name} has no company ID, which a NACHA payment file needs.");
        }
    }

    private string? Mail(Findings findings)
    {
        if ((db.KeptMail() ?? configured).Mail() is not { } server)
        {
            findings.Advise("There is no mail server, so invoices and requests for approval are not mailed.");
            return null;
        }

        if (!MailTests.HasPassed(db, server))
        {
            findings.Advise("No test message has gone through this mail server.");
        }

        return $"Sent from {server.From}";
    }

    /// <summary>Under controls a lapsed link takes a second person to replace, and there might be none.</summary>
    private string Staff(Findings findings)
    {
        var staff = db.Users.Where(user => user.Role != Roles.Generator && !user.IsDisabled).ToList();
        foreach (var role in new[] { Roles.Clerk, Roles.Finance })
        {
            var holders = staff.FindAll(user => user.Role == role);
            var title = RequiredStaff.NameOf(role);
            if (holders.Count == 0)
            {
                findings.Need($"There is no {title}, and controls need one.");
            }
            else if (holders.TrueForAll(db.IsOnlyInvited))
            {
                var names = string.Join(", ", holders.Select(user => user.UserName));
                findings.Need($"No {title} can sign in yet: the link for {names} has not been used.");
            }
        }

        return Sentence.Count(staff.Count, "staff user");
    }

    private string? Coordinators(Findings findings)
    {
        var count = db.Coordinators.Count();
        if (count == 0)
        {
            findings.Need("There is no Scheduling Coordinator, so there is nobody to bill or to pay.");
            return null;
        }

        return Sentence.Count(count, "Scheduling Coordinator");
    }

    private string? Units(Findings findings)
    {
        var count = db.Resources.Select(unit => unit.Id).Distinct().Count();
        if (count == 0)
        {
            findings.Advise("There is no unit, so no claim can be sent.");
            return null;
        }

        return Sentence.Count(count, "unit");
    }

    private string? Payees(Findings findings)
    {
        var approved = db.PayeeStandings().Where(each => each.IsInForce).Select(each => each.Account.Sc).ToList();
        var lacking = db.Resources.Select(unit => unit.Sc).Distinct().ToList().Except(approved).Count();
        if (lacking > 0)
        {
            findings.Advise(
                $"No payment can be sent to {Sentence.Count(lacking, "SC")} with units and no approved bank details."
            );
        }

        return approved.Count == 0 ? null : $"Approved for {Sentence.Count(approved.Count, "SC")}";
    }

    private string? Forecast(Findings findings)
    {
        if (booksInUse.Count == 0)
        {
            findings.Need("There is no forecast, so no rate can be set and nothing can be billed.");
            return null;
        }

        var spans = new List<string>();
        foreach (var trust in Trust.Both)
        {
            var months = db.Forecasts.Where(row => row.Book == trust.Book).Select(row => row.Month).ToList();
            if (months.Count == 0)
            {
                findings.Advise($"The {trust.AccountName} has no forecast, so it sets no rate and bills nothing.");
                continue;
            }

            spans.Add($"{months.Min().InWords()} to {months.Max().InWords()}");
        }

        return spans.Count == 0 ? null : string.Join(", and ", spans.Distinct());
    }

    private string? History(Findings findings)
    {
        if (!isLive)
        {
            booksInUse.ForEach(book => CheckMonthsBehind(book, findings));
        }

        var cutover = db.Openings.Max(opening => (LocalDate?)opening.Date);
        if (cutover is { } day)
        {
            return $"Opening position of {day.InWords()}";
        }

        if (isLive)
        {
            return "Closed since going live";
        }

        return db.LastWorkedDay() is { } reached ? $"Replayed through {reached.InWords()}" : null;
    }

    /// <summary>A month that the earlier office billed would be billed again.</summary>
    private void CheckMonthsBehind(Book book, Findings findings)
    {
        var open = db.StepsOf(book, office.CalendarIn(db))?.OpenThrough(office.Today) ?? [];
        var unbilled = open.Where(step => step.Kind == StepKind.Billing).Select(step => step.Month).ToList();
        if (unbilled.Count > 0)
        {
            findings.Advise(
                $"The {BookTerms.Of(book).AccountName} is {Sentence.Count(unbilled.Count, "month")} behind, from "
                    + $"{unbilled.Min().InWords()}. Once live it bills them anew. If they were billed before, "
                    + "load that history or an opening position first."
            );
        }
    }

    private sealed class Findings(SetupStep step)
    {
        public List<SetupGap> Gaps { get; } = [];

        public void Need(string text) => Gaps.Add(new SetupGap(step, text, StopsGoingLive: true));

        public void Advise(string text) => Gaps.Add(new SetupGap(step, text, StopsGoingLive: false));

        public void NoteForLater(string text) =>
            Gaps.Add(new SetupGap(step, text, StopsGoingLive: false) { IsForLater = true });
    }
}
