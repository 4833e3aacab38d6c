using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Mending;
using CostRecovery.Data;

namespace CostRecovery.Tests.Simulation;

/// <summary>What clerks, SCs and generators do between the calendar's steps.</summary>
internal sealed partial class History
{
    private readonly List<Receipt> receipts = [];
    private readonly List<InterestCredit> interest = [];
    private readonly List<List<Payment>> advices = [];
    private readonly List<Mend> writeOffs = [];

    private static List<OpenInvoice> OpenInvoices(BooksContext db, TrustModel trust) =>
        [.. db.OpenInvoices(new Filter { Book = trust.Book }).Where(open => open.Open > Money.Zero)];

    private void Operate(TrustModel trust)
    {
        var sc = Any(Scs);
        Any<Action>([
            () => Claim(trust),
            () => Claim(trust),
            () => Claim(trust),
            () => Claim(trust),
            () => Receive(trust, sc, Math.Max(0, trust.Net(sc)) + Pick(1, 20_000), today),
            () => Receive(trust, sc, Pick(1, 200_000), today),
            () => Receive(trust, sc, Pick(1, 90_000), today.PlusDays(-Pick(0, 45))),
            () => Earn(trust),
            () => Adjust(trust, Pick(-20_000, 20_000)),
            CorrectDemand,
            () => Deposit(trust),
            () => Deposit(trust),
            () => Stray(trust),
            () => Reverse(trust),
            () => Return(trust),
            () => Amend(trust, AnyOrNone(trust.Claims)),
            () => WriteOff(trust),
            () => Refund(trust, sc),
            () => Dispute(trust),
            () => Assign(trust),
        ])();
    }

    private void Claim(TrustModel trust)
    {
        var (cost, sc, cents) = (today.ToYearMonth().PlusMonths(-Pick(1, 2)), Any(Scs), Pick(1, 250_000));
        if (cost < new YearMonth(2001, 7))
        {
            return;
        }

        var submitted = LocalDate.Max(cost.LastDay(), today.PlusDays(-Pick(0, 40)));
        var (row, start) = (
            $"C{++serial},U{sc}",
            $"{cost.OnDayOfMonth(1 + (serial % 25)).Iso()}T{10 + (serial / 25 % 12)}"
        );
        Import(
            trust.Book == Book.Emissions
                ? $"{TestOffice.Claims}{row},{cost.Iso()},{submitted.Iso()},{today.Iso()},{Dollars(cents)},1,1,D{serial}"
                : $"{TestOffice.Starts}{row},{submitted.Iso()},{today.Iso()},{start}:00,{start}:00,{start}:{1 + (serial / 300):00},{Dollars(cents)},"
        );
        trust.Claims.Add(new ModelClaim($"C{serial}", sc, cost, submitted.ToYearMonth(), cents));
    }

    /// <summary>One dated before the bank's next statement is a late record, perhaps for a closed month.</summary>
    private void Receive(TrustModel trust, string sc, long cents, LocalDate day)
    {
        var receipt = new Receipt(
            $"R{++serial}",
            LocalDate.Max(day, banks[trust.Book].Start),
            trust.Book,
            sc,
            new Money(cents)
        );
        Import($"{TestOffice.Receipts}{receipt.Id},{receipt.Date.Iso()},{trust.Book.Code()},{sc},{Dollars(cents)}");
        trust.Receive(sc, cents);
        receipts.Add(receipt);
        Expect(trust, cents, receipt.Id);
        Count(closed.ContainsKey((trust.Book, receipt.Date.ToYearMonth())) ? "back-date" : "receipt");
    }

    private void Earn(TrustModel trust)
    {
        var earned = new InterestCredit($"I{++serial}", today, trust.Book, new Money(Pick(1, 3000) * Any([1, 1, -1])));
        Import($"{TestOffice.Interest}{earned.Id},{today.Iso()},{trust.Book.Code()},{Dollars(earned.Amount.Cents)}");
        trust.Earn(today, earned.Amount.Cents);
        interest.Add(earned);
        Expect(trust, earned.Amount.Cents, earned.Id);
    }

    private void Adjust(TrustModel trust, long cents)
    {
        trust.Unbilled.Add((Any(Scs), cents));
        Import(
            $"{TestOffice.Adjustments}J{++serial},{today.Iso()},{trust.Book.Code()},{trust.Unbilled[^1].Sc},{Dollars(cents)},Meter"
        );
    }

    private void CorrectDemand()
    {
        var key = Any([.. demand.Keys]);
        Import($"{TestOffice.DemandRows}{key.Sc},{key.Month.FirstDay().Iso()},,{demand[key] = Pick(0, 600)}");
    }

    private void Reverse(TrustModel trust)
    {
        if (Pick(0, 2) == 0 && Take(interest, each => each.Book == trust.Book) is { } earned)
        {
            Expect(trust, -earned.Amount.Cents, Mend(MendKind.ReverseInterest, earned.Id, trust));
            trust.Earn(earned.Date, -earned.Amount.Cents);
        }
        else if (Take(receipts, each => each.Book == trust.Book) is { } receipt)
        {
            Expect(trust, -receipt.Amount.Cents, Mend(MendKind.ReverseReceipt, receipt.Id, trust));
            trust.Receive(receipt.Sc, -receipt.Amount.Cents);
        }
    }

