using CostRecovery.BackOffice.Workflows.Searching;

namespace CostRecovery.Tests.BackOffice;

/// <summary>The small sample, with its invoices for September issued and unpaid.</summary>
public sealed class SearchTests : IDisposable
{
    private readonly TestOffice office = TestOffice.Small(through: "2001-11-30");

    private SearchService Service => new(office.Open());

    public void Dispose() => office.Dispose();

    [Fact]
    public void Records_are_found_by_name_number_and_amount()
    {
        Assert.Equal(["CANY"], Found("canada", "Scheduling Coordinators"));
        Assert.Equal(["CAN1"], Found("peaker", "Units"));
        Assert.Equal(["E-8", "E-3"], Found("Cañada peaker", "Claims").Where(id => id.StartsWith('E')));
        Assert.Equal(["EM-INV-000009", "EM-INV-000006", "EM-INV-000003"], Found("valley em-inv", "Invoices"));
        Assert.Equal(["EM-RUN-000002"], Found("em-run-000002", "Payment runs"));
        Assert.Equal(["R-1", "R-10", "R-11", "R-12"], Found("r-1", "Receipts"));

        string[] spellings = ["13872.60", "$13,872.60", "13,872", "(13,872.60)"];
        Assert.All(spellings, amount => Assert.Equal(["EM-INV-000007"], Found(amount, "Invoices")));
        Assert.Empty(Found("13872.61", "Invoices"));

        // CANY's payment in the second run, as its bank shows it.
        Assert.Single(Found("11,004.11", "Payments"));
        Assert.Equal(["Receipts"], Search("clerk", "alder receipts").Select(kind => kind.Title));
    }

    [Fact]
    public void Odd_text_finds_nothing_and_breaks_nothing()
    {
        string[] queries = ["", "  ", "%", "_", "[a-z]", "'; --", "\0", "\uFFFF", "1e400", new('9', 500), "\\"];
        Assert.All(queries, query => Assert.Empty(Search("clerk", query)));
    }

    [Fact]
    public void A_generator_finds_only_its_own_records()
    {
        office.Import(
            Input.GasUnit("RIV1", sc: "BAYP", owner: "Rival"),
            Input.Claim("RIV-CLAIM", "RIV1", "2001-09", cost: 700, submitted: "2001-10-21", evidence: "RIV-AQMD")
        );

        Assert.Empty(Search("bay", "Cañada"));
        Assert.Empty(Search("bay", "13872.60"));
        Assert.Empty(Search("bay", "EM-INV-000007"));
        Assert.All(Search("bay", "0").SelectMany(kind => kind.Newest), record => Assert.Equal("BAYP", record.Sc));
        Assert.Equal(["Units", "Claims"], Search("bay", "riv").Select(kind => kind.Title));
        Assert.Empty(Search("bayshore-only", "riv"));
        Assert.Equal(["Units", "Claims"], Search("bayshore-only", "bayshore").Select(kind => kind.Title));
    }

    [Fact]
    public void A_correcting_entry_is_offered_what_it_can_still_correct()
    {
        office.Do("go-live");
        office.SetDay("2001-11-30");
        office.Correct("reverse-receipt", "R-9");
        office.Correct("amend-claim", "E-1", "--amount", "18000");

        Assert.Equal(["R-12", "R-6"], Offered(MendKind.ReverseReceipt, "valley"));
        Assert.Equal(["EM-INV-000007"], Offered(MendKind.WriteOff, "alder em-"));
        Assert.Equal(["E-1"], Offered(MendKind.AmendClaim, "18,000.00"));
        Assert.Empty(Offered(MendKind.AmendClaim, "E-8"));
        Assert.Equal(["2001-10", "2001-10"], Offered(MendKind.CorrectRate, "october"));

        var withRecords = Enum.GetValues<MendKind>().Where(SearchService.OffersSubjects);
        Assert.All(withRecords, kind => Assert.Empty(Offered(kind, "nothing-is-called-this")));
    }

    private IReadOnlyList<FoundRecords> Search(string user, string query, string? kind = null) =>
        Service.Search(TestUsers.Person(user), query, kind, most: 20);

    private List<string> Found(string query, string kind) =>
        [.. Search("clerk", query, kind).SelectMany(found => found.Newest).Select(record => record.Id)];

    private List<string> Offered(MendKind kind, string query) =>
        [.. Service.SubjectsOf(kind, TestUsers.Person("clerk"), query, most: 20)!.Newest.Select(record => record.Id)];
}
