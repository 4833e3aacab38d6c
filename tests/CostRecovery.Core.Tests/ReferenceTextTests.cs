namespace CostRecovery.Core.Tests;

public class ReferenceTextTests
{
    [Theory]
    [InlineData(" AQMD 1001 ", "AQMD 1001")]
    [InlineData("AQMD  1001", "AQMD 1001")]
    [InlineData("AQMD\u00A0 1001\u3000", "AQMD 1001")]
    [InlineData("\u200EAQ\u00ADMD\u2060 1001\uFE0F\u3164\uFFFE", "AQMD 1001")]
    [InlineData("R\u20111\U000E0041", "R-1")]
    [InlineData("Pen\u0303a", "Pe\u00F1a")]
    [InlineData("\uFF32\uFF0D\uFF11", "R-1")]
    [InlineData("\u200B", "")]
    public void A_reference_is_tidied_to_what_a_person_sees(string typed, string tidy) =>
        Assert.Equal(tidy, ReferenceText.Tidy(typed));
}
