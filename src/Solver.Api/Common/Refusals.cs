using Microsoft.AspNetCore.Http;
using Solver.Jobs.Hosting;

namespace Solver.Api.Common;

/// <summary>Exceptions that reach the caller as problem details, with their status and message.</summary>
internal static class Refusals
{
    public static BadHttpRequestException BadRequest(string why) => new(why);

    public static BadHttpRequestException NotFound(string why) => new(why, StatusCodes.Status404NotFound);

    public static BadHttpRequestException TooLarge(string why) => new(why, StatusCodes.Status413PayloadTooLarge);

    /// <summary>503 with <c>Retry-After</c>: the server has no room for the work now.</summary>
    public static RetryLaterException Busy(string why, TimeSpan retryAfter) =>
        new(why, StatusCodes.Status503ServiceUnavailable, retryAfter);

    /// <summary>429 with <c>Retry-After</c>: this caller has asked for more than its share.</summary>
    public static RetryLaterException TooMany(string why, TimeSpan retryAfter) =>
        new(why, StatusCodes.Status429TooManyRequests, retryAfter);

    public static BadHttpRequestException NoJob(Guid id) => NotFound($"There is no job {id}.");

    public static BadHttpRequestException NoInput(Guid id, int number) =>
        NotFound($"There is no input {number} in job {id}.");

    public static BadHttpRequestException NoGrid() => NotFound("This input is a round, and has no grid.");

    public static BadHttpRequestException NoTour(string name, long? time = null) =>
        NotFound(time is null ? $"{name} has no tour yet." : $"{name} has no tour of {time} s.");
}
