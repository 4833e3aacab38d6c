using System.Text;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.Simulation;

/// <param name="Resolve">How the clerk accounts for it, given its number. Null: by the proposal, which must be there.</param>
internal sealed record BankLine(LocalDate Date, long Cents, string Text, Action<string>? Resolve);

internal sealed class BankModel(LocalDate start, long opening)
{
    public LocalDate Start => start;

    public List<BankLine> Lines { get; } = [];

    public long Balance => Before(LocalDate.MaxIsoValue);

    public long Before(LocalDate day) => opening + Lines.Where(line => line.Date < day).Sum(line => line.Cents);
}

/// <summary>The bank, and the clerk's work on its statement each month.</summary>
internal sealed partial class History
{
    private readonly List<Action> nextMonth = [];
    private Dictionary<Book, BankModel> banks = [];

    private void MoveTo(LocalDate day)
    {
        var ended = today.ToYearMonth();
        SetDay(day);
        if (day.ToYearMonth() == ended)
        {
            return;
        }

        var due = nextMonth.ToList();
        nextMonth.Clear();
        due.ForEach(work => work());
        foreach (var trust in trusts)
        {
            Reconcile(trust, ended);
            Compare(trust);
        }
    }

    private void Reconcile(TrustModel trust, YearMonth month)
    {
        // A statement may reach back over days that the last one covered.
        var bank = banks[trust.Book];
        var first = LocalDate.Max(bank.Start, month.FirstDay().PlusDays(-Pick(0, 1) * Pick(0, 20)));
        var lines = bank
            .Lines.Index()
            .Where(line => line.Item.Date >= first && line.Item.Date <= month.LastDay())
            .Select(line => $"{line.Item.Date.Iso()} {Dollars(line.Item.Cents)} #{line.Index} {line.Item.Text}");
        var file = new InputFile(
            "bank.xml",
            Encoding.UTF8.GetBytes(
                TestBank.Camt(trust.Book, first.Iso(), month.LastDay().Iso(), Dollars(bank.Before(first)), lines)
            )
        );
        var open = Do(() => new BankImport(office).Import([file], "clerk"))
            .Open.ToLookup(
                each =>
                    bank.Lines[
                        int.Parse(
                            each.Entry.Reference.Split(' ')[0][1..],
                            System.Globalization.CultureInfo.InvariantCulture
                        )
                    ].Resolve,
                each => each.Entry.Number
            );

        Do(() =>
            new MatchDesk(office).Confirm(
                [.. open[null].Select(number => (number, (string?)null))],
                new Filter(),
                "clerk"
            )
        );
        foreach (var entry in open.Where(entry => entry.Key is not null))
        {
            entry.Key!(entry.Single());
        }

        if (open[null].FirstOrDefault() is { } doubted && Pick(0, 3) == 0)
        {
            var form = Form("reason=Doubt");
            Do(() => new MatchDesk(office).Undo(doubted, form));
            Do(() => new MatchDesk(office).Confirm([(doubted, null)], new Filter(), "clerk"));
            Count("unmatch");
        }

        Assert.Equal(
            bank.Before(month.LastDay().PlusDays(1)),
            new PeriodDesk(office).Open(trust.Book, month).Reconciliation.Bank?.Cents
        );
        if (Pick(0, 4) > 0 || trust.LastMonth is not null)
        {
            Do(() => new PeriodDesk(office).Close(trust.Book, month, "finance", today));
            closed[(trust.Book, month)] = Snapshot(trust.Book, month);
            Count("close");
        }
    }

    /// <summary>The bank shows what the books have a few days later.</summary>
    private void Expect(TrustModel trust, long cents, string name) =>
        banks[trust.Book].Lines.Add(new BankLine(today.PlusDays(Pick(0, 4)), cents, name, null));

    private void SendToBank(TrustModel trust, string batch, Dictionary<string, Money> payments)
    {
        var format = Any(Enum.GetValues<PaymentFormat>());
        var file = Do(() => new PaymentFiles(office).Fetch(batch, format, "finance")).File;
        if (format == PaymentFormat.Nacha)
        {
            var read = BankFile.Read(file);
            Assert.Equal(
                (0, payments.Values.Sum().ToDecimal()),
                (read.Flaws.Count, read.Statements.Sum(each => each.Entries[0].Amount))
            );
        }

        foreach (
            var (name, amount) in (Pick(0, 1) == 0 ? payments : new() { [batch] = payments.Values.Sum() }).OrderBy(
                payment => payment.Key
            )
        )
        {
            Expect(trust, -amount.Cents, name);
        }

        Count("payment-file");
    }

    /// <summary>Money that the books learn of only from the statement: for this trust, less a fee, and perhaps for the other too.</summary>
    private void Deposit(TrustModel trust)
    {
        var (other, day, sc, own, fee, stray) = (
            trusts[1 - (int)trust.Book],
            today,
            Any(Scs),
            Pick(3000, 150_000),
            Pick(0, 1) * Pick(1, 2500),
            Pick(0, 1) * Pick(1, 60_000)
        );
        banks[trust.Book]
            .Lines.Add(new BankLine(day, own - fee + stray, "wire", number =>
                {
                    var invoice =
                        AnyOpenInvoice(trust) is { Invoice: var open } && open.Sc == sc
                            ? $"invoice:{open.Number}=0.01"
                            : $"sc:{sc}=0.01";
                    Match(
                        number,
                        [
                            invoice,
                            .. fee > 0 ? [$"interest={Dollars(-fee)}"] : Array.Empty<string>(),
                            .. stray > 0 ? [$"sc:{other.Book.Code()}/{sc}={Dollars(stray)}"] : Array.Empty<string>(),
                            $"sc:{sc}",
                        ]
                    );
                    trust.Receive(sc, own);
                    trust.Earn(day, -fee);
                    (trust.Cash, trust.Commingled) = (trust.Cash + stray, trust.Commingled + stray);
                    Count(fee > 0 ? "fee" : "split");
                    if (stray > 0)
                    {
                        Transfer(trust, -stray, number, () =>
                            (trust.Cash, trust.Commingled) = (trust.Cash - stray, trust.Commingled - stray)
                        );
                        Transfer(other, stray, number, () => other.Receive(sc, stray));
                        Count("commingle");
                    }
                }));
    }

    /// <summary>A deposit that nobody knows. A month on it is identified, or sent back.</summary>
    private void Stray(TrustModel trust)
    {
        var (sc, cents) = (Any(Scs), Pick(1, 90_000));
        banks[trust.Book]
            .Lines.Add(new BankLine(today, cents, "deposit", number =>
                {
                    void Release() => (trust.Cash, trust.Suspense) = (trust.Cash - cents, trust.Suspense - cents);
                    Match(number, "suspense");
                    (trust.Cash, trust.Suspense) = (trust.Cash + cents, trust.Suspense + cents);
                    Count("suspense");
                    if (Pick(0, 2) == 0)
                    {
                        Transfer(trust, -cents, number, Release);
                        return;
                    }

                    nextMonth.Add(() =>
                    {
                        Match(number, $"sc:{sc}");
                        Release();
                        trust.Receive(sc, cents);
                    });
                }));
    }

    private void Transfer(TrustModel trust, long cents, string held, Action inModel) =>
        banks[trust.Book]
            .Lines.Add(new BankLine(today, cents, "transfer", number =>
                {
                    Match(number, $"clears:{held}");
                    inModel();
                }));

    private void Match(string number, params string[] parts)
    {
        var form = Form();
        Do(() => new MatchDesk(office).Match(number, [.. parts.Select(MatchDesk.ParsePart)], form));
    }
}
