using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Forms;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Who.Staff)]
public sealed class IndexPage : OfficePage
{
    public static string Choice(EntryStanding entry) => $"{entry.Entry.Number} {entry.Proposal}";

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostImport()
    {
        var outcome = new BankImport(Office).Import(
            Uploads.In("statements") is { Count: > 0 } files
                ? files
                : throw TypedValues.Mistake("statements", "has no file chosen"),
            Actor.Name
        );
        return Done("/bank", outcome.Lines.Select(Display.Capitalize));
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostConfirm()
    {
        var chosen = Request
            .Form["_entry"]
            .OfType<string>()
            .Select(choice => choice.Split(' ', 2))
            .Select(choice => (choice[0], (string?)(choice.ElementAtOrDefault(1) ?? "")))
            .ToList();
        var done = new MatchDesk(Office).Confirm(
            chosen.Count > 0
                ? chosen
                : throw new RefusedException("No proposal is chosen. Tick those that you have checked."),
            new Filter(),
            Actor.Name
        );
        return Done("/bank", done.DefaultIfEmpty("They were matched already."));
    }
}
