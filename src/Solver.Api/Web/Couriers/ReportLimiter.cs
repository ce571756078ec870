using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Solver.Api.Web.Couriers;

/// <summary>Bounds how often one input's progress is changed, since each change of a round costs a search.</summary>
internal sealed class ReportLimiter : IDisposable
{
    public const int Burst = 20;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    private readonly PartitionedRateLimiter<long> _limiter = PartitionedRateLimiter.Create<long, long>(
        input => RateLimitPartition.GetTokenBucketLimiter(
            input, _ => new() { TokenLimit = Burst, TokensPerPeriod = 1, ReplenishmentPeriod = Interval }));

    /// <exception cref="BadHttpRequestException">The input has had its share for now.</exception>
    public void Admit(long inputId)
    {
        using var lease = _limiter.AttemptAcquire(inputId);
        if (!lease.IsAcquired)
        {
            throw new BadHttpRequestException(
                "This round has had too many reports. Try again in a few seconds.",
                StatusCodes.Status429TooManyRequests);
        }
    }

    public void Dispose() => _limiter.Dispose();
}
