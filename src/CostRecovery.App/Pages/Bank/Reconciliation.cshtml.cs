using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Who.Staff)]
public sealed class ReconciliationPage : OfficePage
{
    public const Roles Closers = Roles.Clerk | Roles.Finance;

    public PeriodTopic Period =>
        Request.Filter() is { Book: { } book, Month: { } month }
            ? new(book, month)
            : throw new NotFoundException("Name a book and a month.");

    [DoneBy(Closers)]
    public IActionResult OnPost() =>
        Done(Links.To(Period), new PeriodDesk(Office).Close(Period.Book, Period.Month, Actor.Name));
}
