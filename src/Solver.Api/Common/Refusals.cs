using Microsoft.AspNetCore.Http;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Hosting;

namespace Solver.Api.Common;

/// <summary>Exceptions that reach the caller as problem details, with their status and message.</summary>
internal static class Refusals
{
    public static RefusalException BadRequest(Message why) => new(why, StatusCodes.Status400BadRequest);

    public static RefusalException NotFound(Message why) => new(why, StatusCodes.Status404NotFound);

    public static RefusalException Conflict(Message why) => new(why, StatusCodes.Status409Conflict);

    public static RefusalException TooLarge(Message why) => new(why, StatusCodes.Status413PayloadTooLarge);

    /// <summary>503 with <c>Retry-After</c>: the server has no room for the work now.</summary>
    public static RetryLaterException Busy(Message why, TimeSpan retryAfter) =>
        new(why, StatusCodes.Status503ServiceUnavailable, retryAfter);

    /// <summary>429 with <c>Retry-After</c>: this caller has asked for more than its share.</summary>
    public static RetryLaterException TooMany(Message why, TimeSpan retryAfter) =>
        new(why, StatusCodes.Status429TooManyRequests, retryAfter);

    public static RefusalException NoJob(Guid id) => NotFound(new Message("job.unknown", $"There is no job {id}."));

    public static RefusalException NoInput(Guid id, int number) =>
        NotFound(new Message("input.unknown", $"There is no input {number} in job {id}."));

    public static RefusalException NoTour(string name, long? time = null) =>
        NotFound(
            time is null
                ? new Message("input.noTourYet", $"{name} has no tour yet.")
                : new Message("input.noSuchTour", $"{name} has no tour of {time} s."));
}
