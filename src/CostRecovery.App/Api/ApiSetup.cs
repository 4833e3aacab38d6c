using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Importing;
using Microsoft.OpenApi;

namespace CostRecovery.App.Api;

/// <summary>The JSON API's conventions, and its description at /openapi/v1.json.</summary>
internal static class ApiSetup
{
    private const string Scheme = "token";

    public static IServiceCollection AddApi(this IServiceCollection services) =>
        services
            .ConfigureHttpJsonOptions(json =>
                (json.SerializerOptions.PropertyNamingPolicy, json.SerializerOptions.NumberHandling) = (
                    JsonNamingPolicy.SnakeCaseLower,
                    JsonNumberHandling.Strict
                )
            )
            .AddOpenApi(api =>
                api.AddDocumentTransformer(
                        (document, _, _) =>
                        {
                            document.Info = new OpenApiInfo
                            {
                                Title = "CostRecovery",
                                Version = "1",
                                Description =
                                    "Amounts are exact decimals: read them as such, not as binary floating point. A refusal is an RFC 9457 problem document, whose errors name each field.",
                            };
                            (document.Components ??= new()).SecuritySchemes = new Dictionary<
                                string,
                                IOpenApiSecurityScheme
                            >
                            {
                                [Scheme] = new OpenApiSecurityScheme
                                {
                                    Type = SecuritySchemeType.Http,
                                    Scheme = "bearer",
                                    Description = "A token from your account's page",
                                },
                            };
                            document.Security = [new() { [new OpenApiSecuritySchemeReference(Scheme, document)] = [] }];
                            return Task.CompletedTask;
                        }
                    )
                    .AddSchemaTransformer(
                        (schema, context, _) =>
                        {
                            schema.Format =
                                (Nullable.GetUnderlyingType(context.JsonTypeInfo.Type) ?? context.JsonTypeInfo.Type)
                                == typeof(decimal)
                                    ? "decimal"
                                    : schema.Format;
                            return Task.CompletedTask;
                        }
                    )
                    .AddOperationTransformer(
                        (operation, context, _) =>
                        {
                            operation.Description =
                                $"For: {context.Description.ActionDescriptor.EndpointMetadata.OfType<AllowAttribute>().Last().Roles!.Replace(",", ", ", StringComparison.Ordinal)}.";
                            return Task.CompletedTask;
                        }
                    )
            );

    public static void MapApi(this WebApplication app)
    {
        app.MapOpenApi().AllowAnonymous();
        var api = app.MapGroup("/api")
            .ProducesProblem(StatusCodes.Status401Unauthorized)
            .ProducesProblem(StatusCodes.Status403Forbidden)
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesValidationProblem(StatusCodes.Status422UnprocessableEntity);
        ClaimsApi.Map(api.MapGroup("/claims").WithTags("Claims"));
        BidsApi.Map(api.MapGroup("/bids").WithTags("Bids"));
        BooksApi.Map(api);
    }

    /// <summary>Describes a body from the columns that check it.</summary>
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

    /// <summary>Describes the query values that <see cref="RequestValues.Filter"/> reads.</summary>
    public static RouteHandlerBuilder FiltersBy(this RouteHandlerBuilder route, params string[] names) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                operation.Parameters =
                [
                    .. operation.Parameters ?? [],
                    .. names.Select(name => new OpenApiParameter
                    {
                        Name = name,
                        In = ParameterLocation.Query,
                        Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                    }),
                ];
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

    private static OpenApiSchema ObjectOf(IReadOnlyList<Column> columns, string[] supplied) =>
        new()
        {
            Type = JsonSchemaType.Object,
            AdditionalPropertiesAllowed = false,
            Required = columns
                .Where(column => !column.IsOptional)
                .Select(column => column.Name)
                .Except(supplied)
                .ToHashSet(),
            Properties = columns.ToDictionary(column => column.Name, SchemaOf),
        };

    private static IOpenApiSchema SchemaOf(Column column) =>
        new OpenApiSchema
        {
            Type = column.Kind is ValueKind.Money or ValueKind.Number
                ? JsonSchemaType.Number | JsonSchemaType.String
                : JsonSchemaType.String,
            Format = column.Kind == ValueKind.Date ? "date" : null,
            Description =
                column.Help
                + column.Kind switch
                {
                    ValueKind.Month => ". Like 2001-07",
                    ValueKind.Time => ". Like 2001-07-31T14:05, in Pacific time unless it has an offset",
                    _ => "",
                },
            Enum = column.Choices.Count == 0 ? null : [.. column.Choices.Select(choice => (JsonNode)choice)],
        };
}
