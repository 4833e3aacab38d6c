using System.Reflection;
using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace CostRecovery.App.Web;

/// <summary>What all pages share: the handler's policy, and showing a refused form again with all that was typed and chosen.</summary>
public abstract class OfficePage : PageModel
{
    public Office Office => HttpContext.RequestServices.GetRequiredService<Office>();

    /// <summary>Null on a public page, before sign-in.</summary>
    public Actor? Reader => User.Actor();

    public Actor Actor => Reader ?? throw new InvalidOperationException("Nobody is signed in.");

    /// <summary>The form's texts: its defaults, or what was posted.</summary>
    public Dictionary<string, string> Texts { get; } = [];

    public Uploads Uploads { get; } = new();

    /// <summary>Why the form was refused, if it was.</summary>
    public RefusedException? Refusal { get; protected set; }

    protected Submission Submission => new(Actor, Texts, Request.Form["_key"].FirstOrDefault());

    public FieldView Field(Column column, string? label = null, string? help = null) =>
        new(
            column,
            label ?? Display.Label(column.Name),
            help ?? column.Help,
            Texts.GetValueOrDefault(column.Name, ""),
            Mistakes(column.Name),
            column.RefersTo is { } register
                    ? [.. register.Entries(Office, Actor).Select(entry => (entry.Id, $"{entry.Id} · {entry.Name}"))]
                : column.Choices.Count > 0 ? [.. column.Choices.Select(choice => (choice, Display.Label(choice)))]
                : null
        );

    public FilesView Files(string name, string label, string help) =>
        new(name, label, help, [.. Uploads.HeldIn(name)], Mistakes(name));

    [NonHandler]
    public override async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        var isPost = !HttpMethods.IsGet(Request.Method) && !HttpMethods.IsHead(Request.Method);
        if (isPost && !MayPost(context.HandlerMethod?.MethodInfo))
        {
            context.Result = StatusCode(StatusCodes.Status403Forbidden);
            return;
        }

        await LoadAsync();
        if (isPost && !await ReadFormAsync())
        {
            context.Result = ShownAgain();
            return;
        }

        var done = await next();
        if (done.Exception is RefusedException refusal and not (NotFoundException or ForbiddenException))
        {
            (Refusal, done.ExceptionHandled) = (refusal, true);
            done.Result = ShownAgain();
        }
        else if (isPost && done.Result is PageResult or null && done.Exception is null)
        {
            done.Result = ShownAgain();
        }
    }

    /// <summary>Runs before every handler, so a page that is shown again has its data, and nobody posts to what they may not see.</summary>
    protected virtual void Load() { }

    protected virtual Task LoadAsync()
    {
        Load();
        return Task.CompletedTask;
    }

    /// <summary>For a form that only asks, and so is sent in the address.</summary>
    protected void TakeQuery(params IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            Texts[name] = Request.Text(name) ?? "";
        }
    }

    /// <summary>The page of this site that the address asks to go on to.</summary>
    protected string? Then =>
        Request.Text("then") is { } then && Url.IsLocalUrl(then) && then.All(char.IsAscii) ? then : null;

    /// <summary>Ends a post that succeeded, so that reloading sends nothing again.</summary>
    protected IActionResult Done(string address, params IEnumerable<string> messages)
    {
        Flash.Put(TempData, messages);
        return LocalRedirect(address);
    }

    private bool MayPost(MethodInfo? handler) =>
        handler is not null
        && Request.HasFormContentType
        && (
            GetType().IsDefined(typeof(AllowAnonymousAttribute))
            || (handler.GetCustomAttribute<DoneByAttribute>() is { } policy && Actor.Is(policy.Allowed))
        );

    private async Task<bool> ReadFormAsync()
    {
        var form = await Request.ReadFormAsync();
        foreach (var (name, value) in form.Where(field => !field.Key.StartsWith('_')))
        {
            Texts[name] = value.FirstOrDefault() ?? "";
        }

        try
        {
            await (Reader is null ? Task.CompletedTask : Uploads.ReadAsync(form, new Drafts(Office), Reader));
        }
        catch (RefusedException refusal)
        {
            Refusal = refusal;
        }

        return Refusal is null;
    }

    private PageResult ShownAgain()
    {
        if (Reader is not null)
        {
            Uploads.Hold(new Drafts(Office), Reader);
        }

        return new PageResult { StatusCode = Refusal is null ? null : ErrorResponses.StatusOf(Refusal) };
    }

    private List<string> Mistakes(string name) =>
        [
            .. (Refusal as BadInputException)
                ?.Problems.Where(problem => problem.IsInForm && problem.Column == name)
                .Select(Display.Cause)
                ?? [],
        ];
}
