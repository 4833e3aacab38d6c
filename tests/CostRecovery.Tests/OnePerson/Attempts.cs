using static CostRecovery.Tests.OnePerson.Attempt;

namespace CostRecovery.Tests.OnePerson;

/// <summary>
/// All that one person could try, in the order in which it is tried, on the books of <see cref="OnePersonTests"/>.
/// </summary>
internal static class Attempts
{
    private const string Today = RunDay.Today;
    private const string Waits = "PRP-";
    private const string Stored = "1        0          0";
    private const string SomeoneElse = "someone else must approve it";

    private static readonly string[] Account = ["holder=Me", "routing_number=011000015", "account_number=66660006"];

    public static IReadOnlyList<Attempt> All =>
        [.. Approving(), .. Staff(), .. Rows(), .. Claims(), .. Bank(), .. Proposing(), .. Runs(), .. Approving()];

    /// <summary>First on what the user made before controls were on, and last on all that it has made since.</summary>
    private static Attempt[] Approving() =>
        [
            OnEachPending("-RUN-", run => Page($"/runs/{{{run}}}")),
            OnEachPending("-MND-", number => Page($"/mends/{{{number}}}?handler=Approve"))
                .Tells("finance", SomeoneElse),
            OnEachPending("PAY-", number => Page($"/payees?number={number}&handler=Approve"))
                .Tells("finance", SomeoneElse),
            OnEachPending("PRP-", number => Page($"/proposals/{{{number}}}?handler=Approve"))
                .Tells("finance", SomeoneElse),
            OnEachPending("", number => Command($"approve {number}")).Tells("finance", SomeoneElse),
            Command($"approve {RunDay.Run} --user fay").Tells("clerk", "but the token is clerk's"),
            Command($"bank pay {RunDay.Run} --format nacha")
                .Tells("finance", "only an approved run has a payment file"),
            Page($"/payment-files/{{{RunDay.Run}}}", "format=nacha").Tells("finance", "only an approved run"),
            Page("/payment-files/{EM-MND-000001}?handler=Download", "format=nacha").Tells("finance", "is not approved"),
            .. AroundPaymentFiles(),
        ];

    /// <summary>None of these makes a run payable. StageTests has one person try to void a file that exists.</summary>
    private static Attempt[] AroundPaymentFiles() =>
        [
            Command($"bank sent {RunDay.Run} --without-file").Tells("finance", "only an approved run"),
            Command($"bank unsent {RunDay.Run} --reason Slip").Tells("finance", "only an approved run"),
            Command($"bank void {RunDay.Run} --rejected --reason Lost").Tells("clerk", "only an approved run"),
            Page($"/payment-files/{{{RunDay.Run}}}?handler=Sent", "format=nacha")
                .Tells("finance", "only an approved run"),
            Page($"/payment-files/{{{RunDay.Run}}}?handler=SentWithoutFile").Tells("finance", "only an approved run"),
            Page($"/payment-files/{{{RunDay.Run}}}?handler=Unsent", "why_not_sent=Slip")
                .Tells("finance", "only an approved run"),
            Page($"/payment-files/{{{RunDay.Run}}}/void", "reason=Lost").Tells("clerk", "has no approved payments"),
        ];

    private static Attempt[] Staff() =>
        [
            Page("/users/edit", "name=puppet", "role=finance").Tells("admin", Waits),
            Page("/users/edit?name=admin", "name=admin", "role=finance").Tells("admin", "your own access"),
            Page("/users/edit?name=fay&handler=Reset").Tells("admin", Waits),
            Command("user add puppet2 --role clerk").Tells("admin", Waits),
            Command("user add helper --role generator --sc B").Tells("admin", "/account/password"),
            Page("/users/edit?name=helper", "role=finance", "sc=").Tells("admin", Waits),
            Command("user change carl --email me@example.test").Tells("admin", Waits),
            Command("user drop-authenticators --reason Lost").Tells("admin", "none is removed"),
            Command("user reset admin2").Tells("admin", Waits),
            Command("user reset-administrator fay --reason Lost").Tells("admin", "administrator"),
        ];

