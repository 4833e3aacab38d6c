using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Importing;
using static CostRecovery.Tests.Support.Site;

namespace CostRecovery.Tests.BackOffice;

public class ClaimDecisionTests
{
    private static readonly string[] Twins =
    [
        Input.Claim("FIRST", "U", "2001-07", cost: 80, submitted: "2001-08-01", evidence: "X"),
        Input.Claim("SECOND", "U", "2001-07", cost: 90, submitted: "2001-08-02", evidence: "x"),
    ];

    private static readonly SeenClaim First = new(Book.Emissions, "FIRST", Usd("80"));
    private static readonly SeenClaim Second = new(Book.Emissions, "SECOND", Money.Zero);

    [Fact]
    public void A_withdrawn_claim_makes_no_later_one_a_duplicate_and_no_file_revives_it()
    {
        using var office = TestOffice.Plain();
        office.Import(Twins);
        var verdicts = new ClaimVerdicts(office.Open());
        Expect.Refusal<ConflictException>("Decide that claim first", () => verdicts.Verify(Person("clerk"), [Second]));

        verdicts.Withdraw(Person("a"), Book.Emissions, "FIRST");

        var revived = office.TryImport(
            Input.Claim("FIRST", "U", "2001-07", cost: 80, "2001-08-01", verified: "2001-08-09", evidence: "X")
        );
        Assert.Contains("that decision stands", revived.Error);
        office
            .Report("claims")
            .ShouldBe(
                "status: withdrawn, payable: 0.00, verified: (blank)",
                "status: submitted, payable: 90.00, verified: (blank)"
            );
        office.Do("verify");
    }

    [Fact]
    public void A_clerk_may_verify_for_less_with_a_reason_and_never_for_more()
    {
        using var office = TestOffice.Plain();
        office.Import(Twins);
        var verdicts = new ClaimVerdicts(office.Open());
        void Verify(params string[] fields) =>
            verdicts.Verify(Book.Emissions, "FIRST", Form("clerk", ["payable=80.00", .. fields]));

        Expect.Refusal<BadInputException>("never verified for more", () => Verify("amount=80.01", "why_less=x"));
        Expect.Refusal<BadInputException>("needs a reason", () => Verify("amount=79.99"));
        Expect.Refusal<BadInputException>("needs a lower amount", () => Verify("why_less=x"));

        Verify("amount=$60", "why_less=A penalty is no fee");
        office.Report("balances").ShouldBe("payable: 60.00");
        Assert.Contains("A penalty is no fee\n      80.00 - 20.00", office.Do("explain", "claim", "FIRST"));
        office.Do("verify");
    }

    [Fact]
    public void Two_clerks_on_one_claim_make_one_decision_and_the_loser_is_told()
    {
        using var office = TestOffice.Plain();
        office.Import(Twins);
        var verdicts = new ClaimVerdicts(office.Open());

        Parallel.ForEach(["clerk", "clerk2", "clerk", "clerk2"], clerk => verdicts.Verify(Person(clerk), [First]));

        Expect.Refusal<ConflictException>("already verified for 80.00", () =>
            verdicts.Reject([(Book.Emissions, "FIRST")], Form("clerk2", "reason=No"))
        );
        Assert.Throws<ConflictException>(() => verdicts.Withdraw(Person("a"), Book.Emissions, "FIRST"));
        Assert.Equal(1, office.CountRows("journal_entries"));
        Assert.Equal(1, office.CountRows("actions WHERE action = 'decide claim'"));
    }

