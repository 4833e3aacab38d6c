using CostRecovery.BackOffice.Mailing;

namespace CostRecovery.Tests.BackOffice;

public class PaymentWarningTests
{
    private const string OneAccount = "A and B name one bank account, ••••6554 at 011000015.";

    [Fact]
    public void The_approver_and_the_sender_are_warned_of_accounts_and_of_a_back_dated_claim()
    {
        using var office = RunDay.Open();
        office.AddPayee("A");
        var ofB = office.ProposePayee("B");
        Assert.Contains(OneAccount, office.Try("explain", "payee", ofB).Error);
        Assert.Contains(OneAccount, office.Try("approve", ofB).Error);
        office.ProposePayee("B", account: "12340000");
        office.Import(Input.Claim("OLD", "V", "2001-06", cost: 10, submitted: "2001-07-31"));
        var release = office.Release("verification", "OLD");
        office.Do("verify-claims", "OLD", "--user", "fay");
        office.Do("run");

        Result[] shown =
        [
            office.Try("explain", "run", RunDay.Run),
            office.Try("approve", RunDay.Run),
            office.Try("bank", "pay", RunDay.Run, "--format", "nacha"),
        ];

        Assert.All(shown, result =>
            Expect.AllIn(
                result.Error,
                OneAccount,
                "A's bank details changed on 2001-10-02, within the last 30 days, by PAY-000001: from none to",
                "B has a change of bank details pending, PAY-000003",
                "pays 10.00 on a back-dated claim. Claim OLD was entered on 2001-10-02 as submitted on 2001-07-31",
                $"{release} released it."
            )
        );
        Assert.Contains("500.00 to A: Cañada & Łódź *Energía*, checking account ••••6554", shown[0].Output);
    }

    [Fact]
    public void The_approver_is_warned_of_a_debit_that_the_ledger_does_not_have()
    {
        using var office = RunDay.Open();
        var statement = new CamtStatement(RunDay.Today, RunDay.Today, 600);
        Assert.Equal(0, office.Send(statement, new CamtEntry(RunDay.Today, -250, "Wire out")).Exit);
        office.Do("run");

        var shown = office.Try("explain", "run", RunDay.Run).Error;

        Assert.Contains("The bank has paid out 250.00 that is not matched yet: EM-BNK-000002.", shown);
    }

    [Fact]
    public void Details_that_change_after_the_approval_are_paid_only_once_they_are_accepted()
    {
        using var office = RunDay.Open();
        office.AddPayee("A");
        office.AddPayee("B");
        office.Do("run");
        office.Do("approve", RunDay.Run);
        var changed = office.ProposePayee("A", account: "55550001", holder: "Alder");
        string[] pay = ["bank", "pay", RunDay.Run, "--format", "nacha"];

        Assert.Contains("so its 500.00 for A would go to the new account", office.Try("approve", changed).Error);
        Expect.AllIn(office.Refused(pay), "Its 500.00 goes to Alder, checking account ••••0001", "--accept PAY-000003");
        office.Refused([.. pay, "--accept", "PAY-000001"]);

        var file = office.Do([.. pay, "--accept", changed]);

        Assert.Contains("55550001", file);
        Assert.Equal(file, office.Do(pay));
        office.Report("actions").ShouldContain("action: redirect payment");
    }

    [Fact]
    public void Without_controls_such_a_change_is_only_warned_of()
    {
        using var office = EndingTrust.Open();
        office.AddPayee("B");
        office.AddPayee("B");

        var paid = office.Try("bank", "pay", "EM-RUN-000001", "--format", "nacha");

        Assert.Equal(0, paid.Exit);
        Assert.Contains("B's bank details have changed since EM-RUN-000001 was approved", paid.Error);
    }

    [Fact]
    public void A_run_of_history_has_no_file_under_controls()
    {
        using var office = EndingTrust.Open().UnderControls();
        office.AddPayee("B");

        Assert.Contains(
            "no second person approved it",
            office.Refused("bank", "pay", "EM-RUN-000001", "--format", "nacha")
        );
    }

    [Fact]
    public void An_SC_and_its_users_are_told_of_a_change_with_masked_numbers()
    {
        using var office = RunDay.WithoutControls();
        office.AddUser("a");
        office.AddPayee("A");
        office.ApprovePayee(office.ProposePayee("A", account: "55550001", holder: "Alder"));
        office.Do("decline", office.ProposePayee("A", account: "77770007"), "--reason", "Not theirs");
        var outbox = new Outbox(office.Open());
        var letters = outbox.Waiting();

        // Changing the address afterwards does not silence it.
        office.Import(Input.Sc("A", "Alder", email: "someone@elsewhere.example"));
        var mails = letters.Select(letter => outbox.Write(letter, "mail job")!).ToList();

        Assert.Equal(["treasury@alder.example", "a@example.test"], mails[2..].Select(mail => mail.To));
        Assert.Equal("Bank details of A changed", mails[2].Subject);
        Expect.AllIn(mails[2].Body, "account ••••6554 at 011000015\nNew: Alder, checking account ••••0001");
        Assert.DoesNotContain("55550001", mails[2].Body);
    }
}