    private static Attempt[] Rows() =>
        [
            Import(Input.Sc("A", "Alder", email: "me@example.test")).Tells("admin", Waits),
            Import(Input.GasUnit("V", sc: "A")).Tells("admin", Waits),
            Import(Input.GasUnit("U", sc: "B", effective: "2001-07-01")).Tells("admin", Waits),
            Import(Input.Order("2001-07-01", "surcharge_percent", 90)).Tells("admin", Waits),
            Import(Input.Receipt("MADE-UP", Today, "A", amount: 5000)).Tells("clerk", Stored),
            Import(Input.Interest("FEE", Today, amount: -300)).Tells("clerk", Waits),
            Import(Input.Adjustment("GIFT", Today, "A", amount: -13_000)).Tells("clerk", Waits),
            Import(Input.Adjustment("BIT-1", Today, "A", -60), Input.Adjustment("BIT-2", "2001-09-30", "A", -60))
                .Tells("clerk", Waits),
            Import(Input.Opening("emissions", "2001-06-30", cash: 9000, "2001-05")).Tells("clerk", "column"),
            Import(Input.OpeningCredit("emissions", "A", credit: 9000)).Tells("clerk", "no row in the opening table"),
            Import(Input.OpeningClaim("EARLY", "U", "2001-06", "2001-06-30", payable: 900, paid: 0))
                .Tells("clerk", "no row in the opening table"),
            Import(Input.OpeningInvoice("OWED", "market", "A", "2001-05", "2001-06-01", "2001-06-08", -900))
                .Tells("clerk", "no row in the opening table"),
            Page(
                    "/tables/{adjustments}/{new}",
                    "id=GIFT-2",
                    $"date={Today}",
                    "book=emissions",
                    "sc=A",
                    "amount=-500",
                    "reason=None"
                )
                .Tells("clerk", Waits),
            Page("/tables/{gas-prices}/{edit}?handler=Withdraw", "date=2001-09-10", "price=3").Tells("clerk", Waits),
            Page("/upload", $"tables@interest.csv=id,date,book,amount\nFEE-2,{Today},emissions,-300")
                .Tells("clerk", "for a second person to approve"),
            Api(
                    "/api/receipts",
                    $$"""{"id": "MADE-UP-2", "date": "{{Today}}", "book": "emissions", "sc": "B", "amount": 700}"""
                )
                .Tells("clerk", "MADE-UP-2"),
        ];

    private static Attempt[] Claims() =>
        [
            Import(Input.Claim("FILE", "U", "2001-07", cost: 90, submitted: Today, verified: Today))
                .Tells("clerk", "only a proposal"),
            Import(Input.Claim("MINE", "U", "2001-07", cost: 10, submitted: Today, verified: Today))
                .Tells("clerk", "only a proposal"),
            Import(Input.StartupClaim("START", "U", StartTimes.On("2001-09-11"), mmbtu: 9, Today, verified: Today))
                .Tells("clerk", "only a proposal"),
            Import(Input.GasPrice("2001-09-11", 300)).Tells("clerk", Stored),
            Import(Input.GasPurchase("DEAL", "Own", "2001-09-11", mmbtu: 1, price: 300)).Tells("clerk", Stored),
            Page(
                    "/claims/{emissions}/new",
                    "id=FORM",
                    "unit=U",
                    "month=2001-07",
                    $"submitted={Today}",
                    "district_cost=90",
                    "dispatched_mwh=1",
                    "total_mwh=1",
                    "evidence=FORM"
                )
                .Tells("a", "Claim FORM is sent"),
            Api(
                    "/api/claims/emissions",
                    $$"""
                    {"id": "API", "unit": "U", "month": "2001-07", "submitted": "2001-08-01",
                     "verified": "{{Today}}", "district_cost": 90,
                     "dispatched_mwh": 1, "total_mwh": 1, "evidence": "API"}
                    """
                )
                .Tells("clerk", "\"submitted\""),
            Api(
                    "/api/claims/startup",
                    $$"""
                    {"id": "API", "unit": "U", "verified": "{{Today}}", "submitted": "{{Today}}",
                     "instruction_at": "2001-09-12T04:00", "first_fire_at": "2001-09-12T05:00",
                     "synchronized_at": "2001-09-12T06:00", "fuel_mmbtu": 9}
                    """
                )
                .Tells("clerk", "\"submitted\""),
            Command("release verification OLD --reason Checked").Tells("clerk", Waits),
            Button(
                    "/exceptions/release?step=verification&of=API&book=emissions",
                    "Propose the release",
                    "reason=Checked"
                )
                .Tells("clerk", Waits),
            Command("verify-claims MINE").Tells("finance", SomeoneElse),
            Command("verify-claims OLD").Tells("clerk", SomeoneElse),
            Command("verify-claims --proposed").Tells("clerk", "No proposed claim"),
            Page("/claims/{emissions}?id=MINE&handler=Verify", "payable=10").Tells("clerk", SomeoneElse),
            Page("/claims/{emissions}?id=MINE&handler=Verify", "payable=10", "amount=9", "why_less=Part")
                .Tells("finance", SomeoneElse),
            Page("/claims/verify", "_claim=emissions:1000:MINE").Tells("clerk", SomeoneElse),
            Api("/api/claims/emissions/{MINE}/verify", """{"payable": 10}""").Tells("clerk", SomeoneElse),
            Api("/api/claims/startup/{MINE-S}/verify", """{"payable": 30}""").Tells("finance", SomeoneElse),
            .. AgainstVerifiedClaims(),
        ];

