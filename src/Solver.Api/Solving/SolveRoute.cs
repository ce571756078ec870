using System.ComponentModel;
using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Jobs.Access;

namespace Solver.Api.Solving;

/// <summary>A problem goes in, with the meaning that it has as a file, and its solution comes back.</summary>
internal static class SolveRoute
{
    private const string Json = MediaTypeNames.Application.Json;

    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(5);

    public static void MapSolveRoute(this IEndpointRouteBuilder app) =>
        app.MapPost("/api/solve", SolveAsync).WithTags("Rounds").WithName("solveRound")
            .WithSummary("Solve one round or fleet, in VROOM's formats")
            .WithDescription("The answer comes after the time, or with a proof. Nothing is kept.")
            .OpenToAllowedOrigins()
            .Produces<object>(contentType: Json)
            .Produces<VroomError>(StatusCodes.Status400BadRequest)
            .Produces<VroomError>(StatusCodes.Status413PayloadTooLarge)
            .Produces<VroomError>(StatusCodes.Status503ServiceUnavailable)
            .AddOpenApiOperationTransformer((operation, _, _) =>
            {
                var problem = new OpenApiMediaType { Schema = new OpenApiSchema { Type = JsonSchemaType.Object } };
                var content = new Dictionary<string, OpenApiMediaType> { [Json] = problem };
                operation.RequestBody = new OpenApiRequestBody { Required = true, Content = content };
                return Task.CompletedTask;
            });

    private static Task<IResult> SolveAsync(
        HttpContext http,
        Limits limits,
        SolveRequests requests,
        [Description("From the start of this request to the answer, such as 500ms or 1m; 5s if left out.")]
        string? time)
    {
        return VroomRefusals.AnswerAsync(http, AnswerAsync, VroomRefusals.CodeOf);

        Task<IResult> AnswerAsync()
        {
            var allowed = time is null ? DefaultTime : limits.ParseTime(time);
            return requests.SolveAsync(http, allowed, body => new(Read(body), allowed));
        }

        Problem Read(ArraySegment<byte> body) =>
            FileKinds.ReadProblem(PostedProblem.StreamOf(body), PostedProblem.Name, cancellation: http.RequestAborted);
    }
}
