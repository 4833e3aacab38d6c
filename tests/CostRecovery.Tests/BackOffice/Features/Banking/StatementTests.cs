using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

public class StatementTests
{
    private static readonly string Bai = File.ReadAllText(Sample("bank/emissions-2001-11-02.bai"));
    private static readonly string Xml = File.ReadAllText(Sample("bank/emissions-2001-10.xml"));

    /// <summary>Entries and their net were added up from each file apart from the readers. The flaw is the first that the file has.</summary>
    [Theory]
    [InlineData("bai2/sample1.txt", 17, "0.00", null)]
    [InlineData(
        "bai2/sample2.txt",
        4,
        "309500.00",
        "line 7: the account's total credits are given as 10000.00, but its entries come to 5000.00"
    )]
    [InlineData("bai2/sample3.txt", 26, "-197.05", null)]
    [InlineData(
        "bai2/sample4-continuations-newline-delimited.txt",
        17,
        "-307483.24",
        "line 5: the account's total credits are given as 19.12"
    )]
    [InlineData(
        "bai2/sample5-issue113.txt",
        20,
        "37667896.02",
        "line 5: the account's total credits are given as 19.12"
    )]
    [InlineData(
        "camt053/goldman_sachs_camt_053_us_v2_sample.xml",
        15,
        "30.94",
        "do not give the closing balance of -846665.15"
    )]
    [InlineData("camt053/nordea_example_camt.xml", 6, "8600.00", null)]
    [InlineData(
        "camt053/genkgo/camt053.v2.all-balance-types.xml",
        1,
        "8.85",
        "do not give the closing balance of 4.04"
    )]
    [InlineData("camt053/genkgo/camt053.v2.five.decimals.xml", 1, "8.85", "do not give the closing balance of 27.05")]
    [InlineData("camt053/genkgo/camt053.v2.minimal.xml", 1, "8.85", "this balance is in SEK, and its account in EUR")]
    [InlineData("camt053/genkgo/camt053.v2.multi.statement.xml", 2, "1.85", null)]
    [InlineData("camt053/genkgo/camt053.v8.xml", 1, "8.85", "this balance is in SEK")]
    [InlineData("nacha/20110805A.ach", 48, "-51008.00", "count of batches as 5, but the records above it give 4")]
    [InlineData("nacha/ccd-debit.ach", 2, "-5001.25", null)]
    [InlineData("nacha/cor-example.ach", 1, "0.00", null)]
    [InlineData("nacha/ctx-debit.ach", 1, "-1000000.00", null)]
    [InlineData("nacha/return-WEB.ach", 2, "-77.89", null)]
    [InlineData("nacha/two-micro-deposits.ach", 6, "0.00", null)]
    [InlineData("nacha/txp-credit.ach", 1, "123.45", null)]
    public void Every_public_sample_is_read(string name, int entries, string net, string? flaw)
    {
        var file = BankFile.Read(InputFile.Load(TestBank.Shared($"bank/{name}"), name, 1));

        Assert.Equal(
            (entries, Usd(net).ToDecimal()),
            (
                file.Entries().Rows.Count,
                file.Statements.SelectMany(statement => statement.Entries).Sum(entry => entry.Amount)
            )
        );
        Assert.Contains(flaw ?? "none", file.Flaws.Count > 0 ? file.Flaws[0].ToString() : "none");
    }

    [Fact]
    public void Reading_prints_the_entries_and_only_warns_of_a_wrong_total()
    {
        using var office = new TestOffice();

        var result = office.Try(
            "bank",
            "read",
            office.File(Bai.Replace("16,142,550000", "16,142,550001", StringComparison.Ordinal)),
            "--format",
            "csv"
        );

        Assert.StartsWith(
            "account,date,amount,currency,reference,text\n0000000591,2001-11-01,16500.00,USD,B1101,ALDER ELECTRIC EM-INV-000004\n",
            result.Output
        );
        Assert.Contains("0000000591,2001-11-02,-22008.23,USD,B1104,EM-ADV-000003\n", result.Output);
        Assert.Equal(
            (0, true, false),
            (
                result.Exit,
                result.Error.Contains(
                    "line 7: the account's trailer gives its control total",
                    StringComparison.Ordinal
                ),
                Directory.Exists(office.Data)
            )
        );
    }

