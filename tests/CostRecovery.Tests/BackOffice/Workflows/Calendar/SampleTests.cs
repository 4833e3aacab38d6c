namespace CostRecovery.Tests.BackOffice;

public class SampleTests
{
    [Theory]
    [InlineData("small")]
    [InlineData("first-year")]
    [InlineData("market")]
    [InlineData("bids")]
    public void A_sample_matches_its_expected_reports_to_the_cent(string sample)
    {
        using var office = new TestOffice();
        foreach (var phase in "1122".Where(phase => Directory.Exists(Sample($"{sample}/{phase}"))))
        {
            office.Do("import", Sample($"{sample}/{phase}"));
            office.Do("replay", "--through", File.ReadAllText(Sample($"{sample}/{phase}.through")).Trim());
        }

        office.Do("verify");
        foreach (var file in Directory.GetFiles(Sample($"{sample}/expected")))
        {
            var expected = File.ReadAllLines(file);
            Assert.Equal(
                expected.Skip(1).Order(StringComparer.Ordinal),
                office.Rows(Path.GetFileNameWithoutExtension(file), expected[0]).Order(StringComparer.Ordinal)
            );
        }
    }
}
