using System.ComponentModel;
using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Storage;

namespace Solver.Api.Rounds;

/// <summary>The route that VROOM's clients can be pointed at: a round goes in, and its solution comes back.</summary>
internal static class SolveRoute
{
    private const string Json = MediaTypeNames.Application.Json;
    private const int InternalError = 1;
    private const int InputError = 2;

    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(5);

    public static void MapSolveRoute(this IEndpointRouteBuilder app) =>
        app.MapPost("/api/solve", SolveAsync).WithTags("Rounds").WithName("solveRound")
            .WithSummary("Solve one round, in VROOM's formats")
            .WithDescription("The answer comes after the time, or with a proof. Nothing is kept.")
            .Produces<object>(contentType: Json)
            .Produces<VroomError>(StatusCodes.Status400BadRequest)
            .Produces<VroomError>(StatusCodes.Status413PayloadTooLarge)
            .Produces<VroomError>(StatusCodes.Status503ServiceUnavailable)
            .AddOpenApiOperationTransformer((operation, _, _) =>
            {
                var round = new OpenApiMediaType { Schema = new OpenApiSchema { Type = JsonSchemaType.Object } };
                var content = new Dictionary<string, OpenApiMediaType> { [Json] = round };
                operation.RequestBody = new OpenApiRequestBody { Required = true, Content = content };
                return Task.CompletedTask;
            });

    private static async Task<IResult> SolveAsync(
        HttpContext http,
        Limits limits,
        RoundRequests requests,
        [Description("From the start of this request to the answer, such as 500ms or 1m; 5s if left out.")]
        string? time)
    {
        try
        {
            var duration = time is null ? DefaultTime : limits.ParseTime(time);
            var (solution, lowerBound) = await requests.SolveAsync(http, duration);
            using var text = new MemoryStream();
            RoundSolutionWriter.WriteWithBound(text, solution, lowerBound);
            return TypedResults.Bytes(text.ToArray(), Json);
        }
        catch (BadFileException bad)
        {
            return Refuse(StatusCodes.Status400BadRequest, bad.ReasonMessage);
        }
        catch (OutOfMemoryException)
        {
            var refusal = MemoryGate.RanOut();
            RetryAfterHeader.Set(http.Response, refusal);
            return Refuse(refusal.StatusCode, Message.Of(refusal));
        }
        catch (Exception error) when (error.IsOutage())
        {
            RetryAfterHeader.Set(http.Response, error);
            return Refuse(StatusCodes.Status503ServiceUnavailable, ProblemAnswers.CauseOfOutage(error));
        }
        catch (IOException error)
        {
            RetryAfterHeader.Set(http.Response, error);
            var status = (error as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status400BadRequest;
            return Refuse(status, ProblemAnswers.CauseOf(error));
        }
    }

    private static JsonHttpResult<VroomError> Refuse(int status, Message why)
    {
        var code = status < StatusCodes.Status500InternalServerError ? InputError : InternalError;
        return TypedResults.Json(new VroomError(code, why.Text) { ErrorMessage = why }, statusCode: status);
    }
}
