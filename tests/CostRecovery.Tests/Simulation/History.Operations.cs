using CostRecovery.BackOffice.Billing;

namespace CostRecovery.Tests.Simulation;

/// <summary>What clerks, SCs and generators do between the calendar's steps.</summary>
internal sealed partial class History
{
    // What a correcting entry may yet take back.
    private readonly List<Receipt> receipts = [];
    private readonly List<InterestCredit> interest = [];
    private readonly List<List<Payment>> advices = [];

    /// <summary>Does one operation. One that is listed twice is twice as likely.</summary>
    private void Operate(TrustModel trust)
    {
        var sc = dice.Any(Scs);
        Action[] operations =
        [
            () => Claim(trust),
            () => Claim(trust),
            () => Claim(trust),
            () => Claim(trust),
            () => Receive(trust, sc, Math.Max(0, trust.Net(sc)) + dice.Between(1, 20_000), today),
            () => Receive(trust, sc, dice.Between(1, 200_000), today),
            () => Receive(trust, sc, dice.Between(1, 90_000), today.PlusDays(-dice.Between(0, 45))),
            () => Earn(trust),
            () => Adjust(trust, dice.Between(-20_000, 20_000)),
            CorrectDemand,
            () => Deposit(trust),
            () => Deposit(trust),
            () => UnidentifiedDeposit(trust),
            () => ReverseInterestOrReceipt(trust),
            () => ReturnPayment(trust),
            () => AmendAnyClaim(trust),
            () => WriteOffOrReverseOne(trust),
            () => Refund(trust, sc),
            () => Dispute(trust),
            () => Assign(trust),
        ];
        dice.Any(operations).Invoke();
    }

    private void Claim(TrustModel trust)
    {
        var month = today.ToYearMonth().PlusMonths(-dice.Between(1, 2));
        var sc = dice.Any(Scs);
        var cents = dice.Between(1, 250_000);
        if (month < FirstMonth)
        {
            return;
        }

        var submitted = LocalDate.Max(month.LastDay(), today.PlusDays(-dice.Between(0, 40)));
        var id = NextId("C");
        var row =
            trust.Book == Book.Emissions
                ? Input.Claim(id, $"U{sc}", month.Iso(), cost: Dollars(cents), submitted.Iso(), verified: today.Iso())
                : Input.StartupClaim(id, $"U{sc}", NewStart(month), Dollars(cents), submitted.Iso(), today.Iso());
        Import(row);
        trust.Claims.Add(new ModelClaim(id, sc, month, submitted.ToYearMonth(), cents));
    }

    /// <summary>The serial number sets it apart from every other start, so that no claim is a duplicate.</summary>
    private StartTimes NewStart(YearMonth month)
    {
        var day = month.OnDayOfMonth(1 + (serial % 25));
        var hour = $"{day.Iso()}T{10 + (serial / 25 % 12)}";
        var minute = 1 + (serial / 300);
        return new StartTimes(Instructed: $"{hour}:00", FirstFire: $"{hour}:00", Synchronized: $"{hour}:{minute:00}");
    }

    /// <summary>One dated before the bank's next statement is a late record, perhaps for a closed month.</summary>
    private void Receive(TrustModel trust, string sc, long cents, LocalDate day)
    {
        var date = LocalDate.Max(day, banks[trust.Book].Start);
        var receipt = new Receipt(NextId("R"), date, trust.Book, sc, new Money(cents));
        Import(Input.Receipt(receipt.Id, date.Iso(), sc, Dollars(cents), trust.Book.Code()));
        trust.Receive(sc, cents);
        receipts.Add(receipt);
        ExpectAtBank(trust, cents, receipt.Id);
        Count(closed.ContainsKey((trust.Book, date.ToYearMonth())) ? "back-date" : "receipt");
    }

    /// <summary>One time in three it is a fee.</summary>
    private void Earn(TrustModel trust)
    {
        var cents = dice.Between(1, 3000) * dice.Any([1, 1, -1]);
        var earned = new InterestCredit(NextId("I"), today, trust.Book, new Money(cents));
        Import(Input.Interest(earned.Id, today.Iso(), Dollars(cents), trust.Book.Code()));
        trust.Earn(today, cents);
        interest.Add(earned);
        ExpectAtBank(trust, cents, earned.Id);
    }

    private void Adjust(TrustModel trust, long cents)
    {
        var sc = dice.Any(Scs);
        Import(Input.Adjustment(NextId("J"), today.Iso(), sc, Dollars(cents), book: trust.Book.Code()));
        trust.Unbilled.Add((sc, cents));
    }

    private void CorrectDemand()
    {
        var key = dice.Any([.. demand.Keys]);
        demand[key] = dice.Between(0, 600);
        Import(DemandRow(key));
    }

    private void Assign(TrustModel trust)
    {
        if (AnyOpenInvoice(trust)?.Invoice is not { } invoice)
        {
            return;
        }

        var ofItsSc = receipts.FindAll(receipt => receipt.Book == trust.Book && receipt.Sc == invoice.Sc);
        if (dice.AnyOrNone(ofItsSc) is { } chosen)
        {
            var form = Form();
            Do(() => new Assignments(office).Assign(chosen.Id, [(invoice.Number, null)], form));
            Count("assign");
        }
    }

    private OpenInvoice? AnyOpenInvoice(TrustModel trust) =>
        dice.AnyOrNone(office.Books.Read(db => OpenInvoices(db, trust)));
}
