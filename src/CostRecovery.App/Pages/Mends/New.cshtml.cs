using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Mends;

[Allow(Roles.Clerk)]
public sealed class NewPage : OfficePage
{
    public MendTerms Terms => MendTerms.Of(Request.Value("kind", Values.Choice<MendKind>) ?? default);

    public void OnGet() => TakeQuery(Terms.Fields.Select(column => column.Name));

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        var number = new MendDesk(Office).Propose(Terms.Kind, Submission);
        return Done(
            Links.To(new MendTopic(number)),
            $"{number} is proposed. Nothing is posted until Finance approves it."
        );
    }
}
