using CostRecovery.App.Web;

namespace CostRecovery.Tests.App;

public class WordingTests
{
    [Theory]
    [InlineData("Due on 2002-07-02, for 2002-05.", "Due on July 2, 2002, for May 2002.")]
    [InlineData("taken in at 2002-10-27T01:30-07:00", "imported at October 27, 2002, 1:30 AM PDT")]
    [InlineData("taken in at 2002-10-27T01:30:05-08:00", "imported at October 27, 2002, 1:30 AM PST")]
    [InlineData("The startup book has no mend.", "The start-up trust has no correcting entry.")]
    [InlineData("Filed heat rates (2.5.23.3.3).", "Filed heat rates, under tariff section 2.5.23.3.3.")]
    [InlineData("A run (approved) pays Alder (North).", "A run – approved – pays Alder (North).")]
    [InlineData("Payment EM-ADV-000001 (16,666.67)", "Payment EM-ADV-000001 of 16,666.67")]
    [InlineData("Smtp:UserName changes from (blank) to iso", "Smtp: User name changes from blank to iso")]
    [InlineData("It is missing. Run 'costrecovery verify'.", "It is missing. “Verify the books” lists every fault.")]
    [InlineData("market payment-run for 2002-06", "market payment run for June 2002")]
    [InlineData("(a) Demand effect", "a. Demand effect")]
    [InlineData("For a wrong billed_through", "For a wrong billed through")]
    public void A_sentence_is_put_in_everyday_words(string stored, string shown) =>
        Assert.Equal(shown, Prose.Of(stored));

    [Theory]
    [InlineData("E-2001-06-GAS06 is in startup-2002-07-31.bai and startup.csv")]
    [InlineData("'2002-07' is not a date, and 2002-13 is no month")]
    [InlineData("first_clerk amended the books by (125.50)")]
    [InlineData("Claim 2002-07 cites 1042-07")]
    [InlineData("Declined by finance: “the book (see 2002-07) was taken in”.")]
    [InlineData("Adjustment A-1: mend the meter (east)")]
    [InlineData("Reason: startup fuel of 2002-07.")]
    public void Ids_files_names_and_quotations_stay_as_they_are(string text) => Assert.Equal(text, Prose.Of(text));

    [Theory]
    [InlineData("date", "2002-07-02", "Jul 2, 2002")]
    [InlineData("id", "2002-07", "2002-07")]
    [InlineData("sc", "2002-07", "2002-07")]
    [InlineData("reason", "2002-07-02", "2002-07-02")]
    [InlineData("account", "assets:receivable:ALDR", "Receivable, ALDR")]
    [InlineData("kind", "export_in_state", "Export in state")]
    [InlineData("reason", "not-must-offer", "Not a must-offer unit")]
    [InlineData("reason", "see the market book", "see the market book")]
    public void A_cell_reads_as_its_column_asks(string column, string stored, string shown) =>
        Assert.Equal(shown, new GridColumn(Index: 0, column, Label: "", Style: null, IsSummed: false).Text(stored));

    [Theory]
    [InlineData("Sent 2002-07-02T16:05-07:00", "an ISO date")]
    [InlineData("part-paid", "a raw code")]
    [InlineData("Blank dispatched_mwh", "a raw code")]
    [InlineData("assets:cash", "an account code")]
    [InlineData("Add --round", "a flag")]
    [InlineData("All mends", "an old word")]
    [InlineData("Demand (MWh)", "a bracket")]
    public void The_guard_on_every_page_finds_each_kind_of_fault(string text, string fault) =>
        Assert.Equal([$"/a shows {fault}: {text}"], PageWording.FaultsIn(new("http://localhost/a"), $"<p>{text}</p>"));
}
