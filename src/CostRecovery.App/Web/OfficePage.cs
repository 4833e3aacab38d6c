using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace CostRecovery.App.Web;

/// <summary>
/// What all pages share. <see cref="OfficePageFilter"/> calls <see cref="Load"/>, the handler, and then, if the page is
/// to be shown, <see cref="LoadView"/>. The view prints what those left here.
/// </summary>
[TypeFilter<OfficePageFilter>]
internal abstract class OfficePage : PageModel
{
    /// <summary>Null on a public page, before sign-in.</summary>
    public Actor? Reader => User.Actor();

    public Actor Actor => Reader ?? throw new InvalidOperationException("Nobody is signed in.");

    public bool IsClerk => Actor.Is(Roles.Clerk);

    public bool IsFinance => Actor.Is(Roles.Finance);

    public bool IsSender => Actor.Is(Who.Senders);

    public PartyNames Names => HttpContext.Names();

    /// <summary>The form's texts: its defaults, or what was posted.</summary>
    public Dictionary<string, string> Texts { get; } = [];

    public Uploads Uploads { get; } = new();

    /// <summary>Why the form was refused, if it was.</summary>
    public RefusedException? Refusal { get; set; }

    public LayoutView LayoutView { get; set; } = null!;

    protected Submission Submission => new(Actor, Texts, Request.Form["_key"].FirstOrDefault());

    /// <summary>The fingerprint of the confirmation that was posted. Null for a direct post, which saw none.</summary>
    protected string? Seen =>
        Request.HasFormContentType ? Request.Form[ConfirmationView.SeenField].FirstOrDefault() : null;

    /// <summary>The page of this site that the address, or a form that carries it on, asks to go on to.</summary>
    public string? ReturnUrl =>
        (Request.Text("then") ?? Texts.GetValueOrDefault("then")) is { } url
        && Url.IsLocalUrl(url)
        && url.All(char.IsAscii)
            ? url
            : null;

    public FieldView Field(Column column, string? label = null, string? help = null) =>
        new(
            column,
            Label: label ?? Display.Label(column.Name),
            Help: help ?? column.Help,
            Value: Texts.GetValueOrDefault(column.Name, ""),
            Errors: ErrorsIn(column.Name)
        );

    public FileFieldView FileField(string name, string label, string help = "") =>
        new(name, label, help, [.. Uploads.HeldIn(name)], ErrorsIn(name));

    /// <summary>Whether the page answers a post to that handler, whose form then stays open.</summary>
    public bool IsAnswering(string handler) => Request.Text("handler") == handler;

    /// <summary>
    /// Runs before every handler, so that nobody posts to what they may not see. A refusal gives the problem page.
    /// </summary>
    internal virtual void Load() { }

    internal virtual Task LoadAsync()
    {
        Load();
        return Task.CompletedTask;
    }

    /// <summary>
    /// Reads what the view prints. It runs after the handler, so a refused form is shown with what others have done
    /// meanwhile, and a post that redirects reads nothing. A refusal gives the problem page.
    /// </summary>
    internal virtual void LoadView() { }

    protected bool IsFilled(string name) => Texts.GetValueOrDefault(name, "").Length > 0;

    /// <summary>For a form that only asks, and so is sent in the address.</summary>
    protected void FillFromQuery(params IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            Texts[name] = Request.Text(name) ?? "";
        }
    }

    /// <summary>A table as a list that this request searches, sorts and pages.</summary>
    protected ListView ListOf(string caption, ReportTable table, string? defaultSort = null) =>
        new(caption, new Listing(table, Request.ListQuery(defaultSort)));

    protected ListView ListOf(GridView grid, string? defaultSort = null) =>
        ListOf(grid.Caption, grid.Table, defaultSort);

    /// <summary>Ends a post that succeeded, so that reloading sends nothing again.</summary>
    protected IActionResult RedirectTo(string address, params IEnumerable<string> messages)
    {
        Flash.Put(TempData, messages);
        return LocalRedirect(address);
    }

    private List<string> ErrorsIn(string name)
    {
        var problems = (Refusal as BadInputException)?.Problems ?? [];
        return [.. problems.Where(problem => problem.IsInForm && problem.Column == name).Select(Display.Cause)];
    }
}
