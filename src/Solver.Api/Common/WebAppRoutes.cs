using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs;

namespace Solver.Api.Common;

/// <summary>What all routes have in common that only the web app needs.</summary>
internal static class WebAppRoutes
{
    private const string Tag = "Web app";

    /// <summary>A group under <c>/api</c> for such routes.</summary>
    public static RouteGroupBuilder MapWebAppGroup(this IEndpointRouteBuilder app) => app.MapGroup("/api")
        .WithTags(Tag)
        .Compress()
        .AnswerFault<BadFileException>(StatusCodes.Status422UnprocessableEntity);

    /// <summary>Has a group's answers compressed, since browsers and phones fetch them again and again.</summary>
    public static RouteGroupBuilder Compress(this RouteGroupBuilder group) => group.WithMetadata(new Compressed());

    public static bool IsCompressed(Endpoint? endpoint) => endpoint?.Metadata.GetMetadata<Compressed>() is not null;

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
                return ProblemAnswers.Of(status, Message.Of(fault), extensions);
            }
        });

    private sealed class Compressed;
}
