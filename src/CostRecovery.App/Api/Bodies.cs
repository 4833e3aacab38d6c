using System.Text.Json;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Api;

internal static class Bodies
{
    public const string KeyHeader = "Idempotency-Key";

    private const int LongestKey = 200;

    /// <summary>A JSON object as a filled-in form. Numbers keep their digits, and never pass through floating point.</summary>
    public static async Task<Submission> ReadAsync(this HttpRequest request, Actor sender, IReadOnlyList<Column> columns, string? key = null)
    {
        if (key is { Length: 0 or > LongestKey })
        {
            throw new RefusedException($"The {KeyHeader} must have 1 to {LongestKey} characters.");
        }

        try
        {
            using var body = await JsonDocument.ParseAsync(request.Body, new JsonDocumentOptions { AllowDuplicateProperties = false });
            return new Submission(sender, body.RootElement.EnumerateObject().ToDictionary(field => field.Name, field => Text(field, columns)), key);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new RefusedException($"The body is not one JSON object: {error.Message}");
        }
    }

    // A misspelt optional field would otherwise be taken as blank without a word.
    private static string Text(JsonProperty field, IReadOnlyList<Column> columns) => columns.All(column => column.Name != field.Name)
        ? throw TypedValues.Mistake(field.Name, $"is not one of {string.Join(", ", columns.Select(column => column.Name))}")
        : field.Value.ValueKind switch
        {
            JsonValueKind.String => field.Value.GetString()!,
            JsonValueKind.Number => field.Value.GetRawText(),
            JsonValueKind.Null => "",
            _ => throw TypedValues.Mistake(field.Name, "must be a string, a number or null"),
        };
}
