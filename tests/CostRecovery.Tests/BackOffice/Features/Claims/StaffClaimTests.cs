using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Under controls, the clerk carl does whatever names nobody else.</summary>
public class StaffClaimTests
{
    [Fact]
    public void A_files_verification_date_is_a_proposal_that_someone_else_confirms()
    {
        using var office = RunDay.Open();

        var import = office.TryImport(
            Claim("X", verified: RunDay.Today),
            Claim("Y", verified: RunDay.Today),
            Claim("Z")
        );
        office.Do("run");

        Assert.Contains("The verification date of emissions claims X and Y is only a proposal.", import.Error);
        Assert.Contains("It was entered by carl", office.Do("explain", "claim", "X"));
        Assert.Contains("Claim X was entered by carl, so someone else", office.Refused("verify-claims", "X"));
        office.Refused("verify-claims", "X", "Y");
        Assert.Contains("No proposed claim", office.Do("verify-claims", "--proposed"));
        Assert.Contains("Claim Y of A", office.Do("verify-claims", "--proposed", "--dry-run", "--user", "fay"));
        Assert.Equal(["X", "Y", "Z"], Unverified(office));

        office.Do("verify-claims", "--proposed", "--user", "fay");
        Assert.Equal(["Z"], Unverified(office));

        office.Do("verify-claims", "Z", "--user", "clerk2");
        Assert.Empty(Unverified(office));
        office.Do("verify");
    }

    [Fact]
    public void A_later_file_that_fills_in_the_date_frees_neither_of_its_authors()
    {
        using var office = RunDay.Open();
        office.Import(Claim("X"));
        office.Do("import", office.Write(Claim("X", verified: RunDay.Today)), "--user", "clerk2");
        var verdicts = new ClaimVerdicts(office.Open());

        Assert.Contains("entered by carl", office.Refused("verify-claims", "X", "--user", "carl"));
        Assert.Contains("entered by clerk2", office.Refused("verify-claims", "X", "--user", "clerk2"));
        Expect.Refusal<RefusedException>("entered by carl", () =>
            verdicts.Verify(Book.Emissions, "X", Site.Form("carl", "payable=10", "amount=9", "why_less=Part"))
        );
        Assert.Equal(["X"], Unverified(office));

        // Taking a slip back pays nothing.
        office.Do("reject", "X", "--reason", "Mistyped", "--user", "carl");
    }

    [Fact]
    public void A_generators_claim_needs_one_clerk_unless_that_clerk_priced_it()
    {
        using var office = RunDay.Open();
        office.Import(
            Input.GasPrice("2001-09-10", 3),
            Input.GasPrice("2001-09-11", 3),
            Input.GasPrice("2001-09-12", 3)
        );
        SendStart(office, "PLAIN", "2001-09-10");
        SendStart(office, "CHANGED", "2001-09-11");
        SendStart(office, "LATE", "2001-09-13");
        SendStart(office, "DEAR", "2001-09-12", "gas_price=9");
        office.Import(
            Input.GasPrice("2001-09-11", 30),
            Input.GasPrice("2001-09-13", 30),
            Input.GasPurchase("G", owner: "Own", "2001-09-01", mmbtu: 1, price: 9)
        );

        Assert.Contains("Only a clerk can decide", office.Refused("verify-claims", "PLAIN", "--user", "fay"));
        Assert.Contains("verified for 300.00", office.Do("verify-claims", "PLAIN", "--user", "carl"));
        Assert.All(["CHANGED", "LATE", "DEAR"], id =>
            Assert.Contains($"Claim {id} was priced by carl", office.Refused("verify-claims", id, "--user", "carl"))
        );
        Assert.Contains("verified for 900.00", office.Do("verify-claims", "DEAR", "--user", "fay"));
    }

    [Fact]
    public void The_runs_approver_sees_what_one_clerk_kept_out_of_the_queue_and_it_has_a_way_back()
    {
        using var office = RunDay.WithoutControls(
            Claim("REJECTED", submitted: "2001-08-05"),
            Claim("CUT", submitted: "2001-08-05"),
            Claim("IGNORED", submitted: "2001-08-05"),
            Claim("LATER")
        );
        office.UnderControls();
        office.Do("reject", "REJECTED", "--reason", "No", "--user", "carl");
        var forLess = Site.Form("carl", "payable=10", "amount=1", "why_less=Too much");
        new ClaimVerdicts(office.Open()).Verify(Book.Emissions, "CUT", forLess);
        office.Do("run");

        var warnings = office.Try("explain", "run", RunDay.Run).Error;

        Expect.AllIn(
            warnings,
            "Claim REJECTED of A, submitted on 2001-08-05, was rejected by carl alone: No.",
            "Claim CUT of A, submitted on 2001-08-05, was verified for less by carl alone: Too much.",
            "Not verified yet, though submitted in or before a month that this run pays: IGNORED."
        );
        Assert.DoesNotContain("LATER", warnings);

        office.Correct("amend-claim", "REJECTED", "--amount", "10");
        office.Do("run");
        Assert.DoesNotContain("REJECTED", office.Try("approve", RunDay.NextRun).Error);
        office.Report("payments").ShouldContain("claim: REJECTED, amount: 10.00");
    }

    [Fact]
    public void Without_controls_a_file_verifies_as_before_and_only_live_books_warn()
    {
        using var office = TestOffice.Plain();
        office.SetDay(RunDay.Today);
        var history = office.TryImport(Claim("OLD", verified: RunDay.Today));
        office.Do("go-live");

        var live = office.TryImport(Claim("X", verified: RunDay.Today));

        Assert.DoesNotContain("second person", history.Error);
        Assert.Contains("claim X takes effect with no second person", live.Error);
        Assert.Empty(Unverified(office));
    }

    private static string Claim(string id, string submitted = "2001-10-01", string? verified = null) =>
        Input.Claim(id, "U", "2001-07", cost: 10, submitted, verified);

    private static string[] Unverified(TestOffice office) =>
        office.Report("claims").With("status: submitted").Column("id");

    private static void SendStart(TestOffice office, string id, string day, params string[] more)
    {
        office.AddUser("a");
        string[] times = [$"instruction_at={day}T04:00", $"first_fire_at={day}T05:00", $"synchronized_at={day}T06:00"];
        var form = Site.Form("a", [$"id={id}", "unit=U", "fuel_mmbtu=100", .. times, .. more]);
        new FormDesk(office.Open()).Enter(Tables.OfClaims(Book.Startup), form);
    }
}
