namespace CostRecovery.Core.Tests;

public class HoldRuleTests
{
    private static readonly ExceptionItem Outlier = new(
        Book.Emissions,
        ExceptionStep.Billing,
        Month("2001-10"),
        ExceptionCode.DemandOutlier,
        "A",
        Subject: "",
        "A filed 9."
    );

    [Theory]
    [InlineData(ExceptionCode.RateJump, false, false, ExceptionStatus.Warning)]
    [InlineData(ExceptionCode.RateJump, false, true, ExceptionStatus.Warning)]
    [InlineData(ExceptionCode.RateJump, true, false, ExceptionStatus.Held)]
    [InlineData(ExceptionCode.RateJump, true, true, ExceptionStatus.Released)]
    [InlineData(ExceptionCode.LikelyDuplicate, true, false, ExceptionStatus.Warning)]
    public void An_exception_holds_only_under_controls(
        ExceptionCode code,
        bool areOn,
        bool isReleased,
        ExceptionStatus status
    ) => Assert.Equal(status, Holds.StatusOf(Outlier with { Code = code }, areOn, isReleased));

    [Fact]
    public void Only_back_dating_holds_a_claim_that_a_clerk_has_open() =>
        Assert.Equal(
            [ExceptionCode.BackDated],
            Enum.GetValues<ExceptionCode>().Where(code => Holds.HoldsSingleVerification(Outlier with { Code = code }))
        );

    [Fact]
    public void A_release_names_its_figures_and_follows_a_correction_to_any_invoice()
    {
        var correction = Outlier with { Subject = "2001-07" };

        Assert.Equal("emissions demand-outlier in 2001-10: A filed 9.", Holds.Figures(Outlier));
        Assert.Equal("emissions demand-outlier of 2001-07: A filed 9.", Holds.Figures(correction));
    }

    [Theory]
    [InlineData(ExceptionCode.DemandMissing, "'left' in coordinators")]
    [InlineData(ExceptionCode.DemandIncomplete, "missing days or hours")]
    [InlineData(ExceptionCode.DemandOutlier, "MWh, not kWh")]
    [InlineData(ExceptionCode.RateJump, "next-rate report")]
    [InlineData(ExceptionCode.StaleGasPrice, "missing gas prices")]
    [InlineData(ExceptionCode.ClaimOutlier, "against its evidence")]
    [InlineData(ExceptionCode.BackDated, "enter it again")]
    [InlineData(ExceptionCode.LikelyDuplicate, "reverse it")]
    public void Each_exception_says_how_to_put_it_right(ExceptionCode code, string words) =>
        Assert.Contains(words, Holds.Remedy(Outlier with { Code = code }));

    [Fact]
    public void A_receipt_is_a_likely_duplicate_only_with_the_same_book_SC_date_and_amount()
    {
        var first = new Receipt("R-1", Day("2001-10-01"), Book.Emissions, "A", Usd(5));
        Receipt[] receipts =
        [
            first,
            first with
            {
                Id = "R-2",
                Book = Book.Startup,
            },
            first with
            {
                Id = "R-3",
                Sc = "B",
            },
            first with
            {
                Id = "R-4",
                Date = Day("2001-10-02"),
            },
            first with
            {
                Id = "R-5",
                Amount = Usd(5.01m),
            },
            first with
            {
                Id = "R-6",
            },
        ];

        const string Detail = "Receipt R-6 is for 5.00 from A on 2001-10-01, and so is R-1.";
        Assert.Equal(
            [
                new ExceptionItem(
                    Book.Emissions,
                    ExceptionStep.Receipt,
                    Month("2001-10"),
                    ExceptionCode.LikelyDuplicate,
                    "A",
                    "R-6",
                    Detail
                ),
            ],
            ReceiptExceptions.LikelyDuplicates(receipts)
        );
    }
}
