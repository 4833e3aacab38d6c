using System.Text;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Payments;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.Data.Ledger;
using CsCheck;

namespace CostRecovery.Tests.Simulation;

/// <summary>A random year of both trusts in live operation, from their start or a cutover to their winding up. Each step is done in the books and in the model.</summary>
internal sealed partial class History(TestOffice testOffice, ulong seed)
{
    private const int OperationsADay = 4;

    private readonly PCG random = new(1, seed);
    private readonly Office office = testOffice.WithAccounts().Open();
    private readonly TrustModel[] trusts = [new(Book.Emissions), new(Book.Startup)];
    private readonly Dictionary<(string Sc, YearMonth Month), long> demand = [];
    private readonly HashSet<(Book, StepKind, YearMonth)> stepsSeen = [];
    private readonly Dictionary<(Book Book, YearMonth Month), string> closed = [];
    private int serial;
    private LocalDate today;

    public static string[] Scs { get; } = ["A", "B", "C"];

    /// <summary>How often each operation was really done.</summary>
    public Dictionary<string, int> Tally { get; } = [];

    public void Run()
    {
        var first = Begin();
        var calendar = office.Calendar;
        var steps = first
            .Onwards()
            .Take(18)
            .SelectMany(month =>
                new[]
                {
                    calendar.RateNoticeDate(month),
                    calendar.InvoiceDate(month),
                    calendar.PaymentRunDate(calendar.InvoiceDate(month)),
                }
            );
        var (start, last) = (today, first.PlusMonths(Pick(6, 9)));
        foreach (
            var day in steps
                .Where(day => day > start && day <= calendar.PaymentRunDate(calendar.InvoiceDate(last)))
                .Distinct()
                .Order()
        )
        {
            MoveTo(day);
            for (var count = Pick(0, OperationsADay); count > 0; count--)
            {
                Operate(Any(trusts));
            }

            DoSteps();
        }

        WindUp(last);
        Assert.Empty(new Verifier(office).Verify([]).Faults);
        Assert.All(closed, month => Assert.Equal(month.Value, Snapshot(month.Key.Book, month.Key.Month)));
    }

    private static string Dollars(long cents) =>
        new Money(cents).ToDecimal().ToString(System.Globalization.CultureInfo.InvariantCulture);

    private YearMonth Begin()
    {
        var first = new YearMonth(2001, 7);
        SetDay(Day("2001-06-20"));
        Import(
            "coordinators:id,name\n" + string.Join('\n', Scs.Select(sc => $"{sc},{sc}")),
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\n"
                + string.Join('\n', Scs.Select(sc => $"U{sc},U,{sc},O,NP15,generator,gas,yes,yes,0,9")),
            "gas-prices:date,price\n2001-01-01,1",
            TestOffice.ForecastRows
                + string.Join(
                    '\n',
                    trusts.SelectMany(trust =>
                        first
                            .Onwards()
                            .Take(18)
                            .Select(month =>
                                $"{trust.Book.Code()},{month.Iso()},{Dollars(TrustModel.MonthlyCost)},0,{TrustModel.MonthlyMwh}"
                            )
                    )
                ),
            TestOffice.DemandRows
                + string.Join(
                    '\n',
                    first
                        .Onwards()
                        .Take(12)
                        .SelectMany(month =>
                            Scs.Select(sc => $"{sc},{month.FirstDay().Iso()},,{demand[(sc, month)] = Pick(150, 500)}")
                        )
                )
        );
        if (Pick(0, 2) == 0)
        {
            SetDay(Day("2001-09-25"));
            Array.ForEach(trusts, CutOver);
        }

        foreach (var sc in Scs)
        {
            var number = Do(() =>
                new Payees(office).Propose(
                    "clerk",
                    Site.Pairs([
                        $"sc={sc}",
                        $"holder={sc}",
                        $"routing_number={TestBank.Routing}",
                        $"account_number=70000{sc}",
                        "reason=Form",
                    ])
                )
            );
            Do(() => new Payees(office).Decide(number, "finance", null));
        }

        Do(() => new CalendarWork(office).GoLive("clerk"));
        banks = trusts.ToDictionary(trust => trust.Book, trust => new BankModel(today.PlusDays(1), trust.Cash));
        return first;
    }

