using CostRecovery.BackOffice.Importing;
using CostRecovery.Tests.BackOffice;

namespace CostRecovery.Tests.Mistakes;

public class MistakeTableTests
{
    private static readonly List<Slip> Slips = [.. Tables.All.SelectMany(Slip.AllIn)];

    [Fact]
    public void Every_table_has_rows_to_slip_in() =>
        Assert.Empty(Tables.All.Where(table => RightRows.Of(table).Count == 0).Select(table => table.Name));

    [Fact]
    public void Every_slip_is_in_the_table_and_every_row_of_it_is_tried()
    {
        Assert.DoesNotContain(Slips, slip => Mistake.Of(slip) is null);
        Assert.Empty(Mistake.All.Except(Slips.Select(Mistake.Of)));
    }

    [Fact]
    public void The_manual_has_the_table_that_is_tested() =>
        ManualTests.Holds(
            "mistakes.md",
            ["", "| In | Mistake | How it shows | What to do |", "|---|---|---|---|", .. Mistake.All.Select(Line)]
        );

    private static string Line(Mistake mistake)
    {
        var slips = Slips.FindAll(slip => Mistake.Of(slip) == mistake);
        var tables = Words(mistake.Tables).Select(table => $"`{table}`");
        var kinds = slips.Select(slip => slip.Kind).Distinct().Order().Select(Name);
        return $"| {string.Join(", ", tables)} | {string.Join(", ", kinds)} | {mistake.Shows} | {mistake.ToDo} |";
    }

    private static string Name(SlipKind kind) => kind == SlipKind.Sc ? "SC" : kind.Code().Replace('-', ' ');
}
