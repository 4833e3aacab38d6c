namespace CostRecovery.Core.Participants;

/// <summary>The day's proxy figures (2.5.23.3.4): gas in $/MMBtu, NOx in $/lb.</summary>
public sealed record GasPrice(LocalDate Date, Quantity? Price, Quantity? NoxPrice);

/// <summary>A day without a figure takes the latest before it (2.5.23.3.4).</summary>
internal sealed class GasPrices(IEnumerable<GasPrice> days)
{
    private readonly List<GasPrice> days = [.. days.OrderBy(day => day.Date)];

    public GasPrice? GasOn(LocalDate date) => days.FindLast(day => day.Date <= date && day.Price is not null);

    public Quantity? NoxOn(LocalDate date) =>
        days.FindLast(day => day.Date <= date && day.NoxPrice is not null)?.NoxPrice;
}

/// <summary>One transaction of an owner's natural gas portfolio (2.5.23.3.7.6).</summary>
public sealed record GasTransaction(string Id, string Owner, LocalDate Date, Quantity Mmbtu, Quantity Price)
{
    /// <summary>The SC that filed it, where known. An owner may work through rival SCs.</summary>
    public string? Sc { get; init; }
}
