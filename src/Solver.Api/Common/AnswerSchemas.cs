using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Solver.Api.Common;

/// <summary>
/// Marks every field of an answer as required, since the server writes them all, even those that are null. A schema
/// that requests share keeps its optional fields.
/// </summary>
internal sealed class AnswerSchemas : IOpenApiDocumentTransformer
{
    public Task TransformAsync(
        OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellationToken)
    {
        var schemas = document.Components!.Schemas!;
        var bodies = document.Paths.Values.SelectMany(path => path.Operations!.Values)
            .SelectMany(operation => operation.RequestBody?.Content?.Values ?? []);
        HashSet<string> inRequests = [];
        foreach (var body in bodies)
        {
            Collect(body.Schema, schemas, inRequests);
        }

        foreach (var (_, schema) in schemas.Where(each => !inRequests.Contains(each.Key) && !OmitsFields(each.Key)))
        {
            RequireAll(schema);
        }

        return Task.CompletedTask;
    }

    /// <summary>These formats are not ours, and leave out what is null.</summary>
    private static bool OmitsFields(string name) =>
        name == nameof(ProblemDetails) || name.StartsWith(nameof(Vroom), StringComparison.Ordinal);

    private static void RequireAll(IOpenApiSchema schema)
    {
        if (schema is OpenApiSchema { Properties: { Count: > 0 } properties } own)
        {
            own.Required = new HashSet<string>(properties.Keys);
        }
    }

    /// <summary>Adds the names of the schemas that one refers to, however indirectly.</summary>
    private static void Collect(
        IOpenApiSchema? schema, IDictionary<string, IOpenApiSchema> schemas, HashSet<string> names)
    {
        if (schema is OpenApiSchemaReference { Reference.Id: { } name })
        {
            Collect(names.Add(name) ? schemas[name] : null, schemas, names);
        }
        else if (schema is not null)
        {
            IOpenApiSchema?[] parts =
            [
                schema.Items, schema.AdditionalProperties,
                .. schema.Properties?.Values ?? [], .. schema.OneOf ?? [], .. schema.AnyOf ?? [],
            ];
            Array.ForEach(parts, part => Collect(part, schemas, names));
        }
    }
}
