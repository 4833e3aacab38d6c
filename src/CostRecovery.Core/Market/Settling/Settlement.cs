namespace CostRecovery.Core.Market;

public sealed record SettledAmount(string Settlement, string Sc, MarketCharge Charge, Money Amount);

/// <summary>
/// A day's opening <see cref="Carry"/>, from which its single charges can be worked again without the days before it.
/// </summary>
public sealed record SettledDay(string Settlement, LocalDate Date, string Opening);

/// <summary>
/// One billed run of a trade month. Single charges are not stored: they follow from the inputs as they stood at
/// <paramref name="InputsVersion"/>.
/// </summary>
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

    public JournalEntry ToEntry()
    {
        var source = new Source(SourceKind.Settlement, Number);
        var digest = new Digest().Add(Month).Add(InputsVersion).Add(Previous).Add(Result()).Finish();
        return new JournalEntry(
            Book.Market,
            Date,
            source,
            $"Settlement {Number} of {Month.Iso()}",
            digest,
            Postings: []
        );
    }

    /// <summary>
    /// A digest of all that it found, whatever the order of its parts. Two runs with the same one differ in nothing
    /// that is billed or posted.
    /// </summary>
    public string Result()
    {
        var amounts = Amounts
            .OrderBy(each => each.Sc, StringComparer.Ordinal)
            .ThenBy(each => each.Charge.Code(), StringComparer.Ordinal);
        var days = Days.OrderBy(each => each.Date);
        var prices = Prices
            .OrderBy(each => (each.Date, each.Hour, each.Interval))
            .ThenBy(each => each.Zone, StringComparer.Ordinal);
        var servicePrices = ServicePrices
            .OrderBy(each => (each.Date, each.Hour))
            .ThenBy(each => each.Service.Code(), StringComparer.Ordinal);
        var duties = Duties
            .OrderBy(each => (each.Date, each.Hour))
            .ThenBy(each => each.Resource, StringComparer.Ordinal)
            .ThenBy(each => each.Product, StringComparer.Ordinal);
        return new Digest()
            .Add(Opening)
            .Add(Closing)
            .AddEach([.. amounts], AddAmount)
            .AddEach([.. days], AddDay)
            .AddEach([.. prices], AddPrice)
            .AddEach([.. servicePrices], AddServicePrice)
            .AddEach([.. duties], AddDuty)
            .Finish();
    }

    private static void AddAmount(Digest digest, SettledAmount amount) =>
        digest.Add(amount.Sc).Add(amount.Charge.Code()).Add(amount.Amount);

    private static void AddDay(Digest digest, SettledDay day) => digest.Add(day.Date).Add(day.Opening);

    private static void AddPrice(Digest digest, IntervalPrice price) =>
        digest
            .Add(price.Date)
            .Add(price.Hour)
            .Add(price.Interval)
            .Add(price.Zone)
            .Add(price.Price)
            .Add(price.Rule.Code())
            .Add(price.Limit?.Cents)
            .Add(price.IsEmergency ? 1 : 0)
            .Add(price.NeedsReview ? 1 : 0);

    private static void AddServicePrice(Digest digest, ServicePrice price) =>
        digest
            .Add(price.Date)
            .Add(price.Hour)
            .Add(price.Service.Code())
            .Add(price.Price)
            .Add(price.Rule.Code())
            .Add(price.Limit?.Cents);

    private static void AddDuty(Digest digest, Duty duty) =>
        digest
            .Add(duty.Date)
            .Add(duty.Hour)
            .Add(duty.Resource)
            .Add(duty.Product)
            .Add(duty.Sc)
            .Add(duty.Owner)
            .Add(duty.Bid)
            .Add(duty.Threshold.Code())
            .Add(duty.Level)
            .Add(duty.WasAccepted ? 1 : 0)
            .Add(duty.OpenToRefund);
}
