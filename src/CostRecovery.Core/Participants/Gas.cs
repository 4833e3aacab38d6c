namespace CostRecovery.Core.Participants;

/// <summary>The day's proxy figures (2.5.23.3.4): gas in $/MMBtu, NOx in $/lb.</summary>
public sealed record GasPrice(LocalDate Date, Quantity? Price, Quantity? NoxPrice);

/// <summary>One transaction of an owner's natural gas portfolio (2.5.23.3.7.6).</summary>
public sealed record GasTransaction(string Id, string Owner, LocalDate Date, Quantity Mmbtu, Quantity Price)
{
    /// <summary>The SC that filed it, where known. An owner may work through rival SCs.</summary>
    public string? Sc { get; init; }
}
