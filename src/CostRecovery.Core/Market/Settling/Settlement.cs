namespace CostRecovery.Core.Market;

public sealed record SettledAmount(string Settlement, string Sc, MarketCharge Charge, Money Amount);

/// <summary>A day's opening <see cref="Carry"/>, from which its single charges can be worked again without the days before it.</summary>
public sealed record SettledDay(string Settlement, LocalDate Date, string Opening);

/// <summary>One billed run of a trade month. Single charges are not stored: they follow from the inputs as they stood at <paramref name="InputsVersion"/>.</summary>
/// <param name="Previous">The run that this one corrects.</param>
public sealed record Settlement(
    string Number,
    YearMonth Month,
    LocalDate Date,
    long InputsVersion,
    string? Previous,
    string Opening,
    string Closing
) : IJournalled
{
    public IReadOnlyList<SettledAmount> Amounts { get; init; } = [];

    public IReadOnlyList<SettledDay> Days { get; init; } = [];

    public IReadOnlyList<IntervalPrice> Prices { get; init; } = [];

    public IReadOnlyList<ServicePrice> ServicePrices { get; init; } = [];

    public IReadOnlyList<Duty> Duties { get; init; } = [];

    public JournalEntry ToEntry() =>
        new(
            Book.Market,
            Date,
            new Source(SourceKind.Settlement, Number),
            $"Settlement {Number} of {Month.Iso()}",
            new Digest().Add(Month).Add(InputsVersion).Add(Previous).Add(Result()).Finish(),
            []
        );

    /// <summary>A digest of all that it found, whatever the order of its parts. Two runs with the same one differ in nothing that is billed or posted.</summary>
    public string Result() =>
        new Digest()
            .Add(Opening)
            .Add(Closing)
            .AddEach(
                [
                    .. Amounts
                        .OrderBy(each => each.Sc, StringComparer.Ordinal)
                        .ThenBy(each => each.Charge.Code(), StringComparer.Ordinal),
                ],
                (digest, each) => digest.Add(each.Sc).Add(each.Charge.Code()).Add(each.Amount)
            )
            .AddEach([.. Days.OrderBy(each => each.Date)], (digest, each) => digest.Add(each.Date).Add(each.Opening))
            .AddEach(
                [
                    .. Prices
                        .OrderBy(each => (each.Date, each.Hour, each.Interval))
                        .ThenBy(each => each.Zone, StringComparer.Ordinal),
                ],
                (digest, each) =>
                    digest
                        .Add(each.Date)
                        .Add(each.Hour)
                        .Add(each.Interval)
                        .Add(each.Zone)
                        .Add(each.Price)
                        .Add(each.Rule.Code())
                        .Add(each.Limit?.Cents)
                        .Add(each.IsEmergency ? 1 : 0)
                        .Add(each.NeedsReview ? 1 : 0)
            )
            .AddEach(
                [
                    .. ServicePrices
                        .OrderBy(each => (each.Date, each.Hour))
                        .ThenBy(each => each.Service.Code(), StringComparer.Ordinal),
                ],
                (digest, each) =>
                    digest
                        .Add(each.Date)
                        .Add(each.Hour)
                        .Add(each.Service.Code())
                        .Add(each.Price)
                        .Add(each.Rule.Code())
                        .Add(each.Limit?.Cents)
            )
            .AddEach(
                [
                    .. Duties
                        .OrderBy(each => (each.Date, each.Hour))
                        .ThenBy(each => each.Resource, StringComparer.Ordinal)
                        .ThenBy(each => each.Product, StringComparer.Ordinal),
                ],
                (digest, each) =>
                    digest
                        .Add(each.Date)
                        .Add(each.Hour)
                        .Add(each.Resource)
                        .Add(each.Product)
                        .Add(each.Sc)
                        .Add(each.Owner)
                        .Add(each.Bid)
                        .Add(each.Threshold.Code())
                        .Add(each.Level)
                        .Add(each.WasAccepted ? 1 : 0)
                        .Add(each.OpenToRefund)
            )
            .Finish();
}
