using System.Globalization;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Claims;

[Allow(Who.Staff)]
public sealed class VerifyPage : OfficePage
{
    public IReadOnlyList<string> Chosen =>
        Request.HasFormContentType ? [.. Request.Form["_claim"].OfType<string>()] : [];

    public static string Choice(Judgement claim) => $"{claim.Book.Code()}:{claim.Payable.Cents}:{claim.Claim}";

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost() => Decided(new ClaimVerdicts(Office).Verify(Actor, Seen()));

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostReject() =>
        Decided(new ClaimVerdicts(Office).Reject(Seen().Select(claim => (claim.Book, claim.Id)), Submission));

    private List<SeenClaim> Seen() =>
        Chosen.Count == 0
            ? throw new RefusedException("No claim is chosen. Tick those that you have checked.")
            :
            [
                .. Chosen.Select(choice =>
                    choice.Split(':', 3) is [var book, var cents, var id]
                    && Codes.Find<Book>(book) is { } known
                    && long.TryParse(cents, CultureInfo.InvariantCulture, out var payable)
                        ? new SeenClaim(known, id, new Money(payable))
                        : throw new RefusedException("A chosen claim could not be read. Load the page again.")
                ),
            ];

    private IActionResult Decided(IEnumerable<Judgement> claims) =>
        Done(Request.With(null, ("handler", null)), claims.Select(claim => $"Claim {claim.Claim} is {claim.Outcome}."));
}
