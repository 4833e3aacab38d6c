using CostRecovery.BackOffice.Documents;

namespace CostRecovery.Tests.BackOffice;

[Collection(nameof(Site))]
public class ShortfallTests
{
    [Fact]
    public async Task An_unidentified_debit_and_the_shortfall_that_it_leaves_are_shown_everywhere()
    {
        // All of the 1,000.00 was BAYP's credit, and the bank takes 300.00 of it.
        var office = TestBank.Live();
        office.Send(
            new CamtStatement("2001-11-05", "2001-11-15", Opening: 1000),
            new CamtEntry("2001-11-06", -300, "?")
        );
        office.Do("bank", "match", "EM-BNK-000001", "suspense");
        await using var site = await Site.StartAsync(office);
        var clerk = await site.AsAsync("clerk");
        var program = await site.WithTokenAsync("finance");

        office
            .Report("balances")
            .ShouldBe(
                "cash: 700.00, credits: 1000.00, unidentified_debits: 300.00, shortfall: 300.00",
                "book: startup, unidentified_debits: 0.00, shortfall: 0.00"
            );
        Assert.Matches(
            @"Unidentified debits\s*\$300.00\s*Shortfall in cash held for others\s*\$300.00",
            (await clerk.GetAsync("/trusts")).Text()
        );
        Assert.Matches("\"shortfall\": ?\"?300.00", (await program.GetAsync("/api/reports/balances")).Body);

        var statement = new DocumentName(DocumentKind.TrustStatement, Book.Emissions, new YearMonth(2001, 11));
        var pdf = Pdf.Text(new DocumentDesk(office.Open()).Fetch([statement], "clerk").Single().Pdf);
        Assert.Matches(@"held for others by\s*300.00", pdf);
        Assert.Matches(@"not yet identified\s*300.00", pdf);
    }
}
