using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Pages.Claims;

/// <summary>Words the confirmation of several claims. One that would be refused is left out, and named.</summary>
/// <param name="open">The claims that are still to be decided, as they now stand.</param>
internal sealed class ChosenClaimsView(IReadOnlyList<SeenClaim> ticked, IReadOnlyList<OpenClaim> open, Link wayBack)
{
    public ConfirmationView ToVerify(string address)
    {
        var (claims, confirmation) = Of(address, WhyNotVerified);
        var payable = claims.FindAll(claim => claim.Rejection is null);
        var rejections = claims.Count - payable.Count;
        var verify = $"Verify {CountAndTotal(payable)}";
        var confirm = Sentence.Count(rejections, "rejection");
        return confirmation with
        {
            Button = (payable.Count, rejections) switch
            {
                (0, 0) => null,
                (_, 0) => verify,
                (0, _) => $"Confirm {confirm}",
                _ => $"{verify} and confirm {confirm}",
            },
            Help = "That freezes each amount and payee. Only an amendment that Finance approves changes one.",
        };
    }

    public ConfirmationView ToReject(string address, FieldView reason)
    {
        var (claims, confirmation) = Of(address, claim => claim.Rights.MayReject ? null : "A clerk decides it.");
        return confirmation with
        {
            Button = claims.Count == 0 ? null : $"Reject {CountAndTotal(claims)}",
            Fields = [reason],
            IsDestructive = true,
            Help = "Each SC is told. Only an amendment that Finance approves undoes it.",
        };
    }

    private static string CountAndTotal(List<Judgement> claims) =>
        $"{Sentence.Count(claims.Count, "claim")} for {claims.Sum(claim => claim.Payable).Dollars()}";

    private static string? WhyNotVerified(OpenClaim claim) =>
        claim switch
        {
            { Rights.MayVerify: false } => claim.Rights.Note ?? "A clerk verifies it.",
            { Judgement.HeldFor: { } missing } => $"It waits for {missing}.",
            { IsHeld: true } => "An exception holds it. Open the claim to see why.",
            _ => null,
        };

    private static GridView GridOf(List<Judgement> claims) =>
        GridView.Of(
            "The chosen claims",
            claims,
            ("claim", claim => Cell.Of(claim.Claim, VerifyPage.TopicOf(claim))),
            ("sc", claim => claim.Payee),
            ("unit", claim => claim.Unit),
            ("status", claim => VerifyPage.StatusOf(claim)),
            ("payable", claim => claim.Payable)
        );

    private (List<Judgement> Claims, ConfirmationView View) Of(string address, Func<OpenClaim, string?> whyLeftOut)
    {
        var byId = open.ToDictionary(each => (each.Judgement.Book, each.Judgement.Claim));
        var claims = new List<Judgement>();
        var warnings = new List<string>();
        foreach (var (book, id, seen) in ticked.DistinctBy(each => (each.Book, each.Id)))
        {
            var claim = byId.GetValueOrDefault((book, id));
            if ((claim is null ? "It is decided already." : whyLeftOut(claim)) is { } why)
            {
                warnings.Add($"{id} is left out. {why}");
                continue;
            }

            claims.Add(claim!.Judgement);
            warnings.AddRange(claim.Warnings.Select(warning => $"{id}: {warning}"));
            if (claim.Judgement.Payable != seen)
            {
                warnings.Add($"{id} now comes to {claim.Judgement.Payable}, and not the {seen} that you chose.");
            }
        }

        var view = new ConfirmationView(address, Button: null)
        {
            Figures = [new("Claims", $"{claims.Count:N0}"), new("Payable", claims.Sum(each => each.Payable).Dollars())],
            Tables = claims.Count == 0 ? [] : [GridOf(claims)],
            Warnings = warnings,
            Hidden = [.. claims.Select(claim => (VerifyPage.ClaimField, VerifyPage.CheckboxValue(claim)))],
            WayBack = wayBack,
        };
        return (claims, view);
    }
}