    private void Return(TrustModel trust)
    {
        if (Take(advices, advice => advice[0].Book == trust.Book) is { } advice)
        {
            Expect(
                trust,
                advice.Sum(payment => payment.Amount.Cents),
                Mend(MendKind.ReturnPayment, advice[0].Advice, trust)
            );
            advice.ForEach(payment => trust.Pay(payment.Claim, -payment.Amount.Cents));
        }
    }

    private void Amend(TrustModel trust, ModelClaim? claim)
    {
        if (claim is not null)
        {
            claim.Payable =
                Pick(0, 1) == 0 && claim.Payable > 0
                    ? Pick(0, (int)claim.Payable - 1)
                    : claim.Payable + Pick(1, 50_000);
            Mend(MendKind.AmendClaim, claim.Id, trust, claim.Payable);
        }
    }

    private void WriteOff(TrustModel trust)
    {
        if (Pick(0, 1) == 0 && Take(writeOffs, mend => mend.Book == trust.Book) is { } regretted)
        {
            ReverseWriteOff(trust, regretted);
        }
        else if (AnyOpenInvoice(trust) is { } open)
        {
            var cents = Pick(1, (int)open.Open.Cents);
            writeOffs.Add(new MendDesk(office).Open(Mend(MendKind.WriteOff, open.Invoice.Number, trust, cents)).Mend!);
            trust.Charge(open.Invoice.Sc, -cents);
        }
    }

    private void ReverseWriteOff(TrustModel trust, Mend writeOff)
    {
        Mend(MendKind.ReverseWriteOff, writeOff.Number, trust);
        trust.Charge(writeOff.Lines[0].Sc, writeOff.Lines[0].WrittenOff.Cents);
    }

    private void Refund(TrustModel trust, string sc)
    {
        if (Math.Min(-trust.Net(sc), trust.Cash - trust.Suspense - trust.Commingled) is > 0 and var most)
        {
            var cents = Pick(1, (int)most);
            var number = Mend(MendKind.RefundCredit, sc, trust, cents);
            trust.Receive(sc, -cents);
            SendToBank(
                trust,
                number,
                new() { [new MendDesk(office).Open(number).Mend!.Lines[0].Payout!] = new Money(cents) }
            );
        }
    }

    private void Dispute(TrustModel trust)
    {
        var (award, claim, invoice) = (
            Pick(1, 9000),
            AnyOrNone(trust.Claims),
            Pick(0, 1) == 0 ? AnyOpenInvoice(trust)?.Invoice : null
        );
        if ((invoice?.Number ?? claim?.Id) is not { } subject)
        {
            return;
        }

        var form = Form("amount=90", "grounds=Wrong");
        Mend(
            MendKind.DisputeOutcome,
            Do(() =>
                new DisputeDesk(office).Open(invoice is null ? Matter.Claim : Matter.Invoice, trust.Book, subject, form)
            ),
            trust,
            award
        );
        if (invoice is null)
        {
            claim!.Payable += award;
        }
        else
        {
            trust.Unbilled.Add((invoice.Sc, -award));
        }
    }

    private void Assign(TrustModel trust)
    {
        if (
            AnyOpenInvoice(trust) is { } open
            && AnyOrNone(receipts.FindAll(receipt => receipt.Book == trust.Book && receipt.Sc == open.Invoice.Sc))
                is { } receipt
        )
        {
            var form = Form();
            Do(() => new Assignments(office).Assign(receipt.Id, [(open.Invoice.Number, null)], form));
            Count("assign");
        }
    }

    private string Mend(MendKind kind, string subject, TrustModel trust, long? cents = null)
    {
        var form = Form(
            $"{MendTerms.Of(kind).Subject.Name}={subject}",
            $"book={trust.Book.Code()}",
            $"amount={(cents is { } amount ? Dollars(amount) : "")}",
            "reason=Chance"
        );
        string number;
        try
        {
            number = Do(() => new MendDesk(office).Propose(kind, form));
        }
        catch (RefusedException refusal)
            when (writeOffs.Find(mend =>
                    refusal.Message.Contains($"debt {mend.Subject}, which was written off", StringComparison.Ordinal)
                )
                    is { } obstacle
            )
        {
            // The clerk does as the refusal says.
            writeOffs.Remove(obstacle);
            ReverseWriteOff(trust, obstacle);
            return Mend(kind, subject, trust, cents);
        }

        Do(() => new MendDesk(office).Approve(number, "finance", today));
        Count(kind.Code());
        return number;
    }

    private Submission Form(params string[] fields) => Site.Form("clerk", fields) with { Key = $"{++serial}" };

    private OpenInvoice? AnyOpenInvoice(TrustModel trust) =>
        AnyOrNone(office.Books.Read(db => OpenInvoices(db, trust)));

    private T? AnyOrNone<T>(List<T> items)
        where T : class => items.Count > 0 ? Any(items) : null;
}
