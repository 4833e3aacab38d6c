namespace CostRecovery.Core.Trusts;

/// <summary>A rate that the earlier office published. It stands as published, and is not worked out again.</summary>
public sealed record OpeningRate(Book Book, YearMonth Month, Rate Rate, LocalDate Published)
{
    public RateNotice Notice()
    {
        var step = new Working(
            $"Rate for {Month.Iso()}, $/MWh",
            "as the earlier office published it, whose notice has its data",
            "",
            $"{Rate}",
            Trust.Of(Book).Sections.RateAdjustment
        );
        return RateNotice.WithoutData(Book, Month, Published, Rate, step);
    }
}
