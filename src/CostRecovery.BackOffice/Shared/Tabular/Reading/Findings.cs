namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What reading one sheet has to say. A pass that only looks ahead has no call, and says nothing.</summary>
internal sealed class Findings(string sheet, ImportCall? call)
{
    private const int MostRowsNamed = 5;

    private readonly Dictionary<string, List<int>> leftOut = [];
    private readonly Dictionary<string, int> leftOutCounts = [];

    public List<string> Understood { get; } = [];

    /// <summary>A totals row, with the header's positions.</summary>
    public SheetRow? Totals { get; set; }

    public void Wrong(int? row, string? column, string cause) =>
        call?.Problems.Add(new Problem(sheet, row, column, cause));

    /// <summary>Told even when nobody has asked for a preview.</summary>
    public void Assumed(string? what) => call?.Notes.AddRange(what is null ? [] : [$"{sheet}: {what}."]);

    public void LeftOut(int row, string why)
    {
        leftOutCounts[why] = leftOutCounts.GetValueOrDefault(why) + 1;
        if (
            (leftOut.TryGetValue(why, out var rows) ? rows : leftOut[why] = rows = []).Count < MostRowsNamed
            && !rows.Contains(row)
        )
        {
            rows.Add(row);
        }
    }

    public void Finish()
    {
        foreach (var (why, rows) in leftOut)
        {
            Assumed(
                $"{leftOutCounts[why]:N0} left out {why}: {(rows.Count == 1 ? "row" : "rows")} {string.Join(", ", rows)}{(rows.Count == MostRowsNamed && leftOutCounts[why] > MostRowsNamed ? " and on" : "")}"
            );
        }
    }
}