    private void CutOver(TrustModel trust)
    {
        var (book, july, open, credit) = (trust.Book.Code(), new YearMonth(2001, 7), Pick(1, 90_000), Pick(0, 20_000));
        (trust.Cash, trust.Recovery, trust.BilledBeforeCutover, trust.Accounts["A"], trust.Accounts["B"]) = (
            credit + Pick(0, 50_000),
            Pick(-50_000, 50_000),
            july,
            open,
            -credit
        );
        trust.Claims.AddRange(
            from month in july.Onwards().Take(2)
            let payable = Pick(50_000, 200_000)
            select new ModelClaim($"OLD{++serial}", Any(Scs), month, month.PlusMonths(1), payable, Pick(0, 50_000))
            {
                Covered = month == july ? payable : 0,
            }
        );
        Import(
            $"opening:book,date,cash,billed_through,recovery\n{book},{today.Iso()},{Dollars(trust.Cash)},2001-07,{Dollars(trust.Recovery)}",
            $"opening-invoices:id,book,sc,month,date,due_date,amount\nOLD{++serial},{book},A,2001-07,2001-09-24,2001-10-01,{Dollars(open)}",
            $"opening-accounts:book,sc,credit\n{book},B,{Dollars(credit)}",
            "opening-claims:trust,id,unit,month,submitted,payable,paid\n"
                + string.Join(
                    '\n',
                    trust.Claims.Select(claim =>
                        $"{book},{claim.Id},U{claim.Sc},{claim.Cost.Iso()},{claim.Submitted.FirstDay().Iso()},{Dollars(claim.Payable)},{Dollars(claim.Paid)}"
                    )
                ),
            "opening-rates:trust,month,rate,published\n"
                + string.Join(
                    '\n',
                    july.PlusMonths(1)
                        .Onwards()
                        .Take(3)
                        .Select(month =>
                            $"{book},{month.Iso()},{Dollars((long)(trust.Rates[month] = Pick(150, 250)))},2001-07-20"
                        )
                )
        );
        stepsSeen.UnionWith(trust.Rates.Keys.Select(month => (trust.Book, StepKind.RateNotice, month)));
        Count("cutover");
    }

    private void DoSteps()
    {
        Do(() => new CalendarWork(office).Run(today, "clerk"));
        foreach (
            var step in office
                .Books.Read(db => db.Steps.ToList())
                .Where(step => stepsSeen.Add((step.Book, step.Kind, step.Month)))
                .OrderBy(step => step.Kind)
                .ThenBy(step => step.Month)
        )
        {
            var trust = trusts[(int)step.Book];
            if (step.Kind == StepKind.Billing)
            {
                trust.Bill(step.Month, demand);
            }
            else if (step.Kind == StepKind.RateNotice)
            {
                trust.Publish(step.Month);
                Assert.Equal(trust.Rates[step.Month], step.Rate!.Value.ToDecimal() * 100);
            }
            else
            {
                Pay(trust);
            }
        }
    }

    private void Pay(TrustModel trust)
    {
        string? Pending() => office.Books.Read(db => db.PendingRuns(trust.Book).SingleOrDefault()?.Number);
        if (trust.LastMonth is null && Pick(0, 5) == 0 && trust.Payments().Keys.FirstOrDefault() is { } overtaken)
        {
            Amend(trust, trust.Claims.Single(claim => claim.Id == overtaken));
            Assert.Throws<RefusedException>(() => new PaymentRuns(office).Approve(Pending()!, "finance"));
            Do(() => new CalendarWork(office).Run(today, "clerk"));
            Count("supersede");
        }

        var (expected, run) = (trust.Payments(), Pending());
        Assert.Equal(expected.Count == 0, run is null);
        if (run is null)
        {
            return;
        }

        Do(() => new PaymentRuns(office).Approve(run, "finance"));
        var payments = office.Books.Read(db => db.Payments.Where(payment => payment.Run == run).ToList());
        Assert.Equal(
            expected.OrderBy(each => each.Key),
            payments.ToDictionary(payment => payment.Claim, payment => payment.Amount.Cents).OrderBy(each => each.Key)
        );
        payments.ForEach(payment => trust.Pay(payment.Claim, payment.Amount.Cents));
        advices.AddRange(
            payments.GroupBy(payment => payment.Advice).OrderBy(advice => advice.Key).Select(advice => advice.ToList())
        );
        SendToBank(trust, run, payments.SumBy(payment => payment.Advice, payment => payment.Amount));
    }

