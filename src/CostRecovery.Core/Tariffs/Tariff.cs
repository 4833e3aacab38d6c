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

    /// <summary>
    /// Each value with the day it takes effect, oldest first. An order stands until the next order, whatever a later
    /// edition says.
    /// </summary>
    public IEnumerable<(LocalDate From, Quantity Value, bool ByOrder)> History(Parameter parameter)
    {
        var itsOrders = orders[parameter.Name];
        var byEdition = parameter
            .Editions.Where(edition => itsOrders.All(order => order.Effective > edition.From))
            .Select(edition => (edition.From, edition.Value, ByOrder: false));
        var byOrder = itsOrders.Select(order => (From: order.Effective, order.Value, ByOrder: true));
        return byEdition.Concat(byOrder);
    }

    public Quantity ValueOn(Parameter parameter, LocalDate date) =>
        History(parameter).Last(value => value.From <= date).Value;

    public int WholeNumberOn(Parameter parameter, LocalDate date) => (int)ValueOn(parameter, date).ToDecimal();

    public Money PriceOn(Parameter parameter, LocalDate date) => Money.Round(ValueOn(parameter, date).Exact);

    public bool LeviesTrustChargesOn(LocalDate date) => WholeNumberOn(Parameter.TrustCharges, date) != 0;
}
