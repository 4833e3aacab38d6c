using CostRecovery.BackOffice.Workflows.Home;

namespace CostRecovery.App.Web;

/// <param name="Count">How many things wait there.</param>
/// <param name="Current">For aria-current: "page" on the page itself, "true" on one that belongs to it.</param>
internal sealed record MenuLink(string Title, string Path, int Count, string? Current, string? Icon = null);

/// <summary>The reader's menu, and the tabs of the section that the page belongs to.</summary>
internal sealed class MenuView
{
    private readonly IReadOnlyList<MenuSection> sections;
    private readonly PathString path;
    private readonly WaitingCounts waiting;
    private readonly MenuTab? current;

    public MenuView(Actor? reader, PathString path, WaitingCounts waiting)
    {
        this.path = path;
        this.waiting = waiting;
        sections = Navigation.Menu(reader);
        var tabs = sections.SelectMany(section => section.Tabs).ToList();
        current = tabs.Find(tab => path == tab.Path) ?? tabs.Where(tab => Closeness(tab) > 0).MaxBy(Closeness);
    }

    public IEnumerable<MenuLink> Items => sections.Select(LinkOf);

    /// <summary>None for a section of one page.</summary>
    public IReadOnlyList<MenuLink> Tabs =>
        sections.FirstOrDefault(IsCurrent) is { Tabs.Length: > 1 } section ? [.. section.Tabs.Select(LinkOf)] : [];

    private bool IsCurrent(MenuSection section) => section.Tabs.Contains(current);

    private int Closeness(MenuTab tab) =>
        tab.Covers.Append(tab.Path).Max(start => path.StartsWithSegments(start) ? start.Length : 0);

    private MenuLink LinkOf(MenuSection section)
    {
        var first = section.Tabs[0].Path;
        var count = section.Tabs.Sum(tab => tab.Count(waiting));
        return new(section.Title, first, count, IsCurrent(section) ? MarkOf(first) : null, section.Icon);
    }

    private MenuLink LinkOf(MenuTab tab) =>
        new(tab.Title, tab.Path, tab.Count(waiting), tab == current ? MarkOf(tab.Path) : null);

    private string MarkOf(string address) => path == address ? "page" : "true";
}
