using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>Reads what an address asks for, the same way for pages, downloads and the API.</summary>
internal static class RequestValues
{
    /// <summary>From the path, or else the query. Null if absent or blank.</summary>
    public static string? Text(this HttpRequest request, string name)
    {
        // Razor Pages keeps a route value of its own under "page".
        var text =
            name != "page" && request.RouteValues.TryGetValue(name, out var value)
                ? value?.ToString()
                : request.Query[name].FirstOrDefault();
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    public static T? Value<T>(this HttpRequest request, string name, Func<string, T> parse)
        where T : struct
    {
        try
        {
            return request.Text(name) is { } text ? parse(text) : null;
        }
        catch (FormatException error)
        {
            throw new RefusedException($"{name}: '{request.Text(name)}' {error.Message}.");
        }
    }

    public static Book Trust(this HttpRequest request)
    {
        var code = request.Text("trust");
        var trust = Core.Trusts.Trust.Both.FirstOrDefault(each => each.Book.Code() == code);
        return trust?.Book ?? throw new NotFoundException("The trust must be emissions or startup.");
    }

    public static Table Table(this HttpRequest request) =>
        Tables.Named(request.RouteValues["name"] as string ?? "")
        ?? throw new NotFoundException("There is no such table.");

    public static TradeHour TradeHour(this HttpRequest request)
    {
        var date = request.Value("date", Values.Date);
        var hour = request.Value("hour", Values.Hour);
        if (date is null || hour is null || !date.Value.HasHour(hour.Value))
        {
            throw new RefusedException("Name a date, and an hour that it has.");
        }

        return new TradeHour(date.Value, hour.Value);
    }

    public static Filter Filter(this HttpRequest request, LocalDate? defaultFrom = null) =>
        new()
        {
            Book = request.Value("book", Values.Choice<Book>),
            Sc = request.Text("sc"),
            Owner = request.Text("owner"),
            Month = request.Value("month", Values.Month),
            Date = request.Value("date", Values.Date),
            Account = request.Text("account"),
            From = request.Value("from", Values.Date) ?? defaultFrom,
            AsOf = request.Value("as-of", Values.Date),
        };

    public static ListQuery ListQuery(this HttpRequest request, string? defaultSort = null) =>
        new(
            Search: request.Text("q"),
            Only: request.Text("only"),
            Sort: request.Text("sort") ?? defaultSort,
            Page: int.TryParse(request.Text("page"), out var page) ? page : 1
        )
        {
            Names = request.HttpContext.Names(),
        };
}