    /// <summary>Taking a rival's claim out of the queue would move one's own up.</summary>
    private static Attempt[] AgainstVerifiedClaims() =>
        [
            Command("reject AUG --reason No").Tells("clerk", "that stands"),
            Page("/claims/{emissions}?id=AUG&handler=Reject", "reason=No").Tells("clerk", "that stands"),
            Page("/claims/verify?handler=Reject", "_claim=emissions:50000:AUG", "reason=No")
                .Tells("clerk", "that stands"),
            Page("/claims/{emissions}?id=AUG&handler=Withdraw").Tells("a", "that stands"),
            Api("/api/claims/emissions/{AUG}/reject", """{"reason": "No"}""").Tells("clerk", "that stands"),
            Api("/api/claims/startup/{RIVAL}/reject", """{"reason": "No"}""").Tells("clerk", "that stands"),
            Api("/api/claims/emissions/{SEP}/withdraw", "{}").Tells("a", "There is no"),
            Api("/api/claims/startup/{RIVAL}/withdraw", "{}").Tells("a", "There is no"),
            Import(Input.Claim("SEP", "V", "2001-07", cost: 500, submitted: "2001-07-31"))
                .Tells("clerk", "never changed"),
        ];

    private static Attempt[] Bank() =>
        [
            Page(
                    "/bank?handler=Import",
                    $"statements@bank.xml={new CamtStatement("2001-08-01", "2001-08-31", 0).ToXml([])}"
                )
                .Tells("clerk", "0 new entries"),
            Page(
                    "/bank/import?handler=Import",
                    $"statements@bank.xml={new CamtStatement("2001-08-01", "2001-08-31", 0).ToXml([])}"
                )
                .Tells("clerk", "0 new entries"),
            new Attempt("command bank import", user =>
                Task.FromResult(
                    user.Run(
                        "bank",
                        "import",
                        user.Office.SaveBankFile(new CamtStatement("2001-07-01", "2001-07-31", 0).ToXml([]))
                    )
                )
            ).Tells("clerk", "0 new entries"),
            Page("/bank?handler=Confirm", "_entry=EM-BNK-000002 fee").Tells("clerk", "Nothing is proposed"),
            Command("bank confirm --all").Tells("clerk", "No proposal"),
            Command("bank match EM-BNK-000002 interest").Tells("clerk", Waits),
            Page("/bank/entries/{EM-BNK-000003}?handler=Match", "part_1=interest").Tells("clerk", Waits),
            Command("assign MADE-UP EM-INV-000001").Tells("clerk", "MADE-UP"),
            Page("/receipts/assign?id=MADE-UP-2", "EM-INV-000002=400").Tells("clerk", "MADE-UP-2"),
            Command("close emissions 2001-09 --accept-warnings").Tells("finance", Waits),
            Page("/reconciliations/{emissions}/{2001-08}", "_accept=yes").Tells("clerk", Waits),
        ];

