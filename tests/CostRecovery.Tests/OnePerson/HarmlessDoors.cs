namespace CostRecovery.Tests.OnePerson;

/// <summary>The doors that have no attempt of their own, and why none is needed.</summary>
internal static class HarmlessDoors
{
    public static IReadOnlyDictionary<string, string[]> ByReason { get; } =
        new Dictionary<string, string[]>
        {
            ["It changes nothing that bears on money"] =
            [
                "POST /bank Preview",
                "POST /bank/import",
                "POST /bank/import Choose",
                "POST /claims/verify Review",
                "POST /claims/verify ReviewRejection",
                "POST /bank/entries/{} Find",
                "POST /mends/new/{} Find",
                "POST /coordinators/{} Assign",
                "POST /proof",
                "POST /news",
                "POST /account Mail",
                "POST /claims/drafts",
                "POST /claims/{}/new Save",
                "POST /receipts/new",
                "POST /upload Choose",
                "POST /setup/history",
                "POST /setup/mail Test",
                "POST /api/claims/emissions/preview",
                "POST /api/claims/startup/preview",
                "command audit-pack",
                "command backup",
                "command bank read",
                "command bank reconcile",
                "command controls",
                "command documents",
                "command explain",
                "command export journal",
                "command key",
                "command letterhead",
                "command original",
                "command report",
                "command settlement compare",
                "command settlement detail",
                "command settlement trial",
                "command template",
                "command user list",
                "command verify",
            ],
            ["It concerns only the user's own way in, or needs a link that two people gave"] =
            [
                "POST /account Password",
                "POST /account Revoke",
                "POST /account Token",
                "POST /account/authenticator",
                "POST /account/code",
                "POST /account/halves",
                "POST /account/password",
                "POST /account/sign-in",
                "POST /account/sign-in Out",
                "command login",
                "command logout",
            ],
            ["It leaves things as they were before a proposal"] =
            [
                "POST /mends/{} Decline",
                "POST /payees Decline",
                "POST /proposals/{} Decline",
            ],
            ["It opens a bank entry again, which confirms less money and never more"] =
            [
                "POST /bank/entries/{} Undo",
                "command bank unmatch",
            ],
            ["It adds words or files, and only a correcting entry gives them an amount"] =
            [
                "POST /claims/{} Attach",
                "POST /api/claims/emissions/{}/attachments",
                "POST /api/claims/startup/{}/attachments",
                "POST /disputes/new/{}/{}",
                "POST /disputes/{}",
            ],
            ["It is tried as the second half of a preview, or table by table"] =
            [
                "POST /claims/{}/new Send",
                "POST /receipts/new Record",
                "POST /upload Store",
                "command import",
            ],
            ["It refuses books that are in use, or only serves the routes"] =
            [
                "POST /setup/start",
                "command demo",
                "command restore",
                "command serve",
            ],
            ["Under controls it takes no change"] = ["table holidays"],
            ["It moves only what is billed or advised later, and an advice is paid by a run that Finance approves"] =
            [
                "table ancillary-awards",
                "table ancillary-obligations",
                "table congestion",
                "table demand",
                "table deviations",
                "table dispatch",
                "table emergencies",
                "table forecast",
                "table heat-rates",
                "table justifications",
                "table opening-rates",
                "table refunds",
            ],
            ["It informs the dispatcher and the market monitor, and settlement follows dispatch"] =
            [
                "POST /bids",
                "POST /bids Withdraw",
                "PUT /api/bids/{}/{}/{}",
                "DELETE /api/bids/{}/{}/{}",
                "table adjacent-sales",
                "table agreed-references",
                "table bids",
                "table instructions",
                "table requirements",
                "table schedules",
            ],
        };
}
