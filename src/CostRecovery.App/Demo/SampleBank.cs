using System.Globalization;
using System.Text;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.App.Demo;

/// <summary>Stands in for the trusts' bank, whose statements show what the books expect, and once a little more.</summary>
internal sealed class SampleBank(Office office, Actor clerk)
{
    private readonly PeriodDesk periods = new(office);

    /// <summary>Leaves the month before last closed, last month to be matched, and a mend to approve.</summary>
    public void Load()
    {
        var last = office.Today.ToYearMonth().PlusMonths(-1);
        var eve = last.PlusMonths(-1).FirstDay().PlusDays(-1);
        if (new MatchDesk(office).List(new Filter()).Count > 0)
        {
            return;
        }

        foreach (var (index, (id, name)) in Register.Coordinators.Entries(office, clerk).Index())
        {
            var details = new Dictionary<string, string>
            {
                ["sc"] = id,
                ["holder"] = name,
                ["routing_number"] = "123456780",
                ["account_number"] = $"55001{index}7{index}42",
                ["reason"] = "From the SC's signed form",
            };
            new Payees(office).Decide(new Payees(office).Propose(clerk.Name, details), "demo approver", null);
        }

        foreach (var book in Trust.Both.Select(trust => trust.Book))
        {
            // A first statement of one quiet day gives the balance to go on from.
            Send(book, eve.PlusDays(1), eve.PlusDays(1), periods.Open(book, eve.ToYearMonth()).Reconciliation.Cash, []);
            SendMonth(book, last.PlusMonths(-1), []);
            new MatchDesk(office).Confirm(null, new Filter { Book = book }, clerk.Name);
            periods.Close(book, last.PlusMonths(-1), clerk.Name);
        }

        var unpaid = new InvoiceFiles(office)
            .List(clerk, new Filter())
            .Where(open => open.Open > Money.Zero)
            .ToLookup(open => open.Invoice.Book);
        var (own, other) = (unpaid[Book.Emissions].ToList(), unpaid[Book.Startup].First());
        var both = own.Last(open => open.Invoice.Sc == other.Invoice.Sc);
        SendMonth(Book.Startup, last, []);
        SendMonth(
            Book.Emissions,
            last,
            [
                new(
                    last.OnDayOfMonth(29),
                    195,
                    both.Open + other.Open,
                    $"WIRE FOR {both.Invoice.Number} AND {other.Invoice.Number}"
                ),
                new(last.OnDayOfMonth(30), 195, own[^1].Open, "INCOMING WIRE"),
                new(last.OnDayOfMonth(23), 175, new Money(125_000), "CHECK DEPOSIT 4471"),
                new(last.LastDay(), 698, new Money(-4_500), "ACCOUNT MAINTENANCE FEE"),
            ]
        );
        var claim = new ClaimFiles(office)
            .List(clerk, new Filter { Book = Book.Emissions })
            .Last(each => each is { Status: ClaimStatus.Paid, Paid.Cents: > 120_000 })
            .Judgement;
        var amendment = new Dictionary<string, string>
        {
            ["claim"] = claim.Claim,
            ["amount"] = $"{claim.Payable - new Money(120_000)}",
            ["reason"] = "The air district has refunded part of its fees.",
        };
        new MendDesk(office).Propose(MendKind.AmendClaim, new Submission(clerk, amendment));
    }

    /// <summary>The statements of the months that have ended since the last.</summary>
    public IEnumerable<string> Supply()
    {
        foreach (var book in Trust.Both.Select(trust => trust.Book))
        {
            for (
                var month = periods.LastStatementDay(book)?.PlusDays(1).ToYearMonth();
                month?.LastDay() < office.Today;
                month = month.Value.PlusMonths(1)
            )
            {
                SendMonth(book, month.Value, []);
                yield return $"The bank's {book.Code()} statement for {month.Value.InWords()} has come in.";
            }
        }
    }

    private IEnumerable<Entry> Due(Book book, YearMonth month) =>
        periods
            .Open(book, month)
            .Reconciliation.OnlyInLedger.Where(item => item.Date >= month.FirstDay())
            .Select(item => new Entry(
                item.Date,
                item.Source?.Kind == SourceKind.Interest ? (item.Amount > Money.Zero ? 354 : 698)
                    : item.Amount > Money.Zero ? 195
                    : 466,
                item.Amount,
                item.Name.ToUpperInvariant()
            ));

    private void SendMonth(Book book, YearMonth month, Entry[] more) =>
        Send(
            book,
            month.FirstDay(),
            month.LastDay(),
            periods.Open(book, month).Reconciliation.Bank!.Value,
            Due(book, month).Concat(more)
        );

    /// <summary>BAI2, with a group for each day.</summary>
    private void Send(Book book, LocalDate first, LocalDate last, Money balance, IEnumerable<Entry> entries)
    {
        var (byDay, lines, total) = (
            entries.ToLookup(entry => entry.Date),
            new List<string> { $"01,SAMPLE,ISO,{last:yyMMdd},2300,1,,,2/" },
            0L
        );
        foreach (var day in new DateInterval(first, last))
        {
            var (today, closing) = (byDay[day].ToList(), balance + byDay[day].Sum(entry => entry.Amount));
            var sum = balance.Cents + closing.Cents + today.Sum(entry => Math.Abs(entry.Amount.Cents));
            lines.AddRange([
                $"02,ISO,SAMPLE,1,{day:yyMMdd},2400,USD,2/",
                $"03,{office.Letterhead.Remittances[book].AccountNumber},USD,010,{balance.Cents},,,015,{closing.Cents},,/",
                .. today.Select(
                    (entry, index) =>
                        string.Create(
                            CultureInfo.InvariantCulture,
                            $"16,{entry.Code},{Math.Abs(entry.Amount.Cents)},Z,{day:yyMMdd}{index + 1:D4},,{entry.Text}/"
                        )
                ),
                $"49,{sum},{today.Count + 2}/",
                $"98,{sum},1,{today.Count + 4}/",
            ]);
            (balance, total) = (closing, total + sum);
        }

        lines.Add($"99,{total},{Period.DaysBetween(first, last) + 1},{lines.Count + 1}/");
        new BankImport(office).Import(
            [new InputFile($"{book.Code()}-{last.Iso()}.bai", Encoding.UTF8.GetBytes(string.Join('\n', lines)))],
            clerk.Name
        );
    }

    private sealed record Entry(LocalDate Date, int Code, Money Amount, string Text);
}
