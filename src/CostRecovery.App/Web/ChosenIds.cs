namespace CostRecovery.App.Web;

/// <summary>Addresses that end in an id which people chose, and which may hold any character.</summary>
internal static class ChosenIds
{
    /// <summary>Browsers and proxies rewrite dots, slashes and escapes in a path, so those go in the query.</summary>
    public static string Address(string folder, string id)
    {
        var survivesInPath = id.Trim('.').Length > 0 && id.IndexOfAny(['/', '\\', '%']) < 0;
        return survivesInPath ? $"{folder}/{Uri.EscapeDataString(id)}" : Links.Address($"{folder}/-", ("id", id));
    }

    /// <summary>The server leaves an escaped slash in a path escaped.</summary>
    public static string ChosenId(this HttpRequest request) =>
        request.Query["id"].FirstOrDefault()
        ?? (request.Text("id") ?? "").Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
}
