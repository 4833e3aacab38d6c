namespace CostRecovery.Core.Tariffs;

/// <summary>A row of the tariff table: an order that sets a parameter from a date on.</summary>
public sealed record TariffOrder(LocalDate Effective, string Parameter, Quantity Value);

/// <summary>The dated parameters in force: the editions' own values, and the orders that override them.</summary>
public sealed class Tariff(IEnumerable<TariffOrder> orders)
{
    private readonly ILookup<string, TariffOrder> orders = orders
        .OrderBy(order => order.Effective)
        .ToLookup(order => order.Parameter);

    /// <summary>The first day for which the trusts charge and pay, if there is one.</summary>
    public LocalDate? TrustsBegin =>
        History(Parameter.TrustCharges)
            .Where(value => value.Value != Quantity.Zero)
            .Select(value => (LocalDate?)value.From)
            .FirstOrDefault();

    /// <summary>Each value with the day it takes effect, oldest first. An order stands until the next order, whatever a later edition says.</summary>
    public IEnumerable<(LocalDate From, Quantity Value, bool ByOrder)> History(Parameter parameter)
    {
        var ordered = orders[parameter.Name];
        return parameter
            .Editions.Where(edition => ordered.All(order => order.Effective > edition.From))
            .Select(edition => (edition.From, edition.Value, false))
            .Concat(ordered.Select(order => (order.Effective, order.Value, true)));
    }

    public Quantity ValueOn(Parameter parameter, LocalDate date) =>
        History(parameter).Last(value => value.From <= date).Value;

    public int WholeNumberOn(Parameter parameter, LocalDate date) => (int)ValueOn(parameter, date).ToDecimal();

    public Money PriceOn(Parameter parameter, LocalDate date) => Money.Round(ValueOn(parameter, date).Exact);

    public bool LeviesTrustChargesOn(LocalDate date) => WholeNumberOn(Parameter.TrustCharges, date) != 0;
}
