using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace CostRecovery.App.Web;

/// <summary>Messages for the next page shown. They travel in a cookie, so they are kept short.</summary>
public static class Flash
{
    private const int MostLines = 8;
    private const int Longest = 240;

    public static IReadOnlyList<string> Take(ITempDataDictionary data) => data[nameof(Flash)] as string[] ?? [];

    internal static void Put(ITempDataDictionary data, IEnumerable<string> messages)
    {
        var lines = messages.Select(line => line.Length > Longest ? line[..Longest] + "…" : line).ToList();
        data[nameof(Flash)] =
            lines.Count > MostLines
                ? [.. lines.Take(MostLines - 1), $"And {lines.Count - MostLines + 1} more."]
                : lines.ToArray();
    }
}
