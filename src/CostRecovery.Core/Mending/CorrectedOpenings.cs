using NodaTime.Text;

namespace CostRecovery.Core.Mending;

/// <summary>Each part of the position at a cutover, as its correcting entries leave it.</summary>
public static class CorrectedOpenings
{
    internal const string OfCash = "cash";
    internal const string OfRecovery = "recovery";

    public static Opening AsCorrected(this Opening opening, Mends entries)
    {
        var moved = entries.All.LastOrDefault(entry => entry.Kind == MendKind.CorrectBilledThrough);
        return opening with
        {
            Cash = opening.Cash + entries.Sum(Mended.Opening, OfCash, line => line.Cash),
            BilledThrough = moved is null ? opening.BilledThrough : YearMonthPattern.Iso.Parse(moved.Subject).Value,
            Recovery = opening.Recovery + entries.Sum(Mended.Opening, OfRecovery, line => line.OpeningRecovery),
        };
    }

    public static OpeningInvoice AsCorrected(this OpeningInvoice invoice, Mends entries) =>
        invoice with
        {
            Amount = invoice.Amount - entries.Sum(Mended.OpeningInvoice, invoice.Id, line => line.Opening),
        };

    public static OpeningAccount AsCorrected(this OpeningAccount account, Mends entries) =>
        account with
        {
            Credit = account.Credit + entries.Sum(Mended.OpeningCredit, account.Sc, line => line.Opening),
            Charged = account.Charged + entries.Sum(Mended.OpeningCharged, account.Sc, line => line.OpeningRecovery),
        };

    public static OpeningClaim AsCorrected(this OpeningClaim claim, Mends entries) =>
        claim with
        {
            Payable = claim.Payable + entries.OpeningPayableChange(claim.Id),
            Paid = claim.Paid - entries.Sum(Mended.OpeningPaid, claim.Id, line => line.Opening),
        };

    /// <summary>The invoice that stands for it, with the workings of its corrections after its own.</summary>
    public static Invoice StandIn(this OpeningInvoice invoice, Mends entries)
    {
        var loaded = invoice.StandIn();
        var amount = invoice.AsCorrected(entries).Amount;
        var line = loaded.Lines[0];
        var later = entries.Of(Mended.OpeningInvoice, invoice.Id).SelectMany(entry => entry.Workings.Steps);
        var workings = new Workings([.. line.Workings.Steps, .. later]);
        return loaded with { Total = amount, Lines = [line with { Amount = amount, Workings = workings }] };
    }

    /// <summary>The part of a claim's changes that corrects the cutover, and so is no new cost.</summary>
    public static Money OpeningPayableChange(this Mends entries, string claim) =>
        entries.Sum(Mended.OpeningClaim, claim, line => line.Opening);

    /// <summary>What the earlier office paid on claims beyond what was loaded.</summary>
    public static IEnumerable<(string Claim, Money Amount)> OpeningPaidChanges(this Mends entries) =>
        ChangesOf(entries, Mended.OpeningPaid).Select(line => (line.Item, -line.Opening));

    /// <summary>What the earlier office charged SCs beyond what was loaded.</summary>
    public static IEnumerable<(string Sc, Money Amount)> OpeningChargedChanges(this Mends entries) =>
        ChangesOf(entries, Mended.OpeningCharged).Select(line => (line.Sc, line.OpeningRecovery));

    public static Money EarlierPaymentsReturned(this Mends entries, string claim) =>
        entries
            .Of(Mended.Claim, claim)
            .Where(entry => entry.Kind == MendKind.ReturnEarlierPayment)
            .Sum(entry => entry.Lines[0].Cash);

    public static IEnumerable<Mend> OfOpeningRecovery(this Mends entries) => entries.Of(Mended.Opening, OfRecovery);

    private static IEnumerable<MendLine> ChangesOf(Mends entries, Mended about) =>
        entries.Lines.Select(each => each.Line).Where(line => line.About == about);
}
