using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Outlook;
using CostRecovery.Data;
using static CostRecovery.Tests.Support.Site;
using static CostRecovery.Tests.Support.TestOffice;

namespace CostRecovery.Tests.BackOffice;

public class ClaimDecisionTests
{
    private const string Twins = Claims + "FIRST,U,2001-07,2001-08-01,,80,1,1,X\nSECOND,U,2001-07,2001-08-02,,90,1,1,x";

    [Fact]
    public void A_withdrawn_claim_makes_no_later_one_a_duplicate_and_no_file_revives_it()
    {
        using var office = Plain();
        office.Import(Twins);
        Assert.Contains(
            "Decide that claim first",
            Assert
                .Throws<ConflictException>(() =>
                    new ClaimVerdicts(office.Open()).Verify(
                        Person("clerk"),
                        [new(Book.Emissions, "SECOND", Money.Zero)]
                    )
                )
                .Message
        );
        new ClaimVerdicts(office.Open()).Withdraw(Person("a"), Book.Emissions, "FIRST");
        Assert.Contains(
            "that decision stands",
            office.Try("import", office.Write(Claims + "FIRST,U,2001-07,2001-08-01,2001-08-09,80,1,1,X")).Error
        );
        Assert.Equal(["withdrawn,0.00,", "submitted,90.00,"], office.Rows("claims", "status,payable,verified"));
        office.Do("verify");
    }

    [Fact]
    public void A_clerk_may_verify_for_less_with_a_reason_and_never_for_more()
    {
        using var office = Plain();
        office.Import(Twins);
        Judgement Verify(params string[] fields) =>
            new ClaimVerdicts(office.Open()).Verify(
                Book.Emissions,
                "FIRST",
                Form("clerk", ["payable=80.00", .. fields])
            );
        Assert.Contains(
            "never verified for more",
            Assert.Throws<BadInputException>(() => Verify("amount=80.01", "why_less=x")).Message
        );
        Assert.Contains("needs a reason", Assert.Throws<BadInputException>(() => Verify("amount=79.99")).Message);
        Assert.Contains("needs a lower amount", Assert.Throws<BadInputException>(() => Verify("why_less=x")).Message);

        Verify("amount=$60", "why_less=A penalty is no fee");
        Assert.Equal(["60.00"], office.Rows("balances", "payable"));
        Assert.Contains("A penalty is no fee\n      80.00 - 20.00", office.Do("explain", "claim", "FIRST"));
        office.Do("verify");
    }

    [Fact]
    public void Two_clerks_on_one_claim_make_one_decision_and_the_loser_is_told()
    {
        using var office = Plain();
        office.Import(Twins);
        var verdicts = new ClaimVerdicts(office.Open());
        Parallel.For(0, 4, n =>
            verdicts.Verify(
                Person(n % 2 == 0 ? "clerk" : "clerk2"),
                [new SeenClaim(Book.Emissions, "FIRST", Usd("80"))]
            )
        );
        Assert.Contains(
            "already verified for 80.00",
            Assert
                .Throws<ConflictException>(() =>
                    verdicts.Reject([(Book.Emissions, "FIRST")], Form("clerk2", "reason=No"))
                )
                .Message
        );
        Assert.Throws<ConflictException>(() => verdicts.Withdraw(Person("a"), Book.Emissions, "FIRST"));
        Assert.Equal(
            ("1", "1"),
            (
                office.Sql("SELECT count(*) FROM journal_entries"),
                office.Sql("SELECT count(*) FROM actions WHERE action = 'decide claim'")
            )
        );
    }

    [Fact]
    public void A_batch_is_verified_whole_and_only_at_the_amounts_that_the_clerk_saw()
    {
        using var office = Plain();
        office.Import(Twins, Starts + "S,U,2001-08-01,,2001-07-10T04:00,2001-07-10T05:00,2001-07-10T06:00,100,");
        void Verify(string start) =>
            new ClaimVerdicts(office.Open()).Verify(
                Person("clerk"),
                [
                    new(Book.Emissions, "FIRST", Usd("80")),
                    new(Book.Emissions, "SECOND", Money.Zero),
                    new(Book.Startup, "S", Usd(start)),
                ]
            );
        Assert.Contains("waits for a gas price", Assert.Throws<ConflictException>(() => Verify("0")).Message);

        office.Import("gas-prices:date,price\n2001-07-01,7");
        Assert.Contains(
            "now comes to 700.00, not the 500.00",
            Assert.Throws<ConflictException>(() => Verify("500")).Message
        );
        Assert.Empty(office.Rows("balances", "payable"));

        Verify("700");
        Assert.Equal(
            ["verified,,2002-06-03", "rejected,duplicate,2002-06-03", "verified,,2002-06-03"],
            office.Rows("claims", "status,reason,verified")
        );
    }

