using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Solver.Core.Messages;

namespace Solver.Api.Common;

/// <summary>Describes messages for OpenAPI. They write their own JSON, so their type shows nothing.</summary>
internal sealed class MessageSchemas : IOpenApiSchemaTransformer
{
    public Task TransformAsync(
        OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        var type = context.JsonTypeInfo;
        if (type.Type == typeof(Message))
        {
            Describe(schema);
        }
        else if (type.Type == typeof(IReadOnlyList<Message>))
        {
            schema.Items = Describe(new OpenApiSchema());
        }
        else if (type.Type == typeof(ProblemDetails))
        {
            schema.Properties!["message"] = Describe(new() { Description = "The detail with a code and arguments." });
            schema.Properties["code"] = new OpenApiSchema
            {
                Type = JsonSchemaType.String | JsonSchemaType.Integer,
                Description = "A word for a fault that a client may act on, such as deadLink; or VROOM's number.",
            };
            schema.Properties["id"] = new OpenApiSchema
            {
                Type = JsonSchemaType.String,
                Description = "The job that stands although its upload was refused.",
            };
        }
        else if (type.Properties.Any(property => property.AssociatedParameter?.ParameterType == typeof(Message)))
        {
            RequireEnglishText(schema, type);
        }

        return Task.CompletedTask;
    }

    private static OpenApiSchema Describe(OpenApiSchema schema)
    {
        schema.Type = JsonSchemaType.Object;
        schema.Required = new HashSet<string> { "code", "arguments", "text" };
        schema.Properties = new Dictionary<string, IOpenApiSchema>
        {
            ["code"] = new OpenApiSchema { Type = JsonSchemaType.String, Description = "Names what is said." },
            ["arguments"] = new OpenApiSchema
            {
                Type = JsonSchemaType.Array,
                Items = new OpenApiSchema
                {
                    Type = JsonSchemaType.Number | JsonSchemaType.String | JsonSchemaType.Object,
                    AdditionalProperties = new OpenApiSchema(),
                },
                Description = "Each is a number, a text that is never translated, or another message.",
            },
            ["text"] = new OpenApiSchema { Type = JsonSchemaType.String, Description = "The message in English." },
        };
        return schema;
    }

    /// <summary>A message's English text is always sent beside it, but has no setter and so looks optional.</summary>
    private static void RequireEnglishText(OpenApiSchema schema, JsonTypeInfo type)
    {
        foreach (var text in type.Properties.Where(each => each.Set is null && each.PropertyType == typeof(string)))
        {
            schema.Required!.Add(text.Name);
            if (!text.IsGetNullable)
            {
                ((OpenApiSchema)schema.Properties![text.Name]).Type = JsonSchemaType.String;
            }
        }
    }
}
