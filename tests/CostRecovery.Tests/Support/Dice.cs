using CsCheck;

namespace CostRecovery.Tests.Support;

/// <summary>Seeded chance: the same seed gives the same choices on every machine.</summary>
internal sealed class Dice(ulong seed)
{
    private readonly PCG random = new(1, seed);

    /// <summary>Both ends may come up.</summary>
    public int Between(int least, int most) => least + Below(most - least + 1);

    public int Below(int limit) => (int)random.Next((uint)limit);

    public bool OneIn(int times) => Below(times) == 0;

    public T Any<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    public T? AnyOrNone<T>(IReadOnlyList<T> items)
        where T : class => items.Count > 0 ? Any(items) : null;

    /// <summary>Removes one of the items that fit, if there is one.</summary>
    public T? Draw<T>(List<T> items, Predicate<T> fits)
        where T : class
    {
        var drawn = AnyOrNone(items.FindAll(fits));
        if (drawn is not null)
        {
            items.Remove(drawn);
        }

        return drawn;
    }
}