    [Fact]
    public void Only_staff_are_warned_of_a_shared_statement_and_of_June_2001()
    {
        using var office = Plain();
        office.Import(
            Claims
                + "JUNE,U,2001-06,2001-08-01,,1,1,1,X\nSAME-NAME,V,2001-07,2001-08-02,,1,1,1,x\nSAME-FILE,V,2001-08,2001-09-02,,1,1,1,Y"
        );
        foreach (var id in new[] { "JUNE", "SAME-FILE" })
        {
            new ClaimVerdicts(office.Open()).Attach(
                Person("clerk"),
                Book.Emissions,
                id,
                [new InputFile($"{id}.pdf", [1])]
            );
        }

        var queue = new ClaimFiles(office.Open()).ToVerify(new Filter());
        Assert.Collection(
            queue[0].Warnings,
            first => Assert.EndsWith("cited by SAME-FILE, SAME-NAME.", first),
            second => Assert.Contains("June 2001", second)
        );
        Assert.Contains("no file is attached", queue[1].Warnings[1]);
        Assert.Empty(new ClaimFiles(office.Open()).Open(Person("a"), Book.Emissions, "JUNE").Warnings);
    }

    [Fact]
    public void One_start_sent_twice_a_minute_apart_is_warned_of()
    {
        using var office = Plain();
        office.Import(
            Starts
                + string.Join(
                    '\n',
                    "01".Select(minute =>
                        $"S{minute},U,2001-08-01,,2001-07-10T04:00,2001-07-10T05:00,2001-07-10T06:0{minute},100,"
                    )
                )
        );
        Assert.Equal(
            ["The unit was already starting then, by claim S1."],
            new ClaimFiles(office.Open()).ToVerify(new Filter())[0].Warnings
        );
    }

    [Fact]
    public void A_decided_claim_keeps_the_evidence_and_portfolio_that_it_was_decided_on()
    {
        using var office = Small();
        office.SetDay("2002-06-04");
        office.Import("gas-portfolio:id,owner,date,mmbtu,price\nG-1,Bayshore,2001-08-02,30000,99");
        Assert.Equal(
            ["4.000", "6.000"],
            new ClaimFiles(office.Open())
                .Open(Person("bay"), Book.Startup, "S-2")
                .Portfolio!.Rows.Select(row => row[4].Plain)
        );

        InputFile again = new(
            "emissions-claims.csv",
            "id,unit,month,district_cost,dispatched_mwh,total_mwh,evidence\nE-1,BAY1,2001-07,40000,5000,10000,AQMD-1001"u8.ToArray()
        );
        new Importer(office.Open()).Upload(
            [again],
            [new InputFile("AQMD-1001.pdf", [1])],
            "bay",
            new ImportOptions { Sender = Person("bay") }
        );
        Assert.Equal("0", office.Sql("SELECT count(*) FROM evidence"));
    }

    [Fact]
    public void An_adjustment_for_a_month_that_has_a_correction_is_warned_of_whichever_comes_first()
    {
        using var office = Plain();
        office.Import(DemandRows + "A,2001-07-02,,10", Adjustments + "BEFORE,2001-07-31,emissions,A,1,By hand");
        office.Do("replay", "--through", "2001-10-01");
        office.Import(DemandRows + "A,2001-07-02,,20\nA,2001-08-02,,10");
        var preview = NextSteps.Of(office.Open(), Book.Emissions)!;
        Assert.StartsWith("Adjustment BEFORE of 1.00 is for 2001-07", preview.Billing.Result!.Warnings.Single());

        // With nothing new in between, the steps give what was previewed.
        office.Do("replay", "--through", "2001-10-25");
        Assert.Equal(
            [$"{preview.Billing.Result.Invoices.Single().Total}"],
            office.Rows("invoices", "total", "--month", "2001-08")
        );
        Assert.Equal([$"{preview.Rate.Result!.Rate}"], office.Rows("rates", "rate", "--month", "2001-11"));
        Assert.Contains(
            "also has a correction",
            office.Try("import", office.Write(Adjustments + "AFTER,2001-07-31,emissions,A,1,Again")).Error
        );
    }

    [Fact]
    public void A_dispute_moves_no_money_and_only_the_iso_moves_its_stage()
    {
        using var office = Small();
        var (disputes, before) = (new DisputeDesk(office.Open()), office.Do("verify"));
        string Open() =>
            disputes.Open(
                Matter.Invoice,
                Book.Emissions,
                "EM-INV-000002",
                Form("bay", "amount=5", "grounds=Too many MWh")
            );
        var number = Open();
        Assert.Contains("already open", Assert.Throws<ConflictException>(Open).Message);
        Assert.Throws<BadInputException>(() => disputes.AddNote(number, Form("bay", "note=I won", "stage=closed")));

        disputes.AddNote(number, Form("clerk", "note=Settled", "stage=closed"));
        Assert.Throws<ConflictException>(() => disputes.AddNote(number, Form("bay", "note=More")));
        Assert.Equal(("DSP-000002", before), (Open(), office.Do("verify")));
    }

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
        Assert.Equal(read, new TypedValues(Pairs([$"amount={typed}"])).Text(DisputeDesk.Amount));
}
