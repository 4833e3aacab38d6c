using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Forms;

namespace CostRecovery.Tests.BackOffice;

public class TypedValueTests
{
    [Theory]
    [InlineData("$1,234.50", "1234.50")]
    [InlineData(" 1,234,567 ", "1234567")]
    [InlineData("-$5", "-5")]
    [InlineData("$-5", "-5")]
    [InlineData("($1,250.50)", "-1250.50")]
    [InlineData("$.50", "0.50")]
    [InlineData("12,34", "12,34")]
    [InlineData("0,500", "0,500")]
    [InlineData("1.234,50", "1.234,50")]
    [InlineData("(5", "(5")]
    [InlineData("$", "$")]
    public void A_form_takes_US_amounts_and_leaves_any_other_to_be_refused(string typed, string read) =>
        Assert.Equal(read, new TypedValues(Site.Pairs([$"amount={typed}"])).Text(DisputeDesk.Amount));
}
