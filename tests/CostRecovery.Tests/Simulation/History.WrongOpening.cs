namespace CostRecovery.Tests.Simulation;

/// <summary>Figures of a cutover that turn out wrong, whatever has been billed and paid on them since.</summary>
internal sealed partial class History
{
    private readonly Dictionary<BookModel, LoadedPosition> loaded = [];

    private bool HasWrongOpeningCash(BookModel book) =>
        loaded.TryGetValue(book, out var position) && position.Cash != position.CashAtBank;

    private void CorrectOpeningCash(BookModel book)
    {
        var position = loaded[book];
        Correct(MendKind.CorrectOpeningCash, book.Book.Code(), book, position.CashAtBank);
        book.Cash += position.CashAtBank - position.Cash;
        position.Cash = position.CashAtBank;
    }

    private void CorrectOpeningRecovery(TrustModel trust)
    {
        PutWrongRateRightFirst(trust);
        trust.Recovery += dice.Any([-1, 1]) * UpTo(50_000);
        Correct(MendKind.CorrectOpeningRecovery, trust.Book.Code(), trust, trust.Recovery);
    }

    private void CorrectOpeningInvoice(TrustModel trust)
    {
        var position = loaded[trust];
        var invoice = position.Invoice;
        var right = invoice.WrittenOff > 0 ? position.Open + UpTo(20_000) : OtherThan(position.Open);
        Correct(MendKind.CorrectOpeningInvoice, invoice.Number, trust, right);
        trust[invoice.Sc].Raise(invoice, right - position.Open);
        position.Open = right;
    }

    private void CorrectOpeningCredit(TrustModel trust)
    {
        var position = loaded[trust];
        var right = OtherThan(position.Credit);
        Correct(MendKind.CorrectOpeningCredit, "B", trust, right);
        trust["B"].OpenWithCredit(right - position.Credit);
        position.Credit = right;
    }

    private void CorrectOpeningCharged(TrustModel trust)
    {
        var account = dice.Any(trust.Accounts);
        account.ChargedEarlier = OtherThan(account.ChargedEarlier);
        Correct(MendKind.CorrectOpeningCharged, account.Sc, trust, account.ChargedEarlier);
    }

    /// <summary>Its amendments stand, so it cannot fall by more than they have left.</summary>
    private void CorrectOpeningClaim(TrustModel trust)
    {
        PutWrongRateRightFirst(trust);
        var earlier = dice.Any(loaded[trust].Claims);
        var claim = earlier.Claim;
        var mostLess = Math.Min(earlier.Payable, claim.Payable);
        var change = mostLess > 0 && dice.OneIn(2) ? -UpTo(mostLess) : UpTo(50_000);
        earlier.Payable += change;
        var number = Correct(MendKind.CorrectOpeningClaim, claim.Id, trust, earlier.Payable);
        ChangeClaim(trust, claim, number, () => claim.Payable += change);
        if (claim.CostMonth <= trust.BilledBeforeCutover)
        {
            claim.Covered += change;
        }
    }

    private void CorrectOpeningPaid(TrustModel trust)
    {
        var earlier = dice.Any(loaded[trust].Claims);
        var claim = earlier.Claim;
        var change = OtherThan(earlier.Returnable) - earlier.Returnable;
        earlier.Paid += change;
        var number = Correct(MendKind.CorrectOpeningPaid, claim.Id, trust, earlier.Paid);
        ChangeClaim(trust, claim, number, () => claim.Paid += change);
    }

    private long OtherThan(long cents) => cents > 0 && dice.OneIn(2) ? cents - UpTo(cents) : cents + UpTo(50_000);

    /// <summary>A cutover's figures as the books now have them, in cents.</summary>
    private sealed record LoadedPosition(long CashAtBank, ModelInvoice Invoice, List<LoadedClaim> Claims)
    {
        public long Cash { get; set; }

        public long Open { get; set; }

        public long Credit { get; set; }
    }

    private sealed class LoadedClaim(ModelClaim claim)
    {
        public ModelClaim Claim { get; } = claim;

        public long Payable { get; set; } = claim.Payable;

        public long Paid { get; set; } = claim.Paid;

        public long Returned { get; set; }

        public long Returnable => Paid - Returned;
    }
}
