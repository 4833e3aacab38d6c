namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>What some of a file's rows come to, in each column whose sum means something.</summary>
internal sealed class ColumnSums(Table table)
{
    private readonly Dictionary<Column, decimal> sums = [];

    public decimal Of(Column column) => sums.GetValueOrDefault(column);

    public IEnumerable<string> Describe(string fate) =>
        sums.Where(sum => sum.Value != 0).Select(sum => $"{sum.Key.Name} {sum.Value:#,0.00####} {fate}");

    public void Add(object row)
    {
        foreach (var column in table.Columns.Where(column => column.IsAdditive))
        {
            sums[column] = Of(column) + (column.In(row).Number ?? 0);
        }
    }
}
