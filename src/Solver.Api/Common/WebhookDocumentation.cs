using System.Net.Mime;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Common;

/// <summary>Lists a feature's events in the OpenAPI document, so that a receiver's types can be generated.</summary>
internal static class WebhookDocumentation
{
    public static IServiceCollection DescribeWebhook<TData>(
        this IServiceCollection services, string type, string summary) =>
        services.ConfigureAll<OpenApiOptions>(options => options.AddDocumentTransformer(
            async (document, context, cancellation) =>
            {
                var name = $"{typeof(TData).Name}Event";
                var schema = await context.GetOrCreateSchemaAsync(typeof(WebhookEvent<TData>), null, cancellation);
                document.AddComponent<IOpenApiSchema>(name, schema);
                var body = new OpenApiMediaType { Schema = new OpenApiSchemaReference(name, document) };
                var call = new OpenApiOperation
                {
                    Summary = summary,
                    RequestBody = new OpenApiRequestBody
                    {
                        Required = true,
                        Content = new Dictionary<string, OpenApiMediaType> { [MediaTypeNames.Application.Json] = body },
                    },
                    Responses = new() { ["2XX"] = new OpenApiResponse { Description = "The call is accepted." } },
                };
                document.Webhooks ??= new Dictionary<string, IOpenApiPathItem>();
                document.Webhooks[type] = new OpenApiPathItem { Operations = new() { [HttpMethod.Post] = call } };
            }));
}
