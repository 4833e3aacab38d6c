namespace CostRecovery.Core.Tests;

public class WorkingsTests
{
    [Fact]
    public void A_table_has_a_row_for_each_term()
    {
        var table = WorkingTable.Of([2, 3], ("Side", side => $"{side}"), ("Area", side => $"{side * side}"))!;

        Assert.Equal(["Side", "Area"], table.Columns);
        Assert.Equal(
            [
                ["2", "4"],
                ["3", "9"],
            ],
            table.Rows
        );
    }

    [Fact]
    public void Without_terms_there_is_no_table() => Assert.Null(WorkingTable.Of<int>([], ("Side", side => $"{side}")));

    [Fact]
    public void A_deferred_list_is_made_once_when_it_is_first_read()
    {
        var timesMade = 0;
        var list = new DeferredList<string>(() =>
        {
            timesMade++;
            return ["a", "b"];
        });
        Assert.Equal(0, timesMade);

        Assert.Equal(2, list.Count);
        Assert.Equal("b", list[1]);
        Assert.Equal(["a", "b"], list);
        Assert.Equal(1, timesMade);
    }
}
