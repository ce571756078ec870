using Microsoft.AspNetCore.Authorization;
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
                Description = "Finds the fastest delivery tours through cities of traffic lights.",
            };
            var basePath = context.ApplicationServices.GetRequiredService<ServiceOptions>().BasePath;
            document.Servers = basePath == "" ? [] : [new() { Url = basePath }];
            document.AddComponent<IOpenApiSecurityScheme>(KeyScheme, new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "The API key, if the server has one.",
            });
            return Task.CompletedTask;
        })
        .AddOperationTransformer((operation, context, _) =>
        {
            if (!context.Description.ActionDescriptor.EndpointMetadata.OfType<IAllowAnonymous>().Any())
            {
                operation.Security = [new() { [new OpenApiSecuritySchemeReference(KeyScheme, context.Document)] = [] }];
            }

            return Task.CompletedTask;
        });
}