    private void WindUp(YearMonth last)
    {
        foreach (var trust in trusts)
        {
            CorrectDemand();
            Mend(MendKind.WindUp, last.Iso(), trust);
            trust.LastMonth = last;
        }

        // Two statements on, whatever was held apart has been identified or transferred.
        for (var month = 0; month < 3; month++)
        {
            MoveTo(today.ToYearMonth().PlusMonths(1).OnDayOfMonth(2));
            DoSteps();
        }

        foreach (var trust in trusts)
        {
            var shortfall = trust.Claims.Sum(claim => claim.Outstanding) - trust.Cash - Scs.Sum(trust.Net);
            Adjust(trust, Math.Max(0, shortfall) + Pick(1, 50_000) + Scs.Sum(sc => Math.Max(0, -trust.Charged[sc])));
            DoSteps();
            Array.ForEach([.. Scs.Where(sc => trust.Net(sc) > 0)], sc => Receive(trust, sc, trust.Net(sc), today));
            DoSteps();

            var shares = TrustModel.Share(trust.Funds, trust.Charged.Where(sc => sc.Value > 0).ToDictionary());
            var number = Mend(MendKind.ReturnSurplus, trust.Book.Code(), trust);
            var lines = new MendDesk(office).Open(number).Mend!.Lines;
            Assert.Equal(
                Scs.Select(sc => shares.GetValueOrDefault(sc) - trust.Net(sc)).Where(cents => cents > 0),
                lines.Select(line => -line.Cash.Cents)
            );
            SendToBank(trust, number, lines.ToDictionary(line => line.Payout!, line => -line.Cash));
            trust.Cash = 0;
            Array.ForEach(Scs, sc => trust.Accounts[sc] -= trust.Net(sc));
        }

        MoveTo(today.ToYearMonth().PlusMonths(1).OnDayOfMonth(2));
        Assert.All(banks.Values, bank => Assert.Equal(0, bank.Balance));
    }

    private void Compare(TrustModel trust) =>
        office.Books.Read(db =>
        {
            var position = db.Position(trust.Book);
            Assert.Equal(
                (trust.Cash, trust.Suspense, trust.Commingled),
                (position.Cash.Cents, position.Suspense.Cents, position.Commingled.Cents)
            );
            Assert.Equal(Scs.Select(trust.Net), Scs.Select(sc => position[Account.Receivable(sc)].Cents));
            Assert.Equal(
                Scs.Select(sc => trust.Claims.Where(claim => claim.Sc == sc).Sum(claim => claim.Outstanding)),
                Scs.Select(sc => -position[Account.ClaimsPayable(sc)].Cents)
            );
            Assert.Equal(position.Receivable, OpenInvoices(db, trust).Sum(open => open.Open));
            Assert.Equal(
                trust.Claims.Select(claim => (claim.Id, claim.Payable, claim.Paid)).Order(),
                db.Standings(new Filter { Book = trust.Book })
                    .Select(claim => (claim.Judgement.Claim, claim.Judgement.Payable.Cents, claim.Paid.Cents))
                    .Order()
            );
        });

    private string Snapshot(Book book, YearMonth month) =>
        new PeriodDesk(office).Open(book, month).AsText().Split("\nHeld apart")[0].Split("\nParticipants")[0]
        + string.Join(
            ' ',
            office
                .Books.Read(db => db.Position(book, month.LastDay()))
                .Balances.OrderBy(balance => balance.Key.Name, StringComparer.Ordinal)
        );

    private void SetDay(LocalDate day) => testOffice.SetDay((today = day).Iso());

    private void Import(params string[] tables) =>
        Do(() =>
            new Importer(office).Upload(
                [
                    .. tables
                        .Select(table => table.Split(':', 2))
                        .Select(table => new InputFile($"{table[0]}.csv", Encoding.UTF8.GetBytes(table[1]))),
                ],
                [],
                "clerk",
                new ImportOptions(Again: true)
            )
        );

    /// <summary>
    /// Now and then an action fails before, in or after one of its commits, and is sent again. Or it is sent twice, as by a second click. Neither may change what comes of it.
    /// </summary>
    private T Do<T>(Func<T> action)
    {
        if (Pick(0, 3) == 0)
        {
            var (moment, spared) = (Pick(0, 2), Pick(0, 3) / 2 * Pick(1, 4));
            EfEvents.AtTransaction(name =>
                _ = name == EfEvents.Moments[moment] && spared-- == 0 ? throw new TimeoutException() : 0
            );
            try
            {
                return action();
            }
            catch (TimeoutException)
            {
                Count($"failure {moment switch { 0 => "before", 1 => "in", _ => "after" }} commit");
            }
            finally
            {
                EfEvents.AtTransaction(null);
            }
        }

        var result = action();
        if (Pick(0, 9) == 0)
        {
            action();
        }

        return result;
    }

    private void Count(string operation) => Tally[operation] = Tally.GetValueOrDefault(operation) + 1;

    private int Pick(int least, int most) => least + (int)random.Next((uint)(most - least + 1));

    private T Any<T>(IReadOnlyList<T> items) => items[Pick(0, items.Count - 1)];

    private T? Take<T>(List<T> items, Predicate<T> fits)
        where T : class
    {
        var taken = items.FindAll(fits) is { Count: > 0 } fitting ? Any(fitting) : null;
        items.Remove(taken!);
        return taken;
    }
}
