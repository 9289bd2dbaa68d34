using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Backstop.WebConsole;

/// <summary>The API's JSON, and its OpenAPI document.</summary>
internal static class ApiDescription
{
    private const string Bearer = "bearer";

    public static IServiceCollection AddApiDescription(this IServiceCollection services) => services
        .ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
        })
        .AddOutputCache()
        .AddOpenApi(document => document.AddDocumentTransformer(Introduce).AddSchemaTransformer(Explain).AddOperationTransformer(Tidy));

    public static RouteHandlerBuilder Describe(this RouteHandlerBuilder route, string tag, string summary) =>
        route.WithTags(tag).WithSummary(summary);

    public static RouteGroupBuilder WithProblems(this RouteGroupBuilder api)
    {
        foreach (var status in (int[])[400, 401, 403, 503])
        {
            api.WithMetadata(new ProducesResponseTypeMetadata(status, typeof(ProblemDetails), ["application/problem+json"]));
        }

        return api;
    }

    private static Task Introduce(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancel)
    {
        document.Info = new()
        {
            Title = "Backstop",
            Version = "1",
            Description = "The console's functions. Amounts are decimal strings of dollars. Errors are problem details with a reason.",
        };
        document.Servers = [new() { Url = "/" }];
        document.AddComponent(Bearer, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = Bearer });
        return Task.CompletedTask;
    }

    private static Task Tidy(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancel)
    {
        foreach (var parameter in operation.Parameters?.OfType<OpenApiParameter>().Where(each => each.In == ParameterLocation.Query) ?? [])
        {
            parameter.Name = JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!);
        }

        if (!context.Description.ActionDescriptor.EndpointMetadata.OfType<IAllowAnonymous>().Any())
        {
            operation.Security = [new() { [new(Bearer, context.Document)] = [] }];
        }

        return Task.CompletedTask;
    }

    // The generator cannot see through the kernel's converters.
    private static Task Explain(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancel)
    {
        Explain(schema, context.JsonTypeInfo.Type);

        // It would also write a comment's reference to another field as that field's C# signature.
        var property = context.JsonPropertyInfo?.AttributeProvider as MemberInfo;
        if ((property is null ? Hints.Of(context.JsonTypeInfo.Type) : Hints.Of(property)) is { } hint && hint.Contains('“'))
        {
            schema.Description = hint;
        }

        if (context.JsonTypeInfo.ElementType is { } element && IsOpaque(element) && schema.Items is null)
        {
            schema.Items = Explain(new(), element);
        }

        if (context.JsonTypeInfo.Type.IsSubclassOf(typeof(Command)))
        {
            schema.Required?.Remove(CommandKind.ByField);
        }

        return Task.CompletedTask;
    }

    private static bool IsOpaque(Type type) => type == typeof(Money) || type.IsEnum;

    private static OpenApiSchema Explain(OpenApiSchema schema, Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(Money))
        {
            (schema.Type, schema.Pattern) = (JsonSchemaType.String, @"^-?[0-9]+(\.[0-9]{1,2})?$");
        }
        else if (type.IsEnum && schema.Enum is null or [])
        {
            (schema.Type, schema.Enum) = (JsonSchemaType.String, [.. Enum.GetNames(type).Select(JsonNode (name) => name)]);
        }

        return schema;
    }
}
