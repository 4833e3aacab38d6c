using System.Text;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.Simulation;

/// <summary>The bank, and the clerk's work on its statement each month.</summary>
internal sealed partial class History
{
    private readonly List<Action> nextMonth = [];
    private Dictionary<Book, BankModel> banks = [];

    private void MoveToNextMonth() => MoveTo(today.ToYearMonth().PlusMonths(1).OnDayOfMonth(2));

    private void MoveTo(LocalDate day)
    {
        var month = today.ToYearMonth();
        SetDay(day);
        if (day.ToYearMonth() != month)
        {
            EndMonth(month);
        }
    }

    private void EndMonth(YearMonth month)
    {
        var due = nextMonth.ToList();
        nextMonth.Clear();
        due.ForEach(work => work());
        foreach (var trust in trusts)
        {
            MatchStatement(trust, month);
            ReconcileAndMaybeClose(trust, month);
            CheckAgainstModel(trust);
        }
    }

    private void MatchStatement(TrustModel trust, YearMonth month)
    {
        var file = Statement(trust, month);
        var imported = Do(() => new BankImport(office).Import([file], "clerk"));
        var entries = imported
            .Open.Select(open => (open.Entry.Number, banks[trust.Book].LineOf(open.Entry.Reference).MatchByHand))
            .ToList();

        var proposed = entries.Where(entry => entry.MatchByHand is null).Select(entry => entry.Number).ToList();
        Confirm(proposed);
        foreach (var (number, matchByHand) in entries)
        {
            matchByHand?.Invoke(number);
        }

        if (proposed.Count > 0 && dice.OneIn(4))
        {
            var form = Form("reason=Doubt");
            Do(() => new MatchDesk(office).Undo(proposed[0], form));
            Confirm([proposed[0]]);
            Count("unmatch");
        }
    }

    /// <summary>A statement may reach back over days that the last one covered.</summary>
    private InputFile Statement(TrustModel trust, YearMonth month)
    {
        var bank = banks[trust.Book];
        var first = LocalDate.Max(bank.Start, month.FirstDay().PlusDays(-ZeroOrBetween(0, 20)));
        var statement = new CamtStatement(first.Iso(), month.LastDay().Iso(), Dollars(bank.Before(first)), trust.Book);
        var xml = statement.ToXml(bank.Entries(first, month.LastDay()));
        return new InputFile("bank.xml", Encoding.UTF8.GetBytes(xml));
    }

    private void ReconcileAndMaybeClose(TrustModel trust, YearMonth month)
    {
        var closing = banks[trust.Book].Before(month.LastDay().PlusDays(1));
        var reconciliation = new PeriodDesk(office).Open(trust.Book, month).Reconciliation;
        Assert.Equal(closing, reconciliation.Bank?.Cents);

        var isLeftOpen = dice.OneIn(5) && trust.LastMonth is null;
        if (!isLeftOpen)
        {
            Do(() => new PeriodDesk(office).Close(trust.Book, month, "finance", today));
            closed[(trust.Book, month)] = Snapshot(trust.Book, month);
            Count("close");
        }
    }

    /// <summary>The bank shows what the books have a few days later.</summary>
    private void ExpectAtBank(TrustModel trust, long cents, string text) =>
        banks[trust.Book].Lines.Add(new BankLine(today.PlusDays(dice.Between(0, 4)), cents, text));

    /// <summary>The bank shows today what the books learn of only from its statement.</summary>
    private void AppearAtBank(TrustModel trust, long cents, string text, Action<string> matchByHand) =>
        banks[trust.Book].Lines.Add(new BankLine(today, cents, text, matchByHand));

    private void SendToBank(TrustModel trust, string batch, Dictionary<string, Money> payments)
    {
        var total = payments.Values.Sum();
        var format = dice.Any(Enum.GetValues<PaymentFormat>());
        var file = Do(() => new PaymentFiles(office).Fetch(batch, format, "finance")).File;
        if (format == PaymentFormat.Nacha)
        {
            var read = BankFile.Read(file);
            Assert.Empty(read.Flaws);
            Assert.Equal(total.ToDecimal(), read.Statements.Sum(each => each.Entries[0].Amount));
        }

        // The bank debits each payment, or the batch as one.
        var debits = dice.OneIn(2) ? payments : new() { [batch] = total };
        foreach (var (text, amount) in debits.OrderBy(debit => debit.Key))
        {
            ExpectAtBank(trust, -amount.Cents, text);
        }

        Count("payment-file");
    }

