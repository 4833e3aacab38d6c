using System.Text.Json;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Api;

internal static class JsonBody
{
    public const string KeyHeader = "Idempotency-Key";

    private const int LongestKey = 200;

    /// <summary>
    /// A JSON object as a filled-in form. Numbers keep their digits, and never pass through floating point.
    /// </summary>
    public static async Task<Submission> ReadAsync(
        this HttpRequest request,
        Actor sender,
        IReadOnlyList<Column> columns,
        string? key = null
    )
    {
        if (key is { Length: 0 or > LongestKey })
        {
            throw new RefusedException($"The {KeyHeader} must have 1 to {LongestKey} characters.");
        }

        var texts = await request.ReadObjectAsync(field => [(field.Name, Text(field, columns))]);
        return new Submission(sender, texts, key) { IsAttended = false };
    }

    public static async Task<Dictionary<string, string>> ReadObjectAsync(
        this HttpRequest request,
        Func<JsonProperty, IEnumerable<(string Name, string Text)>> read
    )
    {
        try
        {
            using var body = await JsonDocument.ParseAsync(
                request.Body,
                new JsonDocumentOptions { AllowDuplicateProperties = false }
            );
            return body.RootElement.EnumerateObject().SelectMany(read).ToDictionary();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new RefusedException($"The body is not one JSON object of the form described: {error.Message}");
        }
    }

    public static string Text(JsonProperty field, IReadOnlyList<Column> columns)
    {
        // A misspelt optional field would otherwise be taken as blank without a word.
        if (columns.All(column => column.Name != field.Name))
        {
            var names = string.Join(", ", columns.Select(column => column.Name));
            throw TypedValues.Mistake(field.Name, $"is not one of {names}");
        }

        return field.Value.ValueKind switch
        {
            JsonValueKind.String => field.Value.GetString()!,
            JsonValueKind.Number => field.Value.GetRawText(),
            JsonValueKind.True => "yes",
            JsonValueKind.False => "no",
            JsonValueKind.Null => "",
            _ => throw TypedValues.Mistake(field.Name, "must be a string, a number, a boolean or null"),
        };
    }
}
