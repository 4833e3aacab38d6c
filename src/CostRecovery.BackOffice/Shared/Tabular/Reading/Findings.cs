namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What reading one sheet has to say. A pass that only looks ahead has no call, and says nothing.</summary>
internal sealed class Findings(string sheet, SheetCall? call)
{
    public const string AsRepeat = "as a repeat of an earlier row";

    private const int MostRowsNamed = 5;
    private const int MostOfOneKind = 10;

    private readonly Dictionary<string, RowsLeftOut> leftOutByReason = [];
    private readonly Dictionary<string, (int Count, string? Column)> refusedByKind = [];

    public List<string> Understood { get; } = [];

    /// <summary>A totals row, with the header's positions.</summary>
    public SheetRow? Totals { get; set; }

    /// <summary>How many rows are part of a sum that stands under another row's number.</summary>
    public int AddedIntoOthers { get; set; }

    /// <summary>How many rows were read for two hours.</summary>
    public int UsedTwice { get; set; }

    public IEnumerable<RowCount> LeftOutCounts =>
        leftOutByReason.Select(each => new RowCount(each.Value.Count, $"left out {each.Key}"));

    /// <summary>What one option would settle for many rows must not crowd out the file's other faults.</summary>
    public void RefuseAlike(string kind, int row, string? column, string cause)
    {
        var count = refusedByKind.GetValueOrDefault(kind).Count + 1;
        refusedByKind[kind] = (count, column);
        if (count <= MostOfOneKind)
        {
            Refuse(row, column, cause);
        }
    }

    public void Refuse(int? row, string? column, string cause) =>
        call?.Problems.Add(new Problem(sheet, row, column, cause));

    /// <summary>Told even when nobody has asked for a preview.</summary>
    public void Warn(string what) => call?.Notes.Add($"{sheet}: {what}.");

    public void LeftOut(int row, string why)
    {
        if (!leftOutByReason.TryGetValue(why, out var rows))
        {
            rows = new RowsLeftOut();
            leftOutByReason[why] = rows;
        }

        rows.Count++;
        if (rows.Named.Count < MostRowsNamed && !rows.Named.Contains(row))
        {
            rows.Named.Add(row);
        }
    }

    public void Finish()
    {
        foreach (var (count, column) in refusedByKind.Values.Where(kind => kind.Count > MostOfOneKind))
        {
            Refuse(row: null, column, $"{count - MostOfOneKind:N0} more rows have such a fault");
        }

        foreach (var (why, rows) in leftOutByReason)
        {
            var noun = rows.Named.Count == 1 ? "row" : "rows";
            var more = rows.Named.Count == MostRowsNamed && rows.Count > MostRowsNamed ? " and on" : "";
            Warn($"{rows.Count:N0} left out {why}: {noun} {string.Join(", ", rows.Named)}{more}");
        }
    }

    private sealed class RowsLeftOut
    {
        public int Count { get; set; }

        public List<int> Named { get; } = [];
    }
}
