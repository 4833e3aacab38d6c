namespace CostRecovery.Core.Mending;

/// <summary>
/// Correcting entries for an SC's account and for the book's cash (2.5.23.3.6.2, 2.5.23.3.6.5, and the same under
/// 2.5.23.3.7).
/// </summary>
public static class AccountMends
{
    /// <summary>It can leave cash negative. Runs then pay nothing until it recovers.</summary>
    public static MendPlan Reverse(Receipt receipt) =>
        Plan(
            receipt.Book,
            receipt.Id,
            receipt.Amount,
            $"Receipt {receipt.Id} reversed",
            $"all of the receipt of {receipt.Date.Iso()}, which {receipt.Sc} owes again",
            new MendLine(Mended.Receipt, receipt.Id, receipt.Sc) { Cash = -receipt.Amount, Receivable = receipt.Amount }
        );

    /// <summary>For a receipt of the earlier office's, which is in the opening cash.</summary>
    public static MendPlan ReverseEarlier(Book book, string sc, Money amount)
    {
        if (amount <= Money.Zero)
        {
            throw new RefusedException("The amount must be above zero.");
        }

        return Plan(
            book,
            sc,
            amount,
            $"Earlier receipt from {sc} reversed",
            $"received before the cutover, and owed by {sc} again",
            new MendLine(Mended.Account, sc, sc) { Cash = -amount, Receivable = amount }
        );
    }

    public static MendPlan Reverse(InterestCredit interest) =>
        Plan(
            interest.Book,
            interest.Id,
            interest.Amount,
            $"Interest {interest.Id} reversed",
            $"all of the interest of {interest.Date.Iso()}",
            new MendLine(Mended.Interest, interest.Id, Sc: "") { Cash = -interest.Amount, Interest = interest.Amount }
        );

    /// <summary>
    /// It leaves "every line billed", so that the rate recovers it from all SCs (2.5.23.3.6.4, 2.5.23.3.7.4).
    /// </summary>
    public static MendPlan WriteOff(OpenInvoice open, Money? part)
    {
        var invoice = open.Invoice;
        if (open.Open <= Money.Zero)
        {
            throw new RefusedException($"Nothing is open on {invoice.Number}, so nothing can be written off.");
        }

        var amount = part ?? open.Open;
        if (amount <= Money.Zero || amount > open.Open)
        {
            throw new RefusedException(
                $"A write-off of {invoice.Number} is from 0.01 to the {open.Open} that is open on it."
            );
        }

        return Plan(
            invoice.Book,
            invoice.Number,
            amount,
            $"Written off on {invoice.Number}",
            $"out of the {open.Open} that {invoice.Sc} has open on it",
            new MendLine(Mended.Invoice, invoice.Number, invoice.Sc) { Receivable = -amount, WrittenOff = amount }
        );
    }

    /// <summary>For a debtor that pays after all.</summary>
    public static MendPlan ReverseWriteOff(Mend writeOff)
    {
        var line = writeOff.Lines[0];
        return Plan(
            writeOff.Book,
            writeOff.Number,
            line.WrittenOff,
            $"Write-off on {line.Item} reversed",
            $"all that {writeOff.Number} wrote off, which {line.Sc} owes again",
            new MendLine(Mended.Invoice, line.Item, line.Sc)
            {
                Receivable = line.WrittenOff,
                WrittenOff = -line.WrittenOff,
            }
        );
    }

    /// <summary>What was recovered counts as billed already, so only what still stands is reversed.</summary>
    public static MendPlan ReverseWriteOff(Mend writeOff, Mends corrections)
    {
        var line = writeOff.Lines[0];
        var reversals = corrections
            .All.Where(entry => entry.Kind == MendKind.ReverseWriteOff && entry.Subject == writeOff.Number)
            .ToList();
        var unreversed = line.WrittenOff + reversals.Sum(entry => entry.Lines[0].WrittenOff);
        if (unreversed == Money.Zero)
        {
            throw new ConflictException($"{writeOff.Number} was already taken back, by {reversals[^1].Number}.");
        }

        var amount = Money.Min(unreversed, corrections.WriteOffs.StandingOn(line.Item));
        if (amount == Money.Zero)
        {
            throw new RefusedException($"Nothing stands written off on {line.Item}: all of it was recovered.");
        }

        if (amount == line.WrittenOff)
        {
            return ReverseWriteOff(writeOff);
        }

        return Plan(
            writeOff.Book,
            writeOff.Number,
            amount,
            $"Write-off on {line.Item} reversed",
            $"what still stands of the {line.WrittenOff} that {writeOff.Number} wrote off, which {line.Sc} owes again",
            new MendLine(Mended.Invoice, line.Item, line.Sc) { Receivable = amount, WrittenOff = -amount }
        );
    }

    public static MendPlan Refund(Book book, string sc, Position position, Money? part)
    {
        var credit = -position[Account.Receivable(sc)];
        if (credit <= Money.Zero)
        {
            throw new RefusedException($"{sc} has no credit in the {book.Code()} book.");
        }

        var amount = part ?? credit;
        if (amount <= Money.Zero || amount > credit)
        {
            throw new RefusedException($"A refund to {sc} is from 0.01 to its credit of {credit}.");
        }

        var ownCash = position.Cash - position.HeldApart;
        if (amount > ownCash)
        {
            throw new RefusedException(
                $"The refund of {amount} is above the {ownCash} of the book's own cash, "
                    + "and no payment takes cash below zero."
            );
        }

        return Plan(
            book,
            sc,
            amount,
            $"Credit refunded to {sc}",
            $"out of its credit of {credit}",
            new MendLine(Mended.Account, sc, sc) { Cash = -amount, Receivable = amount }
        );
    }

    /// <summary>A refund, or a share of a surplus, that comes back is held as the SC's credit.</summary>
    public static MendPlan Return(Book book, MendLine refund) =>
        Plan(
            book,
            refund.Payout!,
            -refund.Cash,
            $"Refund {refund.Payout} returned",
            $"all of it, which is held as {refund.Sc}'s credit",
            new MendLine(Mended.Account, refund.Sc, refund.Sc) { Cash = -refund.Cash, Receivable = refund.Cash }
        );

    /// <summary>An award under Section 13 is for no more than was disputed, either way.</summary>
    public static void CheckAward(Money award, Money inDispute)
    {
        if (award == Money.Zero)
        {
            throw new RefusedException("An outcome that awards nothing moves no money. Close the dispute with a note.");
        }

        if (Money.Abs(award) > inDispute)
        {
            throw new RefusedException($"The award is above the {inDispute} in dispute.");
        }
    }

    /// <summary>
    /// The outcome of a dispute over an invoice (Section 13). It reaches the SC's account as an adjustment.
    /// </summary>
    public static MendPlan Award(Invoice invoice, Money award) =>
        Plan(
            invoice.Book,
            invoice.Number,
            award,
            $"Award on {invoice.Number}",
            $"an adjustment of {-award} on {invoice.Sc}'s next invoice",
            new MendLine(Mended.Invoice, invoice.Number, invoice.Sc)
        );

    private static MendPlan Plan(Book book, string subject, Money amount, string description, string how, MendLine line)
    {
        var step = new Working(description, how, "", $"{amount}", BookTerms.Of(book).AccountSection);
        return new(book, subject, amount, description, [step], [line]);
    }
}
