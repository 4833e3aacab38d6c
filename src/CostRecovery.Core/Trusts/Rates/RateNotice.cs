namespace CostRecovery.Core.Trusts;

/// <summary>A published rate with all its data and arithmetic. It is never changed, but may be replaced.</summary>
public sealed record RateNotice(
    Book Book,
    YearMonth Month,
    LocalDate Published,
    Rate BaseRate,
    Money DemandEffect,
    Money CostEffect,
    Money InterestEffect,
    Money AlreadyRecovered,
    Rate Rate,
    Workings Workings
) : IJournalled
{
    /// <summary>An earlier office published it, so only the rate is known here.</summary>
    public bool IsCarriedOver => Workings.Steps.Count == 1;

    public JournalEntry ToEntry() =>
        new(
            Book,
            Published,
            new Source(SourceKind.Rate, Month.Iso()),
            $"Rate for {Month.Iso()} published at {Rate}",
            new Digest()
                .Add(BaseRate.HundredThousandths)
                .Add(DemandEffect)
                .Add(CostEffect)
                .Add(InterestEffect)
                .Add(AlreadyRecovered)
                .Add(Rate.HundredThousandths)
                .Add(Workings)
                .Finish(),
            []
        );

    /// <summary>A rate that was not worked out here, with the one step that says where it comes from.</summary>
    internal static RateNotice WithoutData(Book book, YearMonth month, LocalDate published, Rate rate, Working step) =>
        new(
            book,
            month,
            published,
            BaseRate: rate,
            DemandEffect: Money.Zero,
            CostEffect: Money.Zero,
            InterestEffect: Money.Zero,
            AlreadyRecovered: Money.Zero,
            rate,
            new Workings([step])
        );
}
