using System.Globalization;
using System.Text;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.App.Demo;

/// <summary>
/// Stands in for the trusts' bank, whose statements show what the books expect, and once a little more.
/// </summary>
internal sealed class SampleBank(
    Office office,
    BankImport importer,
    MatchDesk matches,
    PeriodDesk periods,
    Payees payees,
    InvoiceFiles invoices,
    ClaimFiles claims,
    MendDesk corrections
)
{
    // BAI2's type codes.
    private const int CheckDeposit = 175;
    private const int IncomingWire = 195;
    private const int InterestCredit = 354;
    private const int AchSettlement = 466;
    private const int Fee = 698;

    private static Actor Clerk => SampleMarket.Clerk;

    /// <summary>Early in the history, so that no run's approver is warned of them as recent changes.</summary>
    public void AddPayees()
    {
        if (payees.List().Count > 0)
        {
            return;
        }

        foreach (var (index, (id, name)) in Register.Coordinators.Entries(office, Clerk).Index())
        {
            var details = new Dictionary<string, string>
            {
                ["sc"] = id,
                ["holder"] = name,
                ["routing_number"] = "123456780",
                ["account_number"] = $"55001{index}7{index}42",
                ["reason"] = "From the SC's signed form",
            };
            var proposal = payees.Propose(Clerk.Name, details);
            payees.Approve(proposal, "finance2");
        }
    }

    /// <summary>Leaves the month before last closed, last month to be matched, and a correction to approve.</summary>
    public void Load()
    {
        if (matches.List(new Filter()).Count > 0)
        {
            return;
        }

        var lastMonth = office.Today.ToYearMonth().PlusMonths(-1);
        foreach (var trust in Trust.Both)
        {
            ReconcileAndClose(trust.Book, lastMonth.PlusMonths(-1));
        }

        var toResolve = EntriesToResolve(lastMonth);
        SendMonth(Book.Startup, lastMonth);
        SendMonth(Book.Emissions, lastMonth, toResolve);
        ProposeAmendment();
    }

    /// <summary>
    /// Imports the statements of the months that have ended since the last, and says so. A run pays only what the bank
    /// has shown, so on its day the statements come through yesterday, and what is in the ledger is matched.
    /// </summary>
    public IReadOnlyList<string> Supply(bool isRunDue)
    {
        var lastMonthsEnd = office.Today.ToYearMonth().FirstDay().PlusDays(-1);
        var through = isRunDue ? office.Today.PlusDays(-1) : lastMonthsEnd;
        var notes = Trust.Both.SelectMany(trust => SendThrough(trust.Book, through)).ToList();
        if (isRunDue)
        {
            notes.Add($"{ConfirmBookedEntries()} bank entries were matched to what the ledger has.");
        }

        return notes;
    }

    private List<string> SendThrough(Book book, LocalDate through)
    {
        var notes = new List<string>();
        while (periods.LastStatementDay(book) is { } lastDay && lastDay < through)
        {
            var first = lastDay.PlusDays(1);
            var last = LocalDate.Min(through, first.ToYearMonth().LastDay());
            SendDays(book, new DateInterval(first, last));
            notes.Add($"The bank's {book.Code()} statement through {last.InWords()} has come in.");
        }

        return notes;
    }

    private int ConfirmBookedEntries()
    {
        var booked = matches
            .List(new Filter())
            .Where(each => each.Proposal is { Parts: [_, ..] parts } && parts.All(part => part.Use == Use.Booked))
            .Select(each => (each.Entry.Number, Proposal: (string?)null));
        return matches.Confirm([.. booked], new Filter(), Clerk.Name).Count;
    }

    private void ReconcileAndClose(Book book, YearMonth month)
    {
        // A first statement of one quiet day gives the balance to go on from.
        var openingCash = periods.Open(book, month.PlusMonths(-1)).Reconciliation.Cash;
        Send(book, month.FirstDay(), month.FirstDay(), openingCash, entries: []);

        SendMonth(book, month);
        matches.ConfirmAll(new Filter { Book = book }, Clerk.Name);
        periods.Close(book, month, Clerk.Name);
    }

    /// <summary>One wire for both trusts, one that names no invoice, a stray check and a fee.</summary>
    private Entry[] EntriesToResolve(YearMonth month)
    {
        var unpaid = invoices
            .List(Clerk, new Filter())
            .Where(open => open.Open > Money.Zero)
            .ToLookup(open => open.Invoice.Book);
        var startup = unpaid[Book.Startup].First();
        var emissions = unpaid[Book.Emissions].Last(open => open.Invoice.Sc == startup.Invoice.Sc);
        var forBothTrusts = $"WIRE FOR {emissions.Invoice.Number} AND {startup.Invoice.Number}";
        return
        [
            new(month.OnDayOfMonth(29), IncomingWire, emissions.Open + startup.Open, forBothTrusts),
            new(month.OnDayOfMonth(30), IncomingWire, unpaid[Book.Emissions].Last().Open, "INCOMING WIRE"),
            new(month.OnDayOfMonth(23), CheckDeposit, new Money(125_000), "CHECK DEPOSIT 4471"),
            new(month.LastDay(), Fee, new Money(-4_500), "ACCOUNT MAINTENANCE FEE"),
        ];
    }

    private void ProposeAmendment()
    {
        var refunded = new Money(120_000);
        var emissionsClaims = claims.List(Clerk, new Filter { Book = Book.Emissions });
        var claim = emissionsClaims.Last(each => each.Status == ClaimStatus.Paid && each.Paid > refunded).Judgement;
        var amendment = new Dictionary<string, string>
        {
            ["claim"] = claim.Claim,
            ["amount"] = $"{claim.Payable - refunded}",
            ["reason"] = "The air district has refunded part of its fees.",
        };
        corrections.Propose(MendKind.AmendClaim, new Submission(Clerk, amendment));
    }

    private void SendMonth(Book book, YearMonth month, params Entry[] unexpected) =>
        SendDays(book, month.ToDateInterval(), unexpected);

    /// <param name="days">Within one month.</param>
    private void SendDays(Book book, DateInterval days, params Entry[] unexpected)
    {
        var reconciliation = periods.Open(book, days.Start.ToYearMonth()).Reconciliation;
        var expected = reconciliation
            .OnlyInLedger.Where(item => days.Contains(item.Date))
            .Select(item => new Entry(item.Date, TypeCodeOf(item), item.Amount, item.Name.ToUpperInvariant()));
        Send(book, days.Start, days.End, reconciliation.Bank!.Value, expected.Concat(unexpected));
    }

    private static int TypeCodeOf(OpenItem item)
    {
        var isCredit = item.Amount > Money.Zero;
        if (item.Source?.Kind == SourceKind.Interest)
        {
            return isCredit ? InterestCredit : Fee;
        }

        return isCredit ? IncomingWire : AchSettlement;
    }

    /// <summary>BAI2, with a group for each day.</summary>
    private void Send(Book book, LocalDate first, LocalDate last, Money balance, IEnumerable<Entry> entries)
    {
        var account = office.CurrentLetterhead.Remittances[book].AccountNumber;
        var entriesByDay = entries.ToLookup(entry => entry.Date);
        var days = new DateInterval(first, last);
        List<string> lines = [$"01,SAMPLE,ISO,{last:yyMMdd},2300,1,,,2/"];
        var fileTotal = 0L;
        foreach (var day in days)
        {
            var daysEntries = entriesByDay[day].ToList();
            var closing = balance + daysEntries.Sum(entry => entry.Amount);
            var controlTotal = balance.Cents + closing.Cents + daysEntries.Sum(entry => Math.Abs(entry.Amount.Cents));
            lines.Add($"02,ISO,SAMPLE,1,{day:yyMMdd},2400,USD,2/");
            lines.Add($"03,{account},USD,010,{balance.Cents},,,015,{closing.Cents},,/");
            lines.AddRange(daysEntries.Select(DetailRecord));
            lines.Add($"49,{controlTotal},{daysEntries.Count + 2}/");
            lines.Add($"98,{controlTotal},1,{daysEntries.Count + 4}/");
            balance = closing;
            fileTotal += controlTotal;
        }

        lines.Add($"99,{fileTotal},{days.Length},{lines.Count + 1}/");
        var content = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        importer.Import([new InputFile($"{book.Code()}-{last.Iso()}.bai", content)], Clerk.Name);
    }

    private static string DetailRecord(Entry entry, int index) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"16,{entry.TypeCode},{Math.Abs(entry.Amount.Cents)},Z,{entry.Date:yyMMdd}{index + 1:D4},,{entry.Text}/"
        );

    private sealed record Entry(LocalDate Date, int TypeCode, Money Amount, string Text);
}
