using CostRecovery.BackOffice.Claims;

namespace CostRecovery.Tests.Simulation;

/// <summary>
/// Slips that are taken back. Neither the model nor the bank hears of them, since they must have no effect on any
/// invoice, rate, run, close or surplus.
/// </summary>
internal sealed partial class History
{
    private string FarFuture => today.PlusYears(60).Iso();

    /// <summary>Money from before a cutover is refused as it is entered.</summary>
    private string AnyWrongDate() => beginsWithCutover || dice.OneIn(2) ? FarFuture : today.PlusYears(-1).Iso();

    private void MisdateReceipt(BookModel book)
    {
        var id = NextId("R");
        var amount = Dollars(UpTo(90_000));
        var row = AnyWrittenOffInvoice(book) is { } invoice
            ? Input.ReceiptFor(invoice.Number, id, FarFuture, invoice.Sc, amount, book.Book.Code())
            : Input.Receipt(id, AnyWrongDate(), dice.Any(Scs), amount, book.Book.Code());
        Import(row);
        Correct(MendKind.ReverseReceipt, id, book);
    }

    private void MisdateInterest(BookModel book)
    {
        var id = NextId("I");
        Import(Input.Interest(id, AnyWrongDate(), Dollars(UpTo(3000)), book.Book.Code()));
        Correct(MendKind.ReverseInterest, id, book);
    }

    private void MisdateAdjustment(BookModel book)
    {
        var id = NextId("J");
        var sc = dice.Any(Scs);
        var amount = Dollars(UpTo(20_000));
        Import(Input.Adjustment(id, AnyWrongDate(), sc, amount, book: book.Book.Code()));
        Correct(MendKind.CancelAdjustment, id, book);
    }

    private void MisdateAdjustmentAndItsOpposite(BookModel book)
    {
        var sc = dice.Any(Scs);
        var amount = Dollars(UpTo(20_000));
        Import(
            Input.Adjustment(NextId("J"), FarFuture, sc, amount, book: book.Book.Code()),
            Input.Adjustment(NextId("J"), FarFuture, sc, -amount, book: book.Book.Code())
        );
    }

    /// <summary>Either its submission or its verification has the wrong year.</summary>
    private void MisdateClaim()
    {
        var trust = trusts.Single(each => each.Book == Book.Emissions);
        var id = NextId("C");
        var month = today.ToYearMonth().PlusMonths(-1);
        if (month < FirstMonth)
        {
            return;
        }

        var cost = Dollars(UpTo(250_000));
        if (dice.OneIn(2))
        {
            Import(Input.Claim(id, "UA", month.Iso(), cost, submitted: today.Iso(), verified: FarFuture));
            Correct(MendKind.AmendClaim, id, trust, cents: 0);
            return;
        }

        Import(Input.Claim(id, "UA", month.Iso(), cost, submitted: FarFuture));
        var form = Form($"{ClaimVerdicts.WhyRejected.Name}=Wrong year");
        Do(() => new ClaimVerdicts(office).Reject(id, trust.Book, form, today));
        Count("reject");
    }

    private void MisdateRefundOrder()
    {
        foreach (var (sc, month) in market.OpenToRefund.Take(1))
        {
            var id = NextId("F");
            Import(Input.Refund(id, AnyWrongDate(), $"U{sc}", month.Iso(), amount: 1));
            Correct(MendKind.CancelRefundOrder, id, market);
        }
    }

    /// <summary>
    /// The month takes a receipt that was missed, and is closed again now or with the next. A history does this only
    /// once, since it writes a whole audit pack.
    /// </summary>
    private void Reopen(BookModel book)
    {
        var latest = closed.Keys.Where(key => key.Book == book.Book).Max(key => (YearMonth?)key.Month);
        if (latest is not { } month || Tally.ContainsKey(MendKind.ReopenMonth.Code()))
        {
            return;
        }

        Correct(MendKind.ReopenMonth, month.Iso(), book);
        closed.Remove((book.Book, month));
        Receive(book, dice.Any(Scs), UpTo(90_000), month.LastDay());
        if (dice.OneIn(2))
        {
            Close(book, month);
        }
    }
}
