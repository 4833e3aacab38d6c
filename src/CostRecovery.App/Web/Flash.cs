using CostRecovery.BackOffice.Importing.Reading;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace CostRecovery.App.Web;

/// <summary>Messages for the next page shown. They travel in a cookie, so they are kept short.</summary>
internal static class Flash
{
    private const int MaxLines = 8;
    private const int MaxLength = 240;
    private const string SecretKey = "secret";

    public static IReadOnlyList<string> Take(ITempDataDictionary data) => data[nameof(Flash)] as string[] ?? [];

    public static void Put(ITempDataDictionary data, IEnumerable<string> messages)
    {
        var lines = messages
            .Select(RemedyWords.WithoutFlags)
            .Select(Prose.Of)
            .Select(line => line.Length > MaxLength ? line[..MaxLength] + "…" : line)
            .ToArray();
        if (lines.Length > MaxLines)
        {
            const int Kept = MaxLines - 1;
            lines = [.. lines[..Kept], $"And {lines.Length - Kept} more."];
        }

        data[nameof(Flash)] = lines;
    }

    public static string? TakeSecret(ITempDataDictionary data) => data[SecretKey] as string;

    public static void PutSecret(ITempDataDictionary data, string? secret) => data[SecretKey] = secret;
}
