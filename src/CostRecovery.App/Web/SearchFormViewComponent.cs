using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Web;

/// <summary>Draws a list's search box and filters.</summary>
public sealed class SearchFormViewComponent(Office office) : ViewComponent
{
    public IViewComponentResult Invoke(ListView model)
    {
        var selects = SelectsOf(model).ToList();
        var inputs = InputsOf(model.Filters).ToList();

        // What the page itself was asked for stays asked for.
        var shown = selects.Select(select => select.Name).Concat(inputs.Select(input => input.Name));
        var hidden = Request.Query.Keys.Except(["q", "page", "handler", .. shown]);
        return View(new SearchForm(model.Caption, model.Listing.Query.Search, selects, inputs, [.. hidden]));
    }

    private IEnumerable<SearchSelect> SelectsOf(ListView list)
    {
        if (list.Filters.HasFlag(Filters.Book))
        {
            yield return new(
                "book",
                Display.Label("book"),
                [.. Enum.GetValues<Book>().Select(book => (book.Code(), book.Label()))]
            );
        }

        if (list.Filters.HasFlag(Filters.Sc) && UserClaimsPrincipal.Actor() is { IsStaff: true } reader)
        {
            var coordinators = Register.Coordinators.Entries(office, reader);
            yield return new("sc", "SC", [.. coordinators.Select(sc => (sc.Id, $"{new Party(sc.Id, sc.Name)}"))]);
        }

        if (list is { HasStatusTabs: false, Listing.Facet: { } facet })
        {
            var options = list.Listing.FacetValues.Select(value => (value, Display.Label(value)));
            yield return new("only", Display.Label(facet), [.. options]);
        }
    }

    private IEnumerable<SearchInput> InputsOf(Filters filters)
    {
        (bool IsShown, SearchInput Input)[] inputs =
        [
            (filters.HasFlag(Filters.Month), new("month", "Month", "text", Example: "Month and year", Size: 12)),
            (filters.HasFlag(Filters.Account), new("account", "Account", "text", Example: "cash")),
            (Request.Text("owner") is not null, new("owner", "Owner", "text")),
            (filters.HasFlag(Filters.Date), new("date", "Trade date", "date")),
            (filters.HasFlag(Filters.From), new("from", "From", "date")),
            (filters.HasFlag(Filters.AsOf), new("as-of", "As of", "date")),
        ];
        return inputs.Where(each => each.IsShown).Select(each => each.Input);
    }
}

internal sealed record SearchForm(
    string Caption,
    string? Search,
    IReadOnlyList<SearchSelect> Selects,
    IReadOnlyList<SearchInput> Inputs,
    IReadOnlyList<string> HiddenNames
);

internal sealed record SearchSelect(string Name, string Label, IReadOnlyList<(string Value, string Text)> Options);

internal sealed record SearchInput(string Name, string Label, string Type, string? Example = null, int Size = 18)
{
    /// <summary>A link gives its month as a machine would.</summary>
    public string? Shown(string? value) => Name == "month" && value is not null ? Times.InWords(value) : value;
}
