using CostRecovery.App.Web;
using CostRecovery.BackOffice.Exceptions;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Workflows.Exceptions;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Exceptions;

[Allow(ExceptionsView.Releasers)]
internal sealed class ReleasePage(ExceptionService exceptions) : OfficePage
{
    /// <summary>Null if the step is not held.</summary>
    public QuestionedStep? Hold { get; private set; }

    private ReleaseRequest Asked =>
        new(
            Request.Value("step", Values.Choice<ExceptionStep>) ?? default,
            Request.Text("of") ?? "",
            Request.Filter().Book
        );

    [DoneBy(ExceptionsView.Releasers)]
    public IActionResult OnPost()
    {
        var number = exceptions.ProposeRelease(Asked with { Seen = $"{Request.Form["_seen"]}" }, Submission);
        return RedirectTo(
            Links.To(new ProposalTopic(number)),
            $"{number} is proposed. The hold stands until someone else approves it."
        );
    }

    internal override void LoadView() => Hold = exceptions.Find(Asked);
}