    [Fact]
    public void A_batch_is_verified_whole_and_only_at_the_amounts_that_the_clerk_saw()
    {
        using var office = TestOffice.Plain();
        var start = Input.StartupClaim("S", "U", StartTimes.On("2001-07-10"), mmbtu: 100, submitted: "2001-08-01");
        office.Import([.. Twins, start]);
        var verdicts = new ClaimVerdicts(office.Open());
        void Verify(string startSeenAt) =>
            verdicts.Verify(Person("clerk"), [First, Second, new(Book.Startup, "S", Usd(startSeenAt))]);
        Expect.Refusal<ConflictException>("waits for a gas price", () => Verify(startSeenAt: "0"));

        office.Import(Input.GasPrice("2001-07-01", price: 7));
        Expect.Refusal<ConflictException>("now comes to 700.00, not the 500.00", () => Verify(startSeenAt: "500"));
        Assert.Empty(office.Report("balances"));

        Verify(startSeenAt: "700");
        office
            .Report("claims")
            .ShouldBe(
                "status: verified, reason: (blank), verified: 2002-06-03",
                "status: rejected, reason: duplicate, verified: 2002-06-03",
                "status: verified, reason: (blank), verified: 2002-06-03"
            );
    }

    [Fact]
    public void Only_staff_are_warned_of_a_shared_statement_and_of_June_2001()
    {
        using var office = TestOffice.Plain();
        office.Import(
            Input.Claim("JUNE", "U", "2001-06", cost: 1, submitted: "2001-08-01", evidence: "X"),
            Input.Claim("SAME-NAME", "V", "2001-07", cost: 1, submitted: "2001-08-02", evidence: "x"),
            Input.Claim("SAME-FILE", "V", "2001-08", cost: 1, submitted: "2001-09-02", evidence: "Y")
        );
        var verdicts = new ClaimVerdicts(office.Open());
        verdicts.Attach(Person("clerk"), Book.Emissions, "JUNE", [new InputFile("JUNE.pdf", [1])]);
        verdicts.Attach(Person("clerk"), Book.Emissions, "SAME-FILE", [new InputFile("SAME-FILE.pdf", [1])]);

        var claims = new ClaimFiles(office.Open());
        var queue = claims.ToVerify(new Filter());
        Assert.Collection(
            queue[0].Warnings,
            first => Assert.EndsWith("cited by SAME-FILE, SAME-NAME.", first),
            second => Assert.Contains("June 2001", second)
        );
        Assert.Contains("no file is attached", queue[1].Warnings[1]);
        Assert.Empty(claims.Open(Person("a"), Book.Emissions, "JUNE").Warnings);
    }

    [Fact]
    public void One_start_sent_twice_a_minute_apart_is_warned_of()
    {
        using var office = TestOffice.Plain();
        var start = StartTimes.On("2001-07-10");
        var minuteLater = start with { Synchronized = "2001-07-10T06:01" };
        office.Import(
            Input.StartupClaim("S0", "U", start, mmbtu: 100, submitted: "2001-08-01"),
            Input.StartupClaim("S1", "U", minuteLater, mmbtu: 100, submitted: "2001-08-01")
        );

        var queue = new ClaimFiles(office.Open()).ToVerify(new Filter());

        Assert.Equal(["The unit was already starting then, by claim S1."], queue[0].Warnings);
    }

    [Fact]
    public void A_decided_claim_keeps_the_evidence_and_portfolio_that_it_was_decided_on()
    {
        using var office = TestOffice.Small();
        office.SetDay("2002-06-04");
        office.Import(Input.GasPurchase("G-1", owner: "Bayshore", "2001-08-02", mmbtu: 30000, price: 99));
        var portfolio = new ClaimFiles(office.Open()).Open(Person("bay"), Book.Startup, "S-2").Portfolio!;
        var prices = portfolio.Rows.Select(row => row[4].Plain);
        Assert.Equal(["4.000", "6.000"], prices);

        var sameClaim =
            """
            id,unit,month,district_cost,dispatched_mwh,total_mwh,evidence
            E-1,BAY1,2001-07,40000,5000,10000,AQMD-1001
            """u8;
        new Importer(office.Open()).Upload(
            [new InputFile("emissions-claims.csv", sameClaim.ToArray())],
            [new InputFile("AQMD-1001.pdf", [1])],
            "bay",
            new ImportOptions { Sender = Person("bay") }
        );
        Assert.Equal(0, office.CountRows("evidence"));
    }
}