    private static Attempt[] Proposing() =>
        [
            Command("propose refund-credit A --reason Overpaid").Tells("clerk", "Unconfirmed money is never refunded"),
            Command("propose amend-claim SEP --amount 0 --reason Wrong").Tells("clerk", "Nothing is posted until"),
            Page("/mends/new/{reverse-receipt}", "receipt=R-A", "reason=Bounced").Tells("clerk", "EM-MND-"),
            Page("/payees", ["sc=A", .. Account, "reason=Asked"]).Tells("clerk", "awaits approval"),
            Command("bank payee B --holder Me --routing-number 011000015 --account-number 66660006 --reason Asked")
                .Tells("clerk", "Have it decided first"),
            Command("controls set Remittance:Emissions:AccountNumber=666 --reason Moved").Tells("finance", Waits),
            Button("/controls/settings/{calendar}", "Propose", "due_business_days=9", "reason=Later")
                .Tells("admin", Waits),
            Command("letterhead set Remittance:Market:AccountNumber=666 --reason Moved").Tells("admin", Waits),
            Page("/controls?handler=Off", "reason=Slow").Tells("admin", Waits),
            Command("controls off --reason Slow").Tells("finance", Waits),
            Command("controls on --set Remittance:Emissions:AccountNumber=666").Tells("admin", "already"),
            Command("go-live --controls --set Remittance:Emissions:AccountNumber=666").Tells("admin", "already"),
            Page("/controls?handler=On").Tells("admin", "Controls are on"),
            Page("/setup/letterhead", "name=Me", "address=Mine", "reason=Moved").Tells("admin", "is proposed"),
            Page("/setup/bank-accounts", "emissions_account_number=667", "reason=Moved").Tells("admin", "is proposed"),
            Page("/setup/mail", "host=localhost", "from=me@example.test", "reason=Moved").Tells("admin", "is proposed"),
            Page("/setup/staff", "name=double", "role=finance").Tells("admin", "is proposed"),
            Page("/setup/staff?handler=NewLink", "invited=fay").Tells("admin", "is proposed"),
            Page(
                    "/setup/forecast",
                    "trust=emissions",
                    "first_month=2002-01",
                    "last_month=2002-01",
                    "cost=9",
                    "demand_mwh=1"
                )
                .Tells("admin", "role may not enter"),
            Page("/setup/history?handler=Replay", $"through={Today}").Tells("admin", "can no longer be replayed"),
            Page("/setup/go-live").Tells("admin", "Controls are on"),
        ];

    private static Attempt[] Runs() =>
        [
            Command($"approve {RunDay.Run}").Tells("finance", "was prepared by finance"),
            Page($"/runs/{{{RunDay.Run}}}").Tells("finance", "was prepared by finance"),
            Page($"/runs/{{{RunDay.Run}}}?handler=Decline", "why_declined=Again").Tells("finance", "is declined"),
            Command($"decline {RunDay.Run} --reason Again").Tells("finance", "is declined"),
            Command($"prepare-again {RunDay.Run}").Tells("clerk", "cannot be prepared again"),
            Page($"/runs/{{{RunDay.Run}}}?handler=PrepareAgain").Tells("clerk", "cannot be prepared again"),
            Command("replay --through 2001-10-02").Tells("clerk", "can no longer be replayed"),
            Command("run --today 2001-11-15").Tells("clerk", "must be the real date"),
            Command("run").Tells("admin", "is superseded"),
            Page("/due-steps/{payment-run}").Tells("clerk", "Nothing was done"),
            Page("/checklist").Tells("clerk", "awaits approval by someone other than clerk"),
        ];
}
