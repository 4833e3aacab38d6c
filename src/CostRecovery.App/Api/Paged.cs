namespace CostRecovery.App.Api;

/// <summary>One page of a list.</summary>
internal sealed record Paged<T>(int Total, int Page, int PageSize, IReadOnlyList<T> Items);

internal static class Paged
{
    private const int DefaultSize = 100;
    private const int LargestSize = 1000;

    public static Paged<T> Of<TRow, T>(IReadOnlyList<TRow> rows, Func<TRow, T> toItem, int? page, int? pageSize)
    {
        var number = page ?? 1;
        var size = pageSize ?? DefaultSize;
        if (number < 1 || size is < 1 or > LargestSize)
        {
            throw new RefusedException($"page starts at 1, and page_size is from 1 to {LargestSize}.");
        }

        var rowsBefore = (int)Math.Min(rows.Count, (number - 1L) * size);
        var items = rows.Skip(rowsBefore).Take(size).Select(toItem);
        return new Paged<T>(rows.Count, number, size, [.. items]);
    }
}
