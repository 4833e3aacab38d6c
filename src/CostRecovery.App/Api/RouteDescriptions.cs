using System.Text.Json.Nodes;
using CostRecovery.BackOffice.Importing;
using Microsoft.OpenApi;

namespace CostRecovery.App.Api;

/// <summary>Tells OpenAPI of the bodies and query values that a route reads for itself.</summary>
internal static class RouteDescriptions
{
    /// <summary>Describes a body from the columns that check it.</summary>
    /// <param name="supplied">Required columns that the server fills in if they are left out.</param>
    public static RouteHandlerBuilder Takes(
        this RouteHandlerBuilder route,
        IReadOnlyList<Column> columns,
        params string[] supplied
    ) => route.Takes(() => ObjectOf(columns, supplied));

    /// <summary>The same, with one field that is a list of objects.</summary>
    public static RouteHandlerBuilder Takes(
        this RouteHandlerBuilder route,
        IReadOnlyList<Column> columns,
        (string Name, IReadOnlyList<Column> Columns) list
    ) =>
        route.Takes(() =>
        {
            var schema = ObjectOf(columns, []);
            schema.Properties![list.Name] = new OpenApiSchema
            {
                Type = JsonSchemaType.Array,
                Items = ObjectOf(list.Columns, []),
            };
            return schema;
        });

    /// <summary>Describes the query values that make up the request's filter.</summary>
    public static RouteHandlerBuilder FiltersBy(this RouteHandlerBuilder route, params string[] names) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                operation.Parameters = [.. operation.Parameters ?? [], .. names.Select(QueryParameter)];
                return Task.CompletedTask;
            }
        );

    private static RouteHandlerBuilder Takes(this RouteHandlerBuilder route, Func<OpenApiSchema> schema) =>
        route
            .ProducesProblem(StatusCodes.Status409Conflict)
            .AddOpenApiOperationTransformer(
                (operation, _, _) =>
                {
                    operation.RequestBody = new OpenApiRequestBody
                    {
                        Required = true,
                        Content = new Dictionary<string, OpenApiMediaType>
                        {
                            ["application/json"] = new() { Schema = schema() },
                        },
                    };
                    return Task.CompletedTask;
                }
            );

    private static OpenApiParameter QueryParameter(string name) =>
        new()
        {
            Name = name,
            In = ParameterLocation.Query,
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
        };

    private static OpenApiSchema ObjectOf(IReadOnlyList<Column> columns, string[] supplied)
    {
        var required = columns.Where(column => !column.IsOptional).Select(column => column.Name);
        return new()
        {
            Type = JsonSchemaType.Object,
            AdditionalPropertiesAllowed = false,
            Required = required.Except(supplied).ToHashSet(),
            Properties = columns.ToDictionary(column => column.Name, SchemaOf),
        };
    }

    private static string Example(ValueKind kind) =>
        kind switch
        {
            ValueKind.Month => ". Like 2001-07",
            ValueKind.Time => ". Like 2001-07-31T14:05, in Pacific time unless it has an offset",
            _ => "",
        };

    private static IOpenApiSchema SchemaOf(Column column) =>
        new OpenApiSchema
        {
            Type = column.Kind is ValueKind.Money or ValueKind.Number
                ? JsonSchemaType.Number | JsonSchemaType.String
                : JsonSchemaType.String,
            Format = column.Kind == ValueKind.Date ? "date" : null,
            Description = column.Help + Example(column.Kind),
            Enum = column.Choices.Count == 0 ? null : [.. column.Choices.Select(choice => (JsonNode)choice)],
        };
}
