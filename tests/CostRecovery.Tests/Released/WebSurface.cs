using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace CostRecovery.Tests.Released;

/// <summary>What the server offers, in the form that <see cref="Surface"/> describes.</summary>
internal static partial class WebSurface
{
    public static IEnumerable<string> Routes(IServiceProvider services) =>
        services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>().SelectMany(RouteFacts);

    public static IEnumerable<string> Api(JsonNode document) =>
        from path in Members(document["paths"])
        from operation in Members(path.Value)
        let subject = $"{operation.Key.ToUpperInvariant()} {WithoutNames(path.Key)}"
        from fact in RequestFacts(subject, operation.Value!).Concat(ResponseFacts(subject, operation.Value!))
        select fact;

    public static IEnumerable<string> Health(JsonNode health) =>
        Members(health).Select(field => $"/health: gives {field.Key}, as {TypeOf(field.Value)}");

    private static string TypeOf(JsonNode? value) =>
        value?.GetValueKind().ToString() switch
        {
            null => "null",
            "True" or "False" => "boolean",
            var kind => kind.ToLowerInvariant(),
        };

    private static IEnumerable<string> RouteFacts(RouteEndpoint route)
    {
        var path = WithoutNames("/" + route.RoutePattern.RawText!.Trim('/'));
        var methods = route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? [];
        foreach (var method in methods.DefaultIfEmpty("GET"))
        {
            yield return $"{path}: {method}";
        }

        foreach (var handler in route.Metadata.GetMetadata<CompiledPageActionDescriptor>()?.HandlerMethods ?? [])
        {
            var method = handler.HttpMethod.ToUpperInvariant();
            yield return handler.Name is null ? $"{path}: {method}" : $"{path}: {method} ?handler={handler.Name}";
        }
    }

    private static List<string> RequestFacts(string subject, JsonNode operation)
    {
        List<string> facts = [$"{subject}: exists"];
        foreach (var parameter in Items(operation["parameters"]).Where(each => (string?)each["in"] != "path"))
        {
            var name = $"{parameter["in"]} {parameter["name"]}";
            facts.AddRange(InputFacts($"{subject} {name}", parameter["schema"]));
            if ((bool?)parameter["required"] == true)
            {
                facts.Add($"{subject}: requires {name}");
            }
        }

        var body = operation["requestBody"];
        if ((bool?)body?["required"] == true)
        {
            facts.Add($"{subject}: requires a body");
        }

        foreach (var (mediaType, content) in Members(body?["content"]))
        {
            facts.Add($"{subject}: takes {mediaType}");
            facts.AddRange(InputFacts($"{subject} body", content!["schema"]));
        }

        return facts;
    }

    private static List<string> ResponseFacts(string subject, JsonNode operation)
    {
        var facts = new List<string>();
        foreach (var (status, response) in Members(operation["responses"]).Where(each => each.Key.StartsWith('2')))
        {
            facts.Add($"{subject}: answers {status}");
            foreach (var (mediaType, content) in Members(response!["content"]))
            {
                facts.Add($"{subject}: answers {status} in {mediaType}");
                facts.AddRange(OutputFacts($"{subject} {status}", content!["schema"]));
            }
        }

        return facts;
    }

    /// <summary>An input may come to take more types and values, and never fewer.</summary>
    private static IEnumerable<string> InputFacts(string subject, JsonNode? root) =>
        from field in Fields(subject, root)
        let types = Items(field.Schema["type"]).Select(type => $"takes {type}")
        let choices = Items(field.Schema["enum"]).Select(choice => $"takes the value {choice}")
        let required = Items(field.Schema["required"]).Select(name => $"requires {name}")
        from fact in types.Concat(choices).Concat(required)
        select $"{field.Path}: {fact}";

    /// <summary>An output may come to have fewer types, and never more.</summary>
    private static IEnumerable<string> OutputFacts(string subject, JsonNode? root) =>
        from field in Fields(subject, root)
        let types = Items(field.Schema["type"]).Select(type => $"may be {type} {field.Schema["format"]}".TrimEnd())
        from fact in types.Prepend("is given")
        select $"{field.Path}: {fact}";

    /// <summary>A schema and all that it holds, by the path of each field. Schemas' own names play no part.</summary>
    private static IEnumerable<(string Path, JsonNode Schema)> Fields(string path, JsonNode? schema)
    {
        if (schema is not JsonObject)
        {
            return [];
        }

        if ((string?)schema["$ref"] is { } reference)
        {
            return Fields(path, schema.Root["components"]!["schemas"]![reference.Split('/')[^1]]);
        }

        var alternatives = Items(schema["oneOf"]).Concat(Items(schema["anyOf"])).Concat(Items(schema["allOf"]));
        return
        [
            (path, schema),
            .. alternatives.SelectMany(alternative => Fields(path, alternative)),
            .. Members(schema["properties"]).SelectMany(field => Fields($"{path}.{field.Key}", field.Value)),
            .. Fields($"{path}[]", schema["items"]),
            .. Fields($"{path}.*", schema["additionalProperties"]),
        ];
    }

    private static JsonObject Members(JsonNode? node) => node as JsonObject ?? [];

    /// <summary>OpenAPI writes a list of one as the item itself.</summary>
    private static IEnumerable<JsonNode> Items(JsonNode? node) =>
        node switch
        {
            null => [],
            JsonArray items => items.OfType<JsonNode>(),
            _ => [node],
        };

    /// <summary>No caller sees what a part of the path is called.</summary>
    private static string WithoutNames(string pattern) => ParameterName().Replace(pattern, "");

    [GeneratedRegex(@"(?<=\{\**)\w+")]
    private static partial Regex ParameterName();
}