    [Theory]
    [InlineData("16,142,550000", "16,142,550001", "line 7: the account's trailer gives its control total as")]
    [InlineData("99,", "", "the file is cut short: it ends before the file's trailer")]
    [InlineData("0000000591", "7", "line 3: account '7' is no book's")]
    [InlineData("USD", "CAD", "line 3: the account is in 'CAD', and the books are in USD")]
    [InlineData("SAMPLE,1,", "SAMPLE,4,", "line 2: the group's status is 4: it is a test")]
    [InlineData("16,142,", "16,742,", "line 6: type code 742 is neither a credit nor a debit")]
    [InlineData("011102,2400", "011302,2400", "line 9: the as-of date, '011302', is not a date")]
    [InlineData("011102,2400", "031102,2400", "line 10: the statement ends on 2003-11-02, which is still to come")]
    [InlineData("</Stmt>", "", "the XML is cut short or broken")]
    [InlineData(
        ">250.00<",
        ">250.01<",
        "line 5: the opening balance of 0.00 and entries of 3337.35 do not give the closing balance of 3337.34"
    )]
    [InlineData("\"USD\">250.00<", "\"EUR\">250.00<", "line 36: the entry is in 'EUR'")]
    [InlineData("2001-10-29", "2001-11-29", "line 36: the entry is dated 2001-11-29, which is outside its statement")]
    [InlineData("<Document", "<!DOCTYPE d [<!ENTITY e \"x\">]><Document", "DTD is prohibited")]
    public void A_bad_statement_is_refused_with_its_line_and_nothing_is_stored(string right, string wrong, string cause)
    {
        using var office = new TestOffice().WithAccounts();
        var (spoilt, sound) = Bai.Contains(right, StringComparison.Ordinal) ? (Bai, Xml) : (Xml, Bai);
        spoilt =
            wrong.Length == 0
                ? spoilt[..spoilt.LastIndexOf(right, StringComparison.Ordinal)]
                : spoilt.Replace(right, wrong, StringComparison.Ordinal);

        Assert.Contains(cause, office.Refused("bank", "import", office.File(sound), office.File(spoilt)));
        Assert.Empty(office.Rows("bank-statements", "statement"));
    }

    [Fact]
    public void A_statement_sent_twice_or_overlapping_adds_nothing_twice_and_twins_are_both_kept()
    {
        using var office = new TestOffice().WithAccounts();
        string[] twins = ["2001-10-02 5 twin", "2001-10-02 5 twin"];

        Assert.Contains(
            "3 new entries, 0 known",
            office.Send(Book.Emissions, "2001-10-01", "2001-10-03", "0", [.. twins, "2001-10-03 7 #A"]).Output
        );
        Assert.Contains(
            "0 new entries, 3 known",
            office.Send(Book.Emissions, "2001-10-01", "2001-10-03", "0", [.. twins, "2001-10-03 7 #A"]).Output
        );
        Assert.Contains(
            "2 new entries, 1 known",
            office
                .Send(
                    Book.Emissions,
                    "2001-10-03",
                    "2001-10-04",
                    "10",
                    "2001-10-03 7 #B",
                    "2001-10-03 7 #A",
                    "2001-10-04 1"
                )
                .Output
        );
        Assert.Contains(
            "1 new entry, 0 known",
            office.Send(Book.Emissions, "2001-10-04", "2001-10-04", "25", "2001-10-04 1").Output
        );
        Assert.Contains(
            "0 new entries, 1 known",
            office.Send(Book.Emissions, "2001-10-04", "2001-10-04", "25", "2001-10-04 1").Output
        );
        Assert.Contains(
            "1 new entry, 2 known",
            office.Send(Book.Emissions, "2001-09-28", "2001-10-02", "3", ["2001-09-28 -3", .. twins]).Output
        );

        Assert.Equal(
            ["-3.00,", "5.00,", "5.00,", "7.00,#A", "7.00,#B", "1.00,", "1.00,"],
            office.Rows("bank-entries", "amount,reference")
        );
        Assert.Equal(["2001-09,0.00", "2001-10,26.00"], office.Rows("reconciliations", "month,bank"));
        office.Do("verify");
    }

    [Fact]
    public void One_day_in_both_formats_is_stored_once()
    {
        using var office = new TestOffice().WithAccounts();
        office.Do("bank", "import", office.File(Bai));

        Assert.Contains(
            "0 new entries, 3 known",
            office
                .Send(
                    Book.Emissions,
                    "2001-11-01",
                    "2001-11-01",
                    "3337.34",
                    "2001-11-01 5500 #X",
                    "2001-11-01 16500 #Y",
                    "2001-11-01 12000"
                )
                .Output
        );
    }

