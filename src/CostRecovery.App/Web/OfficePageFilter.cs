using System.Reflection;
using CostRecovery.App.Demo;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.ReferenceData;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Operating;
using CostRecovery.BackOffice.Workflows.Home;
using CostRecovery.BackOffice.Workflows.News;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace CostRecovery.App.Web;

/// <summary>
/// Runs around every page's handler: checks its policy, reads the form, and shows a refused form again with all that
/// was typed and chosen.
/// </summary>
/// <param name="demo">Registered only by the demo.</param>
internal sealed class OfficePageFilter(
    Office office,
    Drafts drafts,
    Watch watch,
    SettingsFormService settings,
    FirstAdministrator firstAdministrator,
    ControlService controls,
    UserAdministration users,
    WaitingCounter counter,
    NewsService news,
    PartyQueries parties,
    SampleMarket? demo = null
) : IAsyncPageFilter
{
    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    public async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        var page = (OfficePage)context.HandlerInstance;
        var isPost = !HttpMethods.IsGet(page.Request.Method) && !HttpMethods.IsHead(page.Request.Method);
        if (isPost && !MayPost(page, context.HandlerMethod?.MethodInfo))
        {
            context.Result = page.StatusCode(StatusCodes.Status403Forbidden);
            return;
        }

        page.HttpContext.LoadNames(parties);
        await page.LoadAsync();
        if (isPost)
        {
            await ReadFormAsync(page);
        }

        if (page.Refusal is not null)
        {
            context.Result = Show(page);
            return;
        }

        var executed = await next();
        if (executed.Exception is RefusedException refusal and not (NotFoundException or ForbiddenException))
        {
            page.Refusal = refusal;
            executed.ExceptionHandled = true;
            executed.Result = Show(page);
        }
        else if (executed is { Exception: null, Result: PageResult or null })
        {
            executed.Result = Show(page);
        }
    }

    private static bool MayPost(OfficePage page, MethodInfo? handler)
    {
        if (handler is null || !page.Request.HasFormContentType)
        {
            return false;
        }

        if (page.GetType().IsDefined(typeof(AllowAnonymousAttribute)))
        {
            return true;
        }

        return handler.GetCustomAttribute<DoneByAttribute>() is { } policy && page.Actor.Is(policy.Allowed);
    }

    private async Task ReadFormAsync(OfficePage page)
    {
        var form = await page.Request.ReadFormAsync();
        foreach (var (name, value) in form.Where(field => !field.Key.StartsWith('_')))
        {
            page.Texts[name] = value.FirstOrDefault() ?? "";
        }

        if (page.Reader is not { } reader)
        {
            return;
        }

        try
        {
            await page.Uploads.ReadAsync(form, drafts, reader);
        }
        catch (RefusedException refusal)
        {
            page.Refusal = refusal;
        }
    }

    private PageResult Show(OfficePage page)
    {
        if (page.Reader is { } reader)
        {
            page.Uploads.Hold(drafts, reader);
        }

        page.LoadView();
        page.LayoutView = LoadLayout(page);
        return new PageResult { StatusCode = page.Refusal is null ? null : ErrorResponses.StatusOf(page.Refusal) };
    }

    private LayoutView LoadLayout(OfficePage page)
    {
        var isInSetup = page.Request.Path.StartsWithSegments(Links.Setup);
        var isOverseer = page.Reader is { } reader && reader.Is(Who.Overseers);
        var verification = isOverseer ? watch.LastVerdict : null;
        var isStaffHome = page.Reader is { IsStaff: true } && page.Request.Path == Navigation.Home(page.Reader);
        var waiting = page.Reader is { IsStaff: true } ? counter.Counts() : WaitingCounts.None;
        return new LayoutView(page.Reader)
        {
            OfficeName = office.CurrentLetterhead.Name,
            Logo = settings.LogoHash is { Length: > 0 } hash ? $"/logo?v={hash[..8]}" : null,
            SaysNobodyCanSignIn = page.Reader is null && !isInSetup && firstAdministrator.IsWanted,
            LeadsBackToSetup = page.Reader is { IsSettingUp: true } && !isInSetup,
            Today = office.Today,
            IsDemo = demo is not null,
            FailedVerification = verification is { Faults: > 0 } ? verification : null,
            SaysControlsAreOff = isStaffHome && !controls.AreOn,
            ResetNotices = isStaffHome ? users.ResetNotices() : [],
            Menu = new MenuView(page.Reader, page.Request.Path, waiting),
            UnreadNews = page.Reader is null ? 0 : news.CountUnread(page.Reader),
            Messages = Flash.Take(page.TempData),
        };
    }
}
