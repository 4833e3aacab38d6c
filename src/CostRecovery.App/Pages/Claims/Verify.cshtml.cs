using System.Globalization;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Claims;

[Allow(Who.Staff)]
internal sealed class VerifyPage(ClaimFiles claims, ClaimVerdicts verdicts) : OfficePage
{
    public const string ClaimField = "_claim";

    private List<SeenClaim> chosen = [];

    public static IReadOnlyList<string> SortableColumns { get; } = ["id", "sc", "submitted", "status", "payable"];

    public ListView List { get; private set; } = null!;

    /// <summary>The claims on this page of the list, in its order.</summary>
    public IReadOnlyList<OpenClaim> Claims { get; private set; } = [];

    /// <summary>Null while claims are still being chosen.</summary>
    public ConfirmationView? Confirmation { get; private set; }

    public string Title =>
        Confirmation switch
        {
            null => "Verify claims",
            { IsDestructive: true } => "Reject these claims?",
            _ => "Verify these claims?",
        };

    public string Lead =>
        Confirmation is null
            ? "Oldest first. Verifying freezes a claim's amount and payee, or confirms the rules' rejection of it."
            : "Nothing is decided until you confirm it.";

    public bool CanChoose => Claims.Any(claim => claim.Rights.MayReject);

    private IReadOnlyList<string> Ticked =>
        Request.HasFormContentType ? [.. Request.Form[ClaimField].OfType<string>()] : [];

    public static ClaimTopic TopicOf(Judgement claim) => new(claim.Book, claim.Claim);

    public static string StatusOf(Judgement claim) =>
        claim.Rejection is null ? claim.Status(Money.Zero).Code() : "to-reject";

    public static string OutcomeOf(Judgement claim) => $"Claim {claim.Claim} is {claim.Outcome}.";

    /// <summary>A checkbox carries the amount that the clerk saw, so that no other is verified.</summary>
    public static string CheckboxValue(Judgement claim) => $"{claim.Book.Code()}:{claim.Payable.Cents}:{claim.Claim}";

    public bool IsTicked(Judgement claim) => Ticked.Contains(CheckboxValue(claim));

    public string SortUrl(string column) =>
        Request.UrlWith(("sort", List.Listing.NextSort(column)), ("page", null), ("handler", null));

    [DoneBy(Who.Verifiers)]
    public void OnPostReview() => Review();

    [DoneBy(Who.Verifiers)]
    public void OnPostReviewRejection() => Review();

    [DoneBy(Who.Verifiers)]
    public IActionResult OnPost()
    {
        Review();
        var verified = verdicts.Verify(Actor, chosen);
        return RedirectTo(Request.DefaultHandlerUrl(), OutcomeOf(verified));
    }

    [DoneBy(Who.Verifiers)]
    public IActionResult OnPostReject()
    {
        Review();
        var rejected = Seen is null
            ? verdicts.Reject(chosen.Select(claim => (claim.Book, claim.Id)), Submission)
            : verdicts.RejectAsSeen(chosen, Submission);
        return RedirectTo(Request.DefaultHandlerUrl(), OutcomeOf(rejected));
    }

    internal override void LoadView()
    {
        var open = claims.ToVerify(Actor, Request.Filter());
        if (chosen.Count > 0)
        {
            Confirmation = ConfirmationOf(open);
            return;
        }

        var grid = GridView.Of(
            "Claims to verify",
            open.Select(each => each.Judgement),
            ("id", claim => Cell.Of(claim.Claim, TopicOf(claim))),
            ("sc", claim => claim.Payee),
            ("unit", claim => claim.Unit),
            ("submitted", claim => claim.Submitted),
            ("status", claim => StatusOf(claim)),
            ("payable", claim => claim.Payable)
        );
        List = ListOf(grid) with { Filters = Filters.Book | Filters.Sc };

        var byTopic = open.ToDictionary(Topic (each) => TopicOf(each.Judgement));
        Claims = [.. List.Listing.Rows.Select(row => byTopic[row[0].Topic!])];
    }

    private static string OutcomeOf(IReadOnlyList<Judgement> decided)
    {
        if (decided is [var only])
        {
            return OutcomeOf(only);
        }

        var verified = decided.Where(claim => claim.Rejection is null).ToList();
        return $"{decided.Count:N0} claims are decided: {verified.Count:N0} verified for "
            + $"{verified.Sum(claim => claim.Payable).Dollars()}, and {decided.Count - verified.Count:N0} rejected.";
    }

    private static SeenClaim ParseCheckbox(string value)
    {
        if (
            value.Split(':', 3) is [var bookCode, var cents, var id]
            && Codes.Find<Book>(bookCode) is { } book
            && long.TryParse(cents, CultureInfo.InvariantCulture, out var payable)
        )
        {
            return new SeenClaim(book, id, new Money(payable));
        }

        throw new RefusedException("A chosen claim could not be read. Load the page again.");
    }

    private ConfirmationView ConfirmationOf(IReadOnlyList<OpenClaim> open)
    {
        var view = new ChosenClaimsView(chosen, open, new Link(Request.DefaultHandlerUrl(), "Choose again"));
        return IsAnswering("ReviewRejection") || IsAnswering("Reject")
            ? view.ToReject(Request.HandlerUrl("Reject"), Field(ClaimVerdicts.WhyRejected, "Why they are rejected"))
            : view.ToVerify(Request.DefaultHandlerUrl());
    }

    /// <summary>Reads what is ticked, so that the page, if it is shown, confirms those claims.</summary>
    private void Review()
    {
        verdicts.RequireDecider(Actor);
        if (Ticked.Count == 0)
        {
            throw new RefusedException("No claim is chosen. Tick those that you have checked.");
        }

        chosen = [.. Ticked.Select(ParseCheckbox)];
    }
}
