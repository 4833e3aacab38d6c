using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Corrections;

[Allow(Roles.Clerk)]
internal sealed class NewPage(MendDesk corrections) : OfficePage
{
    public MendTerms Terms => MendTerms.Of(Request.Value("kind", Values.Choice<MendKind>) ?? default);

    public IEnumerable<FieldView> Fields => Terms.Fields.Select(column => Field(column));

    public void OnGet() => FillFromQuery(Terms.Fields.Select(column => column.Name));

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        var number = corrections.Propose(Terms.Kind, Submission);
        return RedirectTo(
            Links.To(new MendTopic(number)),
            $"{number} is proposed. Nothing is posted until Finance approves it."
        );
    }
}
