using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Solver.Core.Formats;

namespace Solver.Api.Common;

/// <summary>What all routes have in common that only the web app needs.</summary>
internal static class WebAppRoutes
{
    private const string Tag = "Web app";

    /// <summary>A group under <c>/api</c> for such routes.</summary>
    public static RouteGroupBuilder MapWebAppGroup(this IEndpointRouteBuilder app) => app.MapGroup("/api")
        .WithTags(Tag)
        .AnswerFault<BadFileException>(StatusCodes.Status422UnprocessableEntity);

    public static bool Include(Endpoint? endpoint) =>
        endpoint?.Metadata.GetMetadata<TagsAttribute>()?.Tags.Contains(Tag) == true;

    /// <summary>Answers a fault of the group's routes with problem details.</summary>
    /// <param name="group">The routes.</param>
    /// <param name="status">The answer's status.</param>
    /// <param name="code">
    /// Names the fault. A proxy may send any status, so only a code makes a phone give up a report or its link.
    /// </param>
    public static RouteGroupBuilder AnswerFault<TFault>(this RouteGroupBuilder group, int status, string? code = null)
        where TFault : Exception =>
        group.AddEndpointFilter(async (context, next) =>
        {
            try
            {
                return await next(context);
            }
            catch (TFault fault)
            {
                KeyValuePair<string, object?>[] extensions = code is null ? [] : [new("code", code)];
                return TypedResults.Problem(fault.Message, statusCode: status, extensions: extensions);
            }
        });
}
