using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Shared.Tabular;
using CostRecovery.Data;
using static CostRecovery.Tests.BackOffice.UntidyFiles;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Spacing and marks that nobody sees make no second record, at any door.</summary>
public class InvisibleMarkTests
{
    // 40,000.00 × 5,000 / 10,000 MWh, once.
    [Fact]
    public void One_statement_in_five_spellings_is_payable_once()
    {
        using var office = SmallRegisters();

        office.Do("import", Untidy("emissions-claims-spacing.csv"));

        var duplicates = Enumerable.Repeat("reason: duplicate, payable: 0.00", 4);
        office.Report("claims").ShouldBe(["id: N-1, payable: 20000.00", .. duplicates]);
        office.Do("verify", "--recompute");
    }

    [Fact]
    public void Claims_that_an_earlier_release_told_apart_by_spacing_still_verify_and_bar_a_third()
    {
        using var office = TestOffice.Plain();
        var claim = new EmissionsClaim(
            "C-1",
            "U",
            new YearMonth(2001, 7),
            Submitted: Day("2001-08-01"),
            Verified: Day("2001-08-02"),
            DistrictCost: Usd("50"),
            CapitalCost: Money.Zero,
            RmrCost: Money.Zero,
            DispatchedMwh: Quantity.Whole(1),
            TotalMwh: Quantity.Whole(1),
            Evidence: "AQ 1"
        );
        office
            .Open()
            .Books.Write("clerk", change =>
                VerifyBySpelling(change, claim, claim with { Id = "C-2", Evidence = "AQ\u00A01" })
            );

        office.Import(Input.Claim("C-3", "U", "2001-07", cost: 50, "2001-08-03", "2001-08-04", evidence: "AQ1"));

        office.Report("claims").ShouldBe("payable: 50.00", "payable: 50.00", "reason: duplicate");
        var verified = office.Try("verify", "--recompute");
        Assert.True(verified.Exit == 0, verified.Output + verified.Error);
        Assert.Contains("claim C-2 was decided while spacing", verified.Output + verified.Error);
    }

    [Theory]
    [InlineData("R 1", "R\u00A01")]
    [InlineData("R-1", "R-\u00A01\u200E")]
    [InlineData("R-1", "R\u2011\u20601")]
    [InlineData("R-1\u200B", "R-1")]
    [InlineData("R\u00A01", "R 1")]
    public void A_stored_receipt_is_known_by_file_and_by_form(string stored, string sent)
    {
        using var office = TestOffice.Plain();
        var opened = office.Open();
        var receipt = new Receipt(stored, Day("2001-07-02"), Book.Emissions, "A", Usd("9"));
        opened.Books.Write("clerk", change => StoreAsWritten(change, receipt));

        office.Import(Input.Receipt(sent, "2001-07-02", "A", amount: 9));
        var form = Site.Form("clerk", $"id={sent}", "date=2001-07-02", "book=emissions", "sc=A\u200D", "amount=9");
        var entered = new FormDesk(opened).Enter(Tables.Receipts, form);

        Assert.Equal(stored, entered.Id);
        office.Report("balances").ShouldBe("cash: 9.00");
    }

    [Fact]
    public void A_new_id_its_invoice_and_its_figures_are_stored_as_they_look()
    {
        using var office = TestOffice.Plain();

        office.Import(
            "receipts:id,date,book,sc,amount,invoice\n"
                + "R-\u00AD1,\u200E7/\u200E2/\u200E2001,emissions,A,\u202A9.00\u202C,EM-INV-\u00A0000007\u2060\n"
                + "R-\u00A01,2001-07-02,emissions,A,9,EM-INV-000007"
        );

        office.Stored("receipts").ShouldBe("id: R-1, date: 2001-07-02, amount: 9.00, invoice: EM-INV-000007");
    }

    private static bool StoreAsWritten(Change change, Receipt receipt)
    {
        change.Enter(receipt, "receipts", madeFrom: "an earlier release");
        return true;
    }

    private static bool VerifyBySpelling(Change change, params EmissionsClaim[] claims)
    {
        var import = new Import(
            change.Db.Imports.Max(each => each.Id) + 1,
            "emissions-claims",
            "old.csv",
            Sha256: "",
            claims.Length,
            Changed: 0,
            change.Author,
            change.Now
        );
        Array.ForEach(claims, claim => change.Add(claim, new Origin(import.Id, Row: 2)));
        change.Add(import);
        change.Freeze([.. change.Db.JudgeAsSent(Book.Emissions, DuplicateKeys.SameSpelling)]);
        return true;
    }
}
