using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Outlook;
using CostRecovery.Data;
using static CostRecovery.Tests.Support.Desk;
using static CostRecovery.Tests.Support.Site;

namespace CostRecovery.Tests.BackOffice;

public class VerdictTests
{
    private const string Twins = Claims + "FIRST,U,2001-07,2001-08-01,,80,1,1,X\nSECOND,U,2001-07,2001-08-02,,90,1,1,x";

    [Fact]
    public void A_withdrawn_claim_makes_no_later_one_a_duplicate_and_no_file_revives_it()
    {
        using var desk = Plain();
        desk.Import(Twins);
        Assert.Contains(
            "Decide that claim first",
            Assert
                .Throws<ConflictException>(() =>
                    new ClaimVerdicts(desk.Office).Verify(Person("clerk"), [new(Book.Emissions, "SECOND", Money.Zero)])
                )
                .Message
        );
        new ClaimVerdicts(desk.Office).Withdraw(Person("a"), Book.Emissions, "FIRST");
        Assert.Contains(
            "that decision stands",
            desk.Try("import", desk.Write(Claims + "FIRST,U,2001-07,2001-08-01,2001-08-09,80,1,1,X")).Error
        );
        Assert.Equal(["withdrawn,0.00,", "submitted,90.00,"], desk.Rows("claims", "status,payable,verified"));
        desk.Do("verify");
    }

    [Fact]
    public void A_clerk_may_verify_for_less_with_a_reason_and_never_for_more()
    {
        using var desk = Plain();
        desk.Import(Twins);
        Judgement Verify(params string[] fields) =>
            new ClaimVerdicts(desk.Office).Verify(Book.Emissions, "FIRST", Form("clerk", ["payable=80.00", .. fields]));
        Assert.Contains(
            "never verified for more",
            Assert.Throws<BadInputException>(() => Verify("amount=80.01", "why_less=x")).Message
        );
        Assert.Contains("needs a reason", Assert.Throws<BadInputException>(() => Verify("amount=79.99")).Message);
        Assert.Contains("needs a lower amount", Assert.Throws<BadInputException>(() => Verify("why_less=x")).Message);

        Verify("amount=$60", "why_less=A penalty is no fee");
        Assert.Equal(["60.00"], desk.Rows("balances", "payable"));
        Assert.Contains("A penalty is no fee\n      80.00 - 20.00", desk.Do("explain", "claim", "FIRST"));
        desk.Do("verify");
    }

