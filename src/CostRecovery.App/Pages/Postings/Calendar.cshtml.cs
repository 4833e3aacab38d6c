using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Authorization;

namespace CostRecovery.App.Pages.Postings;

[AllowAnonymous]
internal sealed class CalendarPage(Office office) : OfficePage
{
    public YearMonth FirstMonth { get; private set; }

    public GridView Calendar { get; private set; } = null!;

    public GridView Holidays { get; private set; } = null!;

    internal override void LoadView()
    {
        // The months that are being billed now ended about two months ago.
        FirstMonth = Request.Value("month", Values.Month) ?? office.WorkingDay.PlusMonths(-3).ToYearMonth();
        Calendar = new("Payments calendar", Report.Named("calendar").Run(office, new Filter { Month = FirstMonth }));
        Holidays = new("Holidays", Report.Named("holidays").Run(office, new Filter()));
    }
}
