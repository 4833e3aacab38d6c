using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>Reads what an address asks for, the same way for pages, downloads and the API.</summary>
internal static class RequestValues
{
    /// <summary>From the path, or else the query. Null if absent or blank.</summary>
    public static string? Text(this HttpRequest request, string name) =>
        (
            request.RouteValues.TryGetValue(name, out var value) && name != "page"
                ? value?.ToString()
                : request.Query[name].FirstOrDefault()
        )?.Trim()
            is { Length: > 0 } text
            ? text
            : null;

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

    public static Book Trust(this HttpRequest request) =>
        Core.Trusts.Trust.Both.FirstOrDefault(trust => trust.Book.Code() == request.Text("trust"))?.Book
        ?? throw new NotFoundException("The trust must be emissions or startup.");

    public static TradeHour TradeHour(this HttpRequest request) =>
        (request.Value("date", Values.Date), request.Value("hour", Values.Hour)) is ({ } date, { } hour)
        && date.HasHour(hour)
            ? new TradeHour(date, hour)
            : throw new RefusedException("Name a date, and an hour that it has.");

    public static Filter Filter(this HttpRequest request, LocalDate? opening = null) =>
        new()
        {
            Book = request.Value("book", Values.Choice<Book>),
            Sc = request.Text("sc"),
            Owner = request.Text("owner"),
            Month = request.Value("month", Values.Month),
            Date = request.Value("date", Values.Date),
            Account = request.Text("account"),
            From = request.Value("from", Values.Date) ?? opening,
            AsOf = request.Value("as-of", Values.Date),
        };

    /// <summary>Where a list that grows without end starts, unless its reader has asked for a part of it, or for all.</summary>
    public static LocalDate? Opening(this HttpRequest request, Office office, Filters heeded) =>
        heeded.HasFlag(Filters.From)
        && Array.TrueForAll(["all", "q", "only", "sc", "month", "from", "as-of"], name => request.Text(name) is null)
            ? office.LatestYear
            : null;

    public static ListQuery ListQuery(this HttpRequest request, string? defaultSort = null) =>
        new(
            request.Text("q"),
            request.Text("only"),
            request.Text("sort") ?? defaultSort,
            int.TryParse(request.Text("page"), out var page) ? page : 1
        );

    /// <summary>This request's query on a path, with some values changed. Null removes one.</summary>
    public static string With(this HttpRequest request, string? path, params (string Name, string? Value)[] changes) =>
        Links.Address(
            path ?? request.Path.ToUriComponent(),
            [
                .. request
                    .Query.Where(pair => !changes.Any(change => change.Name == pair.Key))
                    .Select(pair => (pair.Key, pair.Value.FirstOrDefault())),
                .. changes,
            ]
        );
}
