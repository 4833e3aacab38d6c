namespace CostRecovery.Core.Amounts;

public static class Sums
{
    public static Money Sum(this IEnumerable<Money> amounts) => amounts.Sum(amount => amount);

    public static Money Sum<T>(this IEnumerable<T> items, Func<T, Money> amount) =>
        new(items.Sum(item => amount(item).Cents));

    public static Quantity Sum<T>(this IEnumerable<T> items, Func<T, Quantity> quantity) =>
        new(items.Sum(item => quantity(item).Millionths));

    public static Fraction Sum<T>(this IEnumerable<T> items, Func<T, Fraction> term) =>
        items.Aggregate(Fraction.Zero, (sum, item) => sum + term(item));

    public static Dictionary<TKey, Money> SumBy<T, TKey>(
        this IEnumerable<T> items,
        Func<T, TKey> key,
        Func<T, Money> amount
    )
        where TKey : notnull => items.AggregateBy(key, Money.Zero, (sum, item) => sum + amount(item)).ToDictionary();

    public static Dictionary<TKey, Quantity> SumBy<T, TKey>(
        this IEnumerable<T> items,
        Func<T, TKey> key,
        Func<T, Quantity> quantity
    )
        where TKey : notnull =>
        items.AggregateBy(key, Quantity.Zero, (sum, item) => sum + quantity(item)).ToDictionary();
}
