using static CostRecovery.Core.Tests.BankRecords;

namespace CostRecovery.Core.Tests;

public class PayeeTests
{
    [Theory]
    [InlineData("123456780", true)] // 3 × (1 + 4 + 7) + 7 × (2 + 5 + 8) + (3 + 6 + 0) = 150.
    [InlineData("123456781", false)]
    [InlineData("213456780", false)] // Two digits swapped: 146.
    [InlineData("12345678", false)]
    [InlineData("1234567800", false)]
    [InlineData("12345678D", false)] // As a character, D is twenty past 0.
    public void A_routing_number_is_nine_digits_whose_weighted_sum_ends_in_zero(string text, bool isValid) =>
        Assert.Equal(isValid, PayeeAccount.IsRoutingNumber(text));

    [Theory]
    [InlineData("1234567890", "••••7890")]
    [InlineData("12345", "••••45")]
    [InlineData("1", "••••")]
    public void A_mask_shows_at_most_four_digits_and_never_more_than_half(string account, string masked) =>
        Assert.Equal(masked, PayeeAccount.Mask(account));

    [Fact]
    public void Approved_details_and_payment_files_have_their_entries()
    {
        var recorded = Instant.FromUtc(2001, 10, 1, 17, 0);
        var account = new PayeeAccount(
            "PAY-000001",
            "A",
            "Alder Power",
            "123456780",
            AccountType.Checking,
            "••••7890",
            Sealed: [],
            "a new bank",
            "clerk",
            recorded
        );
        var file = new PaymentFile(Book.Emissions, "RUN-1", PaymentFormat.Nacha, Oct(2), recorded, StoredAs: "stored")
        {
            Transfers = [new("RUN-1", PaymentFormat.Nacha, "ADV-1", account.Number, Usd(60), Trace: "0000001")],
        };

        Approved.Match([new PayeeInForce(Book.Startup, account, Oct(1)), file]);
    }
}
