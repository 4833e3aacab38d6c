using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Banking;

namespace CostRecovery.Tests.Simulation;

/// <summary>Everything up to going live.</summary>
internal sealed partial class History
{
    private void Begin()
    {
        SetDay(Day("2001-06-20"));
        ImportReferenceData();
        if (beginsWithCutover)
        {
            SetDay(Day("2001-09-25"));
            Array.ForEach(trusts, CutOver);
        }

        Array.ForEach(Scs, AddPayee);
        Do(() => new CalendarWork(office).GoLive("clerk"));
        if (beginsWithCutover)
        {
            Correct(MendKind.CorrectBilledThrough, FirstMonth.Iso(), trusts.Single(each => each.Book == Book.Startup));
        }

        banks = books.ToDictionary(book => book.Book, book => new BankModel(today.PlusDays(1), CashAtBank(book)));
    }

    private long CashAtBank(BookModel book) => loaded.GetValueOrDefault(book)?.CashAtBank ?? 0;

    /// <summary>Gas costs 1.00, so a start-up claim is worth its MMBtu.</summary>
    private void ImportReferenceData()
    {
        foreach (var month in FirstMonth.Onwards().Take(12))
        {
            foreach (var sc in Scs)
            {
                demand[(sc, month)] = dice.Between(150, 500);
            }
        }

        var forecasts =
            from trust in trusts
            from month in FirstMonth.Onwards().Take(ForecastMonths)
            select ForecastRow(trust, month, TrustModel.MonthlyCost);
        Import([
            .. Scs.Select(sc => Input.Sc(sc, name: sc)),
            .. Scs.Select(sc => Input.GasUnit($"U{sc}", sc, pmax: 200)),
            Input.GasPrice("2001-01-01", price: 1),
            .. forecasts,
            .. demand.Keys.Select(DemandRow),
            .. demand.Keys.SelectMany(NewTrade),
        ]);
    }

    private string DemandRow((string Sc, YearMonth Month) key) =>
        Input.Demand(key.Sc, key.Month.FirstDay().Iso(), mwh: demand[key]);

    private void AddPayee(string sc)
    {
        var details = Site.Pairs([
            $"sc={sc}",
            $"holder={sc}",
            $"routing_number={TestBank.Routing}",
            $"account_number=70000{sc}",
            "reason=Form",
        ]);
        var number = Do(() => new Payees(office).Propose("clerk", details));
        Do(() => new Payees(office).Decide(number, "finance", null));
    }

    /// <summary>
    /// An earlier office billed July. A still owes, B has a credit, and two claims are part paid. One trust's cash is
    /// loaded wrongly, and the other's last month billed.
    /// </summary>
    private void CutOver(TrustModel trust)
    {
        var open = dice.Between(1, 90_000);
        var credit = dice.Between(0, 20_000);
        trust.Cash = credit + dice.Between(0, 50_000);
        trust.Recovery = dice.Between(-50_000, 50_000);
        trust.BilledBeforeCutover = FirstMonth;
        var invoice = new ModelInvoice(NextId("OLD"), "A", Day("2001-09-24"), Day("2001-10-01")) { ToPay = open };
        trust["A"].Owe(invoice);
        trust["B"].OpenWithCredit(credit);
        foreach (var claim in FirstMonth.Onwards().Take(2).Select(EarlierClaim))
        {
            trust[claim.Sc].Claims.Add(claim);
        }

        var cashAtBank = trust.Cash;
        trust.Cash += trust.Book == Book.Emissions ? dice.Any([-credit, 1, 40_000]) : 0;
        loaded[trust] = new LoadedPosition(
            cashAtBank,
            invoice,
            trust.Claims.ConvertAll(claim => new LoadedClaim(claim))
        )
        {
            Cash = trust.Cash,
            Open = open,
            Credit = credit,
        };
        foreach (var month in FirstMonth.PlusMonths(1).Onwards().Take(3))
        {
            trust.Rates[month] = dice.Between(150, 250);
            stepsSeen.Add((trust.Book, StepKind.RateNotice, month));
        }

        var book = trust.Book.Code();
        var billedThrough = trust.Book == Book.Emissions ? "2001-07" : "2001-08";
        Import([
            Input.Opening(book, today.Iso(), Dollars(trust.Cash), billedThrough, Dollars(trust.Recovery)),
            Input.OpeningInvoice(invoice.Number, book, "A", "2001-07", "2001-09-24", due: "2001-10-01", Dollars(open)),
            Input.OpeningCredit(book, "B", Dollars(credit)),
            .. trust.Claims.Select(claim => OpeningRow(claim, book)),
            .. trust.Rates.Select(rate => Input.OpeningRate(rate.Key.Iso(), rate.Value / 100, "2001-07-20", book)),
        ]);
        Count("cutover");
    }

    private ModelClaim EarlierClaim(YearMonth month)
    {
        var payable = dice.Between(50_000, 200_000);
        return new ModelClaim(NextId("OLD"), dice.Any(Scs), month, submitted: month.PlusMonths(1), payable)
        {
            Paid = dice.Between(0, 50_000),
            Covered = month == FirstMonth ? payable : 0,
        };
    }

    private static string OpeningRow(ModelClaim claim, string book) =>
        Input.OpeningClaim(
            claim.Id,
            $"U{claim.Sc}",
            claim.CostMonth.Iso(),
            submitted: claim.Submitted.FirstDay().Iso(),
            payable: Dollars(claim.Payable),
            paid: Dollars(claim.Paid),
            book
        );
}