    [Fact]
    public void Two_clerks_on_one_claim_make_one_decision_and_the_loser_is_told()
    {
        using var desk = Plain();
        desk.Import(Twins);
        var verdicts = new ClaimVerdicts(desk.Office);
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
                desk.Sql("SELECT count(*) FROM journal_entries"),
                desk.Sql("SELECT count(*) FROM actions WHERE action = 'decide claim'")
            )
        );
    }

    [Fact]
    public void A_batch_is_verified_whole_and_only_at_the_amounts_that_the_clerk_saw()
    {
        using var desk = Plain();
        desk.Import(Twins, Starts + "S,U,2001-08-01,,2001-07-10T04:00,2001-07-10T05:00,2001-07-10T06:00,100,");
        void Verify(string start) =>
            new ClaimVerdicts(desk.Office).Verify(
                Person("clerk"),
                [
                    new(Book.Emissions, "FIRST", Usd("80")),
                    new(Book.Emissions, "SECOND", Money.Zero),
                    new(Book.Startup, "S", Usd(start)),
                ]
            );
        Assert.Contains("waits for a gas price", Assert.Throws<ConflictException>(() => Verify("0")).Message);

        desk.Import("gas-prices:date,price\n2001-07-01,7");
        Assert.Contains(
            "now comes to 700.00, not the 500.00",
            Assert.Throws<ConflictException>(() => Verify("500")).Message
        );
        Assert.Empty(desk.Rows("balances", "payable"));

        Verify("700");
        Assert.Equal(
            ["verified,,2002-06-03", "rejected,duplicate,2002-06-03", "verified,,2002-06-03"],
            desk.Rows("claims", "status,reason,verified")
        );
    }

    [Fact]
    public void Only_staff_are_warned_of_a_shared_statement_and_of_June_2001()
    {
        using var desk = Plain();
        desk.Import(
            Claims
                + "JUNE,U,2001-06,2001-08-01,,1,1,1,X\nSAME-NAME,V,2001-07,2001-08-02,,1,1,1,x\nSAME-FILE,V,2001-08,2001-09-02,,1,1,1,Y"
        );
        foreach (var id in new[] { "JUNE", "SAME-FILE" })
        {
            new ClaimVerdicts(desk.Office).Attach(
                Person("clerk"),
                Book.Emissions,
                id,
                [new InputFile($"{id}.pdf", [1])]
            );
        }

        var queue = new ClaimFiles(desk.Office).ToVerify(new Filter());
        Assert.Collection(
            queue[0].Warnings,
            first => Assert.EndsWith("cited by SAME-FILE, SAME-NAME.", first),
            second => Assert.Contains("June 2001", second)
        );
        Assert.Contains("no file is attached", queue[1].Warnings[1]);
        Assert.Empty(new ClaimFiles(desk.Office).Open(Person("a"), Book.Emissions, "JUNE").Warnings);
    }

    [Fact]
    public void One_start_sent_twice_a_minute_apart_is_warned_of()
    {
        using var desk = Plain();
        desk.Import(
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
            new ClaimFiles(desk.Office).ToVerify(new Filter())[0].Warnings
        );
    }

    [Fact]
    public void A_decided_claim_keeps_the_evidence_and_portfolio_that_it_was_decided_on()
    {
        using var desk = Small();
        desk.SetDay("2002-06-04");
        desk.Import("gas-portfolio:id,owner,date,mmbtu,price\nG-1,Bayshore,2001-08-02,30000,99");
        Assert.Equal(
            ["4.000", "6.000"],
            new ClaimFiles(desk.Office)
                .Open(Person("bay"), Book.Startup, "S-2")
                .Portfolio!.Rows.Select(row => row[4].Plain)
        );

        InputFile again = new(
            "emissions-claims.csv",
            "id,unit,month,district_cost,dispatched_mwh,total_mwh,evidence\nE-1,BAY1,2001-07,40000,5000,10000,AQMD-1001"u8.ToArray()
        );
        new Importer(desk.Office).Upload(
            [again],
            [new InputFile("AQMD-1001.pdf", [1])],
            "bay",
            new ImportOptions { Sender = Person("bay") }
        );
        Assert.Equal("0", desk.Sql("SELECT count(*) FROM evidence"));
    }

    [Fact]
    public void An_adjustment_for_a_month_that_has_a_correction_is_warned_of_whichever_comes_first()
    {
        using var desk = Plain();
        desk.Import(DemandRows + "A,2001-07-02,,10", Adjustments + "BEFORE,2001-07-31,emissions,A,1,By hand");
        desk.Do("replay", "--through", "2001-10-01");
        desk.Import(DemandRows + "A,2001-07-02,,20\nA,2001-08-02,,10");
        var preview = NextSteps.Of(desk.Office, Book.Emissions)!;
        Assert.StartsWith("Adjustment BEFORE of 1.00 is for 2001-07", preview.Billing.Result!.Warnings.Single());

        // With nothing new in between, the steps give what was previewed.
        desk.Do("replay", "--through", "2001-10-25");
        Assert.Equal(
            [$"{preview.Billing.Result.Invoices.Single().Total}"],
            desk.Rows("invoices", "total", "--month", "2001-08")
        );
        Assert.Equal([$"{preview.Rate.Result!.Rate}"], desk.Rows("rates", "rate", "--month", "2001-11"));
        Assert.Contains(
            "also has a correction",
            desk.Try("import", desk.Write(Adjustments + "AFTER,2001-07-31,emissions,A,1,Again")).Error
        );
    }

    [Fact]
    public void A_dispute_moves_no_money_and_only_the_iso_moves_its_stage()
    {
        using var desk = Small();
        var (disputes, before) = (new DisputeDesk(desk.Office), desk.Do("verify"));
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
        Assert.Equal(("DSP-000002", before), (Open(), desk.Do("verify")));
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