    /// <summary>An SC's wire for this trust, perhaps less a fee, and perhaps with money for the other trust.</summary>
    private void Deposit(TrustModel trust)
    {
        var wire = new Wire(
            today,
            Sc: dice.Any(Scs),
            Own: dice.Between(3000, 150_000),
            Fee: ZeroOrBetween(1, 2500),
            ForOtherTrust: ZeroOrBetween(1, 60_000)
        );
        AppearAtBank(trust, wire.Own - wire.Fee + wire.ForOtherTrust, "wire", number => MatchWire(trust, wire, number));
    }

    private void MatchWire(TrustModel trust, Wire wire, string number)
    {
        var other = trusts.Single(each => each != trust);
        var invoice = AnyOpenInvoice(trust)?.Invoice;
        List<string> parts = [invoice?.Sc == wire.Sc ? $"invoice:{invoice.Number}=0.01" : $"sc:{wire.Sc}=0.01"];
        if (wire.Fee > 0)
        {
            parts.Add($"interest={DollarText(-wire.Fee)}");
        }

        if (wire.ForOtherTrust > 0)
        {
            parts.Add($"sc:{other.Book.Code()}/{wire.Sc}={DollarText(wire.ForOtherTrust)}");
        }

        Match(number, [.. parts, $"sc:{wire.Sc}"]);
        trust.Receive(wire.Sc, wire.Own);
        trust.Earn(wire.Date, -wire.Fee);
        Count(wire.Fee > 0 ? "fee" : "split");
        if (wire.ForOtherTrust > 0)
        {
            trust.AddCommingled(wire.ForOtherTrust);
            Transfer(trust, -wire.ForOtherTrust, clears: number, () => trust.AddCommingled(-wire.ForOtherTrust));
            Transfer(other, wire.ForOtherTrust, clears: number, () => other.Receive(wire.Sc, wire.ForOtherTrust));
            Count("commingle");
        }
    }

    /// <summary>A month on it is identified, or sent back.</summary>
    private void UnidentifiedDeposit(TrustModel trust)
    {
        var sc = dice.Any(Scs);
        var cents = dice.Between(1, 90_000);
        void Identify(string number)
        {
            Match(number, $"sc:{sc}");
            trust.AddToSuspense(-cents);
            trust.Receive(sc, cents);
        }

        void PutInSuspense(string number)
        {
            Match(number, "suspense");
            trust.AddToSuspense(cents);
            Count("suspense");
            if (dice.OneIn(3))
            {
                Transfer(trust, -cents, clears: number, () => trust.AddToSuspense(-cents));
            }
            else
            {
                nextMonth.Add(() => Identify(number));
            }
        }

        AppearAtBank(trust, cents, "deposit", PutInSuspense);
    }

    private void Transfer(TrustModel trust, long cents, string clears, Action inModel)
    {
        void Clear(string number)
        {
            Match(number, $"clears:{clears}");
            inModel();
        }

        AppearAtBank(trust, cents, "transfer", Clear);
    }

    private void Confirm(List<string> numbers)
    {
        var entries = numbers.ConvertAll(number => (number, (string?)null));
        Do(() => new MatchDesk(office).Confirm(entries, new Filter(), "clerk"));
    }

    private void Match(string number, params string[] parts)
    {
        var form = Form();
        Do(() => new MatchDesk(office).Match(number, [.. parts.Select(MatchDesk.ParsePart)], form));
    }

    /// <summary>Half the time it is zero.</summary>
    private int ZeroOrBetween(int least, int most) => dice.Between(0, 1) * dice.Between(least, most);

    /// <summary>In cents.</summary>
    private sealed record Wire(LocalDate Date, string Sc, long Own, long Fee, long ForOtherTrust);
}
