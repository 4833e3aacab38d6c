using System.Globalization;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Workflows.News;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages;

/// <summary>Showing it marks nothing as read, since that would take the write lock.</summary>
[Allow(Who.AnyUser)]
internal sealed class NewsPage(NewsService news) : OfficePage
{
    private const int LastPage = 1000;

    public static Column<Instant> Through { get; } = Columns.Required("through", TimeIn, "The newest that was shown");

    public static string Lead => $"What others have done that concerns you, in the last {NewsService.DaysKept} days.";

    public NewsList News { get; private set; } = null!;

    public int Number => Request.Value("page", Values.Whole(1, LastPage)) ?? 1;

    public static string TimeOf(NewsItem item) =>
        item.Recorded.InZone(PacificTime.Zone).ToString("h:mm tt", CultureInfo.InvariantCulture);

    [DoneBy(Who.AnyUser)]
    public IActionResult OnPost()
    {
        news.MarkRead(Actor, new TypedValues(Texts).Only(Through));
        return RedirectTo(Links.News, "All that you were shown is marked as read.");
    }

    internal override void LoadView() => News = news.List(Actor, Number);

    /// <summary>In ticks, since a time as it is shown would lose the order of two things in one second.</summary>
    private static Instant TimeIn(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var ticks)
        && ticks <= Instant.MaxValue.ToUnixTimeTicks()
            ? Instant.FromUnixTimeTicks(ticks)
            : throw new FormatException("is not the time of anything that was shown");
}
