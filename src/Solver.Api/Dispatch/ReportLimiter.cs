using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using Solver.Api.Common;

namespace Solver.Api.Dispatch;

/// <summary>Bounds how often one input takes reports, so that a phone gone wild cannot hold up the store.</summary>
internal sealed class ReportLimiter : IDisposable
{
    public const int Burst = 60;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly PartitionedRateLimiter<long> _limiter = PartitionedRateLimiter.Create<long, long>(
        input => RateLimitPartition.GetTokenBucketLimiter(
            input, _ => new() { TokenLimit = Burst, TokensPerPeriod = 1, ReplenishmentPeriod = Interval }));

    /// <exception cref="BadHttpRequestException">The input has had its share for now.</exception>
    public void Admit(long inputId)
    {
        using var lease = _limiter.AttemptAcquire(inputId);
        if (!lease.IsAcquired)
        {
            throw Refusals.TooMany("This round has had too many reports. Try again in a few seconds.", Interval);
        }
    }

    public void Dispose() => _limiter.Dispose();
}
