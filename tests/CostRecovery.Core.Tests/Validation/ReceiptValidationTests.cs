namespace CostRecovery.Core.Tests;

public class ReceiptValidationTests
{
    private static readonly Receipt Receipt = new("R-1", Day("2001-09-20"), Book.Emissions, "A", Usd(600));

    [Fact]
    public void The_same_payment_from_the_bank_within_a_week_is_warned_of()
    {
        var fromBank = Receipt with { Id = "B-1", Date = Day("2001-09-27") };
        Receipt[] unlike =
        [
            fromBank with
            {
                Id = "LATER",
                Date = Day("2001-09-28"),
            },
            fromBank with
            {
                Id = "OTHER-BOOK",
                Book = Book.Startup,
            },
            fromBank with
            {
                Id = "OTHER-SC",
                Sc = "B",
            },
            fromBank with
            {
                Id = "OTHER-AMOUNT",
                Amount = Usd(600.01m),
            },
        ];

        Assert.Null(ReceiptValidation.WarnOfDuplicate(Receipt, unlike));
        Assert.Equal(
            new Fault("Amount", "this may be receipt B-1, which was entered from the bank's statement"),
            ReceiptValidation.WarnOfDuplicate(Receipt, [.. unlike, fromBank])
        );
    }

    [Fact]
    public void A_receipt_more_than_31_days_old_is_warned_of()
    {
        Assert.Null(ReceiptValidation.WarnOfAge(Receipt, today: Day("2001-10-21")));
        Assert.Equal(
            new Fault("Date", "2001-09-20 is more than a month ago"),
            ReceiptValidation.WarnOfAge(Receipt, today: Day("2001-10-22"))
        );
    }

    [Fact]
    public void A_receipt_of_nothing_is_warned_of()
    {
        Assert.Null(ReceiptValidation.WarnOfZero(Receipt with { Amount = Usd(0.01m) }));
        Assert.Equal(
            new Fault("Amount", "is zero"),
            ReceiptValidation.WarnOfZero(Receipt with { Amount = Money.Zero })
        );
    }

    [Fact]
    public void A_payment_that_leaves_a_credit_is_warned_of()
    {
        var position = Holding((Account.Receivable("A"), 0), (Account.Receivable("B"), -0.01m));

        Assert.Null(ReceiptValidation.WarnOfOverpayment(Book.Emissions, "A", position));
        Assert.Equal(
            "That is more than B owes in the emissions book: it then holds a credit of 0.01.",
            ReceiptValidation.WarnOfOverpayment(Book.Emissions, "B", position)
        );
    }
}
