using System.Data.Common;

namespace CostRecovery.Tests.BackOffice;

public class VerifyTests
{
    private const string Fifth = "book = 'emissions' AND sequence = 5";
    private const string CutEnd =
        "DELETE FROM postings WHERE book = 'startup' AND sequence > 12; "
        + "DELETE FROM journal_entries WHERE book = 'startup' AND sequence > 12";

    private static readonly string StartupInterest = Input.Interest("I", "2001-11-30", amount: 1, book: "startup");

    [Theory]
    [InlineData(
        $"UPDATE postings SET cents = cents + 1 WHERE {Fifth} AND line = 1",
        "emissions, entry 5 (receipt R-9, 2001-11-01): it does not match its hash: "
            + "the posting assets:cash 5,500.00 was altered to assets:cash 5,500.01"
    )]
    [InlineData($"UPDATE postings SET cents = cents * 2 WHERE {Fifth}", "emissions, entry 5 (")]
    [InlineData(
        $"UPDATE postings SET date = '2001-01-01' WHERE {Fifth}",
        "entry 5 (receipt R-9, 2001-11-01): the date of posting 1"
    )]
    [InlineData(
        $"DELETE FROM postings WHERE {Fifth} AND line = 2",
        "entry 5 (receipt R-9, 2001-11-01): it does not match its hash: "
            + "the posting assets:receivable:CANY -5,500.00 was removed"
    )]
    [InlineData($"DELETE FROM journal_entries WHERE {Fifth}", "entry 5, before it, was removed")]
    [InlineData($"UPDATE journal_entries SET author = 'other' WHERE {Fifth}", "emissions, entry 5 (")]
    [InlineData(
        $"UPDATE journal_entries SET source_kind = 'junk' WHERE {Fifth}",
        "emissions, entry 5 or the one after it was altered"
    )]
    [InlineData(
        $"UPDATE postings SET account = 'junk' WHERE {Fifth} AND line = 2",
        "emissions, entry 5 or the one after it was altered"
    )]
    [InlineData(
        "DELETE FROM receipts WHERE id = 'R-1'",
        "(receipt R-1, 2001-10-01): the record that it comes from was removed"
    )]
    [InlineData("UPDATE receipts SET id = 'NEW' WHERE id = 'R-1'", "receipt NEW, of 2001-10-01, has no journal entry")]
    [InlineData(CutEnd, "startup: the chain's end is cut off. It stops at entry 12")]
    [InlineData(
        "UPDATE receipts SET amount = 1 WHERE id = 'R-1'",
        "(receipt R-1, 2001-10-01): it and the record that it comes from no longer agree"
    )]
    [InlineData("UPDATE invoice_days SET mwh = 1 WHERE invoice = 'SU-INV-000002'", "(invoice SU-INV-000002")]
    [InlineData("UPDATE rate_notices SET cost_effect = 1 WHERE month = '2001-11'", "(rate 2001-11")]
    [InlineData("UPDATE steps SET rate = 1 WHERE month = '2001-11'", "the marker of the rate-notice for 2001-11")]
    [InlineData(
        "DELETE FROM payments WHERE claim = 'E-2'",
        "the payments of EM-RUN-000001 are not those that were approved"
    )]
    public void The_database_refuses_a_change_and_verify_names_the_place_of_one_made_anyway(string sql, string place)
    {
        using var office = TestOffice.Small();
        Assert.Contains("append-only", Assert.ThrowsAny<DbException>(() => office.Sql(sql)).Message);
        office.Do("verify");

        office.Tamper(sql);
        Assert.Contains(place, office.Refused("verify"));
    }

    [Fact]
    public void A_cut_chain_takes_no_more_entries_and_a_statement_seal_shows_the_cut_without_the_anchor()
    {
        using var office = TestOffice.Small();
        var seal = office.Do("verify").Split('\n')[1];
        office.Tamper(CutEnd);
        Assert.Contains("does not agree with its anchor", office.RefusedImport(StartupInterest));

        File.Delete(Path.Combine(office.Data, "anchors", "startup.head"));
        Assert.Contains("the head you gave records", office.Refused("verify", "--head", seal, "--restore-anchors"));
    }

    [Fact]
    public void A_lost_anchor_is_a_fault_until_it_is_restored()
    {
        using var office = TestOffice.Plain(server: TestOffice.Sqlite);
        office.Import(StartupInterest);
        Directory.Delete(Path.Combine(office.Data, "anchors"), recursive: true);
        Assert.Contains("is missing", office.Refused("verify"));
        office.Do("verify", "--restore-anchors");
        office.Do("verify");
    }

    [Theory]
    [InlineData(long.MinValue)]
    [InlineData(long.MaxValue)]
    public void A_forged_receipt_shows_whatever_its_place(long rowId)
    {
        using var office = TestOffice.Plain(server: TestOffice.Sqlite);
        office.Import(Input.Receipt("R", "2001-10-01", "A", amount: 1));
        const string Copied = "date, book, sc, amount, import_id, source_row";
        office.Sql($"INSERT INTO receipts (row_id, id, {Copied}) SELECT {rowId}, 'FORGED', {Copied} FROM receipts");
        Assert.Contains("receipt FORGED, of 2001-10-01, has no journal entry", office.Refused("verify"));
    }
}
