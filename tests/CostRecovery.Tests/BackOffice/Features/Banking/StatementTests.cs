using CostRecovery.BackOffice.Agenda;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Statements that repeat, overlap, contradict each other or leave a gap.</summary>
public class StatementTests
{
    [Fact]
    public void A_statement_sent_twice_or_overlapping_adds_nothing_twice_and_twins_are_both_kept()
    {
        using var office = new TestOffice().WithAccounts();
        var twin = new CamtEntry("2001-10-02", 5, "twin");
        var a = new CamtEntry("2001-10-03", 7, "#A");
        var b = new CamtEntry("2001-10-03", 7, "#B");
        var unnamed = new CamtEntry("2001-10-04", 1);

        var first = new CamtStatement("2001-10-01", "2001-10-03", Opening: 0);
        Assert.Contains("3 new entries, 0 known", office.Send(first, twin, twin, a).Output);
        Assert.Contains("0 new entries, 3 known", office.Send(first, twin, twin, a).Output);

        var overlapping = new CamtStatement("2001-10-03", "2001-10-04", Opening: 10);
        Assert.Contains("2 new entries, 1 known", office.Send(overlapping, b, a, unnamed).Output);

        var sequel = new CamtStatement("2001-10-04", "2001-10-04", Opening: 25);
        Assert.Contains("1 new entry, 0 known", office.Send(sequel, unnamed).Output);
        Assert.Contains("0 new entries, 1 known", office.Send(sequel, unnamed).Output);

        var earlier = new CamtStatement("2001-09-28", "2001-10-02", Opening: 3);
        var debit = new CamtEntry("2001-09-28", -3);
        Assert.Contains("1 new entry, 2 known", office.Send(earlier, debit, twin, twin).Output);

        office
            .Report("bank-entries")
            .ShouldBe(
                "amount: -3.00, reference: (blank)",
                "amount: 5.00, reference: (blank)",
                "amount: 5.00, reference: (blank)",
                "amount: 7.00, reference: #A",
                "amount: 7.00, reference: #B",
                "amount: 1.00, reference: (blank)",
                "amount: 1.00, reference: (blank)"
            );
        office.Report("reconciliations").ShouldBe("month: 2001-09, bank: 0.00", "month: 2001-10, bank: 26.00");
        office.Do("verify");
    }

    [Fact]
    public void One_day_in_both_formats_is_stored_once()
    {
        using var office = new TestOffice().WithAccounts();
        office.Do("bank", "import", Sample("bank/emissions-2001-11-02.bai"));

        var sent = office.Send(
            new CamtStatement("2001-11-01", "2001-11-01", Opening: 3337.34m),
            new CamtEntry("2001-11-01", 5500, "#X"),
            new CamtEntry("2001-11-01", 16500, "#Y"),
            new CamtEntry("2001-11-01", 12000)
        );

        Assert.Contains("0 new entries, 3 known", sent.Output);
    }

    [Fact]
    public void A_statement_that_contradicts_another_is_refused()
    {
        using var office = new TestOffice().WithAccounts();
        var one = new CamtEntry("2001-10-01", 1);
        var five = new CamtEntry("2001-10-02", 5);
        var seven = new CamtEntry("2001-10-03", 7);
        office.Send(new CamtStatement("2001-10-01", "2001-10-03", Opening: 0), five, seven);
        void Contradicts(string cause, string first, decimal opening, params CamtEntry[] entries)
        {
            var sent = office.Send(new CamtStatement(first, "2001-10-05", opening), entries);
            Assert.Contains($"line 2: this statement contradicts another: {cause}", sent.Error);
        }

        Contradicts("it lacks the entry of 5.00 on 2001-10-02", first: "2001-10-01", opening: 0, seven);
        Contradicts(
            "it has an entry of 1.00 on 2001-10-01, a day for which EM-STM-000001 has none such",
            first: "2001-10-01",
            opening: 0,
            [one, five, seven]
        );
        Contradicts(
            "it opens 2001-10-03 at 6.00, but by EM-STM-000001 that day opened at 5.00",
            first: "2001-10-03",
            opening: 6,
            seven
        );
        Contradicts(
            "its balance at the start of 2001-10-01 is not the 0.00",
            first: "2001-09-28",
            opening: 1,
            [five, seven]
        );
    }

    [Fact]
    public void A_gap_is_reported_until_it_is_filled_and_a_weekend_is_none()
    {
        using var office = new TestOffice().WithAccounts();
        office.Send(new CamtStatement("2001-10-01", "2001-10-05", Opening: 0), new CamtEntry("2001-10-02", 5));

        var afterWeekend = new CamtStatement("2001-10-08", "2001-10-09", Opening: 5);
        Assert.DoesNotContain("covers", office.Send(afterWeekend).Error);

        var afterGap = new CamtStatement("2001-10-15", "2001-10-31", Opening: 9);
        Assert.Contains(
            "No statement covers 2001-10-10 to 2001-10-14: "
                + "EM-STM-000003 opens at 9.00, but EM-STM-000002 closed at 5.00.",
            office.Send(afterGap).Error
        );
        Assert.Contains("No statement covers 2001-10-10", office.Refused("bank", "reconcile", "emissions", "2001-10"));

        var missing = new CamtStatement("2001-10-10", "2001-10-12", Opening: 5);
        Assert.DoesNotContain("covers", office.Send(missing, new CamtEntry("2001-10-11", 4)).Error);
    }

    [Fact]
    public void A_day_takes_no_more_entries_once_the_next_opens_where_it_closed_but_a_sequel_on_a_level_day_is_kept()
    {
        using var office = new TestOffice().WithAccounts();
        var day = new CamtStatement("2001-10-01", "2001-10-01", Opening: 0);
        office.Send(day, new CamtEntry("2001-10-01", 5, "#A"), new CamtEntry("2001-10-01", -5, "#B"));

        Assert.Contains("1 new entry", office.Send(day, new CamtEntry("2001-10-01", 5, "#C")).Output);

        office.Send(new CamtStatement("2001-10-02", "2001-10-02", Opening: 5));
        var late = office.Send(day with { Opening = 5 }, new CamtEntry("2001-10-01", 9, "#D"));
        Assert.Contains("EM-STM-000003 opens where they close", late.Error);
    }

    [Fact]
    public void A_wrong_statement_is_withdrawn_by_two_people_and_makes_way_for_the_right_one()
    {
        using var office = TestBank.Live();
        var right = new CamtStatement("2001-11-05", "2001-11-05", Opening: 1000);
        var entry = new CamtEntry("2001-11-05", 7);
        office.Send(right with { Opening = 1001 }, entry);
        office.Do("bank", "match", "EM-BNK-000001", "suspense");
        Assert.Contains("propose to withdraw it", office.Send(right, entry).Error);

        Assert.Contains("undo that first", office.RefusedCorrection("withdraw-statement", "EM-STM-000001"));
        office.Do("bank", "unmatch", "EM-BNK-000001", "--reason", "x");
        office.Correct("withdraw-statement", "EM-STM-000001");
        office.Send(right, entry);

        office.Report("bank-entries").ShouldBe("entry: EM-BNK-000002");
        Assert.Equal(1, Checklist.Of(office.Open()).UnmatchedEntries);
        office.Do("verify");
    }
}
