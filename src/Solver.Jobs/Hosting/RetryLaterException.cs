using Solver.Core.Messages;

namespace Solver.Jobs.Hosting;

/// <summary>Refuses a request that may succeed later. The answer says when, in <c>Retry-After</c>.</summary>
public sealed class RetryLaterException(Message why, int statusCode, TimeSpan retryAfter)
    : RefusalException(why, statusCode)
{
    public TimeSpan RetryAfter { get; } = retryAfter;
}
