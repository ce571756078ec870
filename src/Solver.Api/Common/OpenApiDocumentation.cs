using System.Net.Mime;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Solver.Jobs;

namespace Solver.Api.Common;

/// <summary>What the OpenAPI document cannot learn from the routes themselves.</summary>
internal static class OpenApiDocumentation
{
    private const string KeyScheme = "apiKey";

    public static void Describe(this OpenApiOptions options) => options
        .AddDocumentTransformer((document, context, _) =>
        {
            document.Info = new()
            {
                Title = "Solver",
                Version = "v1",
                Description = "Plans delivery routes when travel times change with the time of departure.",
            };
            var basePath = context.ApplicationServices.GetRequiredService<ServiceOptions>().BasePath;
            document.Servers = basePath == "" ? [] : [new() { Url = basePath }];
            document.AddComponent<IOpenApiSecurityScheme>(KeyScheme, new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "The main API key or a named one, if the server has a key.",
            });
            return Task.CompletedTask;
        })
        .AddSchemaTransformer<MessageSchemas>()
        .AddSchemaTransformer((schema, context, _) =>
        {
            // The framework gives an enum no type. It also lets null into the shared schema if one field allows null.
            if (schema.Enum is { Count: > 0 } values && context.JsonTypeInfo.Kind == JsonTypeInfoKind.None)
            {
                schema.Enum = [.. values.Where(value => value is not null)];
                schema.Type = JsonSchemaType.String;
            }

            return Task.CompletedTask;
        })
        .AddOperationTransformer((operation, context, _) =>
        {
            if (!context.Description.ActionDescriptor.EndpointMetadata.OfType<IAllowAnonymous>().Any())
            {
                operation.Security = [new() { [new OpenApiSecuritySchemeReference(KeyScheme, context.Document)] = [] }];
                AddProblem(operation, context, "401", "The API key is missing or wrong.");
                AddProblem(operation, context, "403", "The key may not do this, or the page's origin is not allowed.");
            }

            AddProblem(operation, context, "default", "Any other error, such as 503 while the database is away.");
            return Task.CompletedTask;
        });

    private static void AddProblem(
        OpenApiOperation operation, OpenApiOperationTransformerContext context, string status, string description)
    {
        var problem = new OpenApiSchemaReference(nameof(ProblemDetails), context.Document);
        var content = new Dictionary<string, OpenApiMediaType>
        {
            [MediaTypeNames.Application.ProblemJson] = new() { Schema = problem },
        };
        operation.Responses!.TryAdd(status, new OpenApiResponse { Description = description, Content = content });
    }
}
