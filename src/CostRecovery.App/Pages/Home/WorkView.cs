using System.Globalization;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Home;

namespace CostRecovery.App.Pages.Home;

/// <summary>A piece of work as one reader sees it on a day.</summary>
internal sealed record WorkView(WorkItem Item, Actor Reader, LocalDate Day)
{
    public string Title => Prose.Of(Item.Title);

    public string Detail => Prose.Of(Item.Detail);

    /// <summary>Null where there is none that the reader could follow.</summary>
    public Link? Link =>
        Item.Link is { } link && Links.To(link.Topic, Reader) is { } address ? new Link(address, link.Text) : null;

    /// <summary>It is then also at the top of the page, with its detail.</summary>
    public bool IsReadersNow => Item.State == WorkState.ToDo && Item.IsFor(Reader);

    /// <summary>Null unless it can be done now, by someone else.</summary>
    public string? WaitsFor => Item.State == WorkState.ToDo && !Item.IsFor(Reader) ? $"Waits for {Item.Who}." : null;

    public string? Deadline =>
        Item switch
        {
            { Date: null } => null,
            { State: WorkState.Done, Date: { } done } => $"Done {Short(done)}",
            { Date: { } date } when date < Day => $"Was due {Short(date)}",
            { Date: { } date } when date == Day => "Due today",
            { Date: { } date } => $"Due {Short(date)}, in {Sentence.Count(Period.DaysBetween(Day, date), "day")}",
        };

    public string? DeadlineStyle =>
        Item switch
        {
            { State: WorkState.Done } => null,
            _ when Item.Date < Day => "late",
            _ when Item.Date == Day => "today",
            _ => null,
        };

    private string Short(LocalDate date) =>
        date.Year == Day.Year ? date.ToString("MMMM d", CultureInfo.InvariantCulture) : date.InWords();
}

/// <summary>A line of the checklist, with its place in it.</summary>
internal sealed record StepView(int Number, ChecklistStep Step, IReadOnlyList<WorkView> Items)
{
    public bool IsDone => Step.State == WorkState.Done;

    public (string Text, string Style) Status =>
        Step.State switch
        {
            WorkState.Done => ("Done", "done"),
            WorkState.Coming => ("Later", "coming"),
            WorkState.ToDo when Items.Any(item => item.IsReadersNow) => ("To do", "due"),
            _ => ("Waiting", "waiting"),
        };
}
