using static CostRecovery.Core.Tests.UnitRecords;

namespace CostRecovery.Core.Tests;

public class UnitsTests
{
    // U moves from the SC A to B in August. NEW is on file from September.
    private static Units Units =>
        new([
            GasUnit("U") with
            {
                Effective = Day("2001-08-01"),
                Sc = "B",
            },
            GasUnit("U"),
            GasUnit("NEW") with
            {
                Effective = Day("2001-09-01"),
            },
        ]);

    [Theory]
    [InlineData("2001-07-31", "A")]
    [InlineData("2001-08-01", "B")]
    public void A_dated_row_leaves_earlier_days_as_they_were(string day, string sc) =>
        Assert.Equal(sc, Units.On("U", Day(day))?.Sc);

    [Fact]
    public void A_unit_is_unknown_before_its_first_row()
    {
        Assert.Null(Units.On("NEW", Day("2001-08-31")));
        Assert.Equal(["U"], Units.AllOn(Day("2001-08-31")).Select(unit => unit.Id));
    }

    [Fact]
    public void A_days_units_are_listed_once_each_by_id()
    {
        Assert.Equal(["NEW", "U"], Units.AllOn(Day("2001-09-01")).Select(unit => unit.Id));
        Assert.Equal(3, Units.AllRows.Count());
    }
}
