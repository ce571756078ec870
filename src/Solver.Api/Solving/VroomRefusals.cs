using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Storage;
using Solver.Roads.Calls;

namespace Solver.Api.Solving;

/// <summary>Words the faults of a request to solve as VROOM's clients expect them.</summary>
internal static class VroomRefusals
{
    private const int InternalError = 1;
    private const int InputError = 2;
    private const int RoutingError = 3;

    /// <summary>VROOM's code for a refusal of this status.</summary>
    public static int CodeOf(int status) => status switch
    {
        < StatusCodes.Status500InternalServerError => InputError,
        StatusCodes.Status502BadGateway => RoutingError,
        _ => InternalError,
    };

    /// <param name="http">The request.</param>
    /// <param name="solve">Gives the answer, or throws.</param>
    /// <param name="codeOf">Gives the code that goes with a status.</param>
    public static async Task<IResult> AnswerAsync(HttpContext http, Func<Task<IResult>> solve, Func<int, int> codeOf)
    {
        JsonHttpResult<VroomError> Refuse(int status, Message why) =>
            TypedResults.Json(new VroomError(codeOf(status), why.Text) { ErrorMessage = why }, statusCode: status);

        try
        {
            return await solve();
        }
        catch (BadFileException bad)
        {
            return Refuse(StatusCodes.Status400BadRequest, bad.ReasonMessage);
        }
        catch (RoadServiceException failure)
        {
            return Refuse(StatusCodes.Status502BadGateway, Message.Of(failure));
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
}
