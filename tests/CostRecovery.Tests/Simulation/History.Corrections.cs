using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Mending;
using CostRecovery.Data;

namespace CostRecovery.Tests.Simulation;

/// <summary>The operations that are correcting entries.</summary>
internal sealed partial class History
{
    private readonly List<Mend> writeOffs = [];

    private void ReverseInterestOrReceipt(TrustModel trust)
    {
        var earned = dice.OneIn(3) ? dice.Draw(interest, each => each.Book == trust.Book) : null;
        if (earned is not null)
        {
            var number = Correct(MendKind.ReverseInterest, earned.Id, trust);
            ExpectAtBank(trust, -earned.Amount.Cents, number);
            trust.Earn(earned.Date, -earned.Amount.Cents);
            return;
        }

        var receipt = dice.Draw(receipts, each => each.Book == trust.Book);
        if (receipt is not null)
        {
            var number = Correct(MendKind.ReverseReceipt, receipt.Id, trust);
            ExpectAtBank(trust, -receipt.Amount.Cents, number);
            trust.Receive(receipt.Sc, -receipt.Amount.Cents);
        }
    }

    private void ReturnPayment(TrustModel trust)
    {
        var payments = dice.Draw(advices, advice => advice[0].Book == trust.Book);
        if (payments is not null)
        {
            var number = Correct(MendKind.ReturnPayment, payments[0].Advice, trust);
            ExpectAtBank(trust, payments.Sum(payment => payment.Amount.Cents), number);
            payments.ForEach(payment => trust.Pay(payment.Claim, -payment.Amount.Cents));
        }
    }

    private void AmendAnyClaim(TrustModel trust)
    {
        if (dice.AnyOrNone(trust.Claims) is { } claim)
        {
            Amend(trust, claim);
        }
    }

    private void Amend(TrustModel trust, ModelClaim claim)
    {
        var isLowered = dice.OneIn(2) && claim.Payable > 0;
        claim.Payable = isLowered ? dice.Below((int)claim.Payable) : claim.Payable + dice.Between(1, 50_000);
        Correct(MendKind.AmendClaim, claim.Id, trust, claim.Payable);
    }

    private void WriteOffOrReverseOne(TrustModel trust)
    {
        var regretted = dice.OneIn(2) ? dice.Draw(writeOffs, writeOff => writeOff.Book == trust.Book) : null;
        if (regretted is not null)
        {
            ReverseWriteOff(trust, regretted);
        }
        else if (AnyOpenInvoice(trust) is { } open)
        {
            var cents = dice.Between(1, (int)open.Open.Cents);
            var number = Correct(MendKind.WriteOff, open.Invoice.Number, trust, cents);
            writeOffs.Add(Posted(number));
            trust.Charge(open.Invoice.Sc, -cents);
        }
    }

    private void ReverseWriteOff(TrustModel trust, Mend writeOff)
    {
        Correct(MendKind.ReverseWriteOff, writeOff.Number, trust);
        trust.Charge(writeOff.Lines[0].Sc, writeOff.Lines[0].WrittenOff.Cents);
    }

    private void Refund(TrustModel trust, string sc)
    {
        var most = Math.Min(-trust.Net(sc), trust.OwnCash);
        if (most <= 0)
        {
            return;
        }

        var cents = dice.Between(1, (int)most);
        var number = Correct(MendKind.RefundCredit, sc, trust, cents);
        trust.Receive(sc, -cents);
        var payout = Posted(number).Lines[0].Payout!;
        SendToBank(trust, number, new() { [payout] = new Money(cents) });
    }

    private void Dispute(TrustModel trust)
    {
        var award = dice.Between(1, 9000);
        var claim = dice.AnyOrNone(trust.Claims);
        var invoice = dice.OneIn(2) ? AnyOpenInvoice(trust)?.Invoice : null;
        if (invoice is not null)
        {
            DisputeAndAward(trust, Matter.Invoice, invoice.Number, award);
            trust.Unbilled.Add((invoice.Sc, -award));
        }
        else if (claim is not null)
        {
            DisputeAndAward(trust, Matter.Claim, claim.Id, award);
            claim.Payable += award;
        }
    }

    private void DisputeAndAward(TrustModel trust, Matter matter, string subject, long cents)
    {
        var form = Form("amount=90", "grounds=Wrong");
        var dispute = Do(() => new DisputeDesk(office).Open(matter, trust.Book, subject, form));
        Correct(MendKind.DisputeOutcome, dispute, trust, cents);
    }

    /// <summary>Proposes and approves a correcting entry, and gives its number.</summary>
    private string Correct(MendKind kind, string subject, TrustModel trust, long? cents = null)
    {
        var amount = cents is null ? "" : DollarText(cents.Value);
        var form = Form(
            $"{MendTerms.Of(kind).Subject.Name}={subject}",
            $"book={trust.Book.Code()}",
            $"amount={amount}",
            "reason=Chance"
        );
        string number;
        try
        {
            number = Do(() => new MendDesk(office).Propose(kind, form));
        }
        catch (RefusedException refusal) when (WriteOffNamedIn(refusal) is { } obstacle)
        {
            // The clerk does as the refusal says.
            writeOffs.Remove(obstacle);
            ReverseWriteOff(trust, obstacle);
            return Correct(kind, subject, trust, cents);
        }

        Do(() => new MendDesk(office).Approve(number, "finance", today));
        Count(kind.Code());
        return number;
    }

    private Mend? WriteOffNamedIn(RefusedException refusal) =>
        writeOffs.Find(writeOff =>
            refusal.Message.Contains($"debt {writeOff.Subject}, which was written off", StringComparison.Ordinal)
        );

    private Mend Posted(string number) => new MendDesk(office).Open(number).Mend!;
}