    [Theory]
    [InlineData("2001-10-01", "0", "2001-10-03 7", "it lacks the entry of 5.00 on 2001-10-02")]
    [InlineData(
        "2001-10-01",
        "0",
        "2001-10-01 1|2001-10-02 5|2001-10-03 7",
        "it has an entry of 1.00 on 2001-10-01, a day for which EM-STM-000001 has none such"
    )]
    [InlineData(
        "2001-10-03",
        "6",
        "2001-10-03 7",
        "it opens 2001-10-03 at 6.00, but by EM-STM-000001 that day opened at 5.00"
    )]
    [InlineData(
        "2001-09-28",
        "1",
        "2001-10-02 5|2001-10-03 7",
        "its balance at the start of 2001-10-01 is not the 0.00"
    )]
    public void A_statement_that_contradicts_another_is_refused(
        string first,
        string opening,
        string entries,
        string cause
    )
    {
        using var office = new TestOffice().WithAccounts();
        office.Send(Book.Emissions, "2001-10-01", "2001-10-03", "0", "2001-10-02 5", "2001-10-03 7");

        Assert.Contains(
            $"line 2: this statement contradicts another: {cause}",
            office.Send(Book.Emissions, first, "2001-10-05", opening, entries.Split('|')).Error
        );
    }

    [Fact]
    public void A_gap_is_reported_until_it_is_filled_and_a_weekend_is_none()
    {
        using var office = new TestOffice().WithAccounts();
        office.Send(Book.Emissions, "2001-10-01", "2001-10-05", "0", "2001-10-02 5");

        Assert.DoesNotContain("covers", office.Send(Book.Emissions, "2001-10-08", "2001-10-09", "5").Error);
        Assert.Contains(
            "No statement covers 2001-10-10 to 2001-10-14: EM-STM-000003 opens at 9.00, but EM-STM-000002 closed at 5.00.",
            office.Send(Book.Emissions, "2001-10-15", "2001-10-31", "9").Error
        );
        Assert.Contains("No statement covers 2001-10-10", office.Refused("bank", "reconcile", "emissions", "2001-10"));
        Assert.DoesNotContain(
            "covers",
            office.Send(Book.Emissions, "2001-10-10", "2001-10-12", "5", "2001-10-11 4").Error
        );
    }

    [Fact]
    public void A_day_takes_no_more_entries_once_the_next_opens_where_it_closed_but_a_sequel_on_a_level_day_is_kept()
    {
        using var office = new TestOffice().WithAccounts();
        office.Send(Book.Emissions, "2001-10-01", "2001-10-01", "0", "2001-10-01 5 #A", "2001-10-01 -5 #B");

        Assert.Contains(
            "1 new entry",
            office.Send(Book.Emissions, "2001-10-01", "2001-10-01", "0", "2001-10-01 5 #C").Output
        );
        office.Send(Book.Emissions, "2001-10-02", "2001-10-02", "5");
        Assert.Contains(
            "EM-STM-000003 opens where they close",
            office.Send(Book.Emissions, "2001-10-01", "2001-10-01", "5", "2001-10-01 9 #D").Error
        );
    }

    [Fact]
    public void A_wrong_statement_is_withdrawn_by_two_people_and_makes_way_for_the_right_one()
    {
        using var office = TestBank.Live();
        office.Send(Book.Emissions, "2001-11-05", "2001-11-05", "1001", "2001-11-05 7");
        office.Do("bank", "match", "EM-BNK-000001", "suspense");
        Assert.Contains(
            "propose to withdraw it",
            office.Send(Book.Emissions, "2001-11-05", "2001-11-05", "1000", "2001-11-05 7").Error
        );

        Assert.Contains(
            "undo that first",
            office.Refused("propose", "withdraw-statement", "EM-STM-000001", "--reason", "x")
        );
        office.Do("bank", "unmatch", "EM-BNK-000001", "--reason", "x");
        office.Correct("withdraw-statement", "EM-STM-000001");
        office.Send(Book.Emissions, "2001-11-05", "2001-11-05", "1000", "2001-11-05 7");

        Assert.Equal(["EM-BNK-000002"], office.Rows("bank-entries", "entry"));
        Assert.Equal(1, CostRecovery.BackOffice.Agenda.Checklist.Of(office.Open()).UnmatchedEntries);
        office.Do("verify");
    }
}
