using Microsoft.AspNetCore.Http;

namespace Solver.Jobs.Hosting;

/// <summary>Refuses a request that may succeed later. The answer says when, in <c>Retry-After</c>.</summary>
public sealed class RetryLaterException(string why, int statusCode, TimeSpan retryAfter)
    : BadHttpRequestException(why, statusCode)
{
    public TimeSpan RetryAfter { get; } = retryAfter;
}
