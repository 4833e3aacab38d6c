namespace CostRecovery.App.Web;

/// <summary>Addresses that keep this request's query, with some values changed. A null value removes one.</summary>
internal static class RequestUrls
{
    public static string UrlWith(this HttpRequest request, params (string Name, string? Value)[] changes) =>
        request.UrlAt(request.Path.ToUriComponent(), changes);

    public static string UrlAt(this HttpRequest request, string path, params (string Name, string? Value)[] changes)
    {
        var kept = request
            .Query.Where(pair => !changes.Any(change => change.Name == pair.Key))
            .Select(pair => (pair.Key, pair.Value.FirstOrDefault()));
        return Links.Address(path, [.. kept, .. changes]);
    }

    public static string HandlerUrl(this HttpRequest request, string handler) => request.UrlWith(("handler", handler));

    public static string DefaultHandlerUrl(this HttpRequest request) => request.UrlWith(("handler", null));
}
