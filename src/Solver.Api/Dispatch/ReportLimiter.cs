using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Core.Messages;

namespace Solver.Api.Dispatch;

/// <summary>Bounds how often one input or van reports, so that a phone gone wild cannot hold up the store.</summary>
internal sealed class ReportLimiter : IDisposable
{
    public const int Burst = 60;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly PartitionedRateLimiter<object> _limiter = PartitionedRateLimiter.Create<object, object>(
        sender => RateLimitPartition.GetTokenBucketLimiter(
            sender, _ => new() { TokenLimit = Burst, TokensPerPeriod = 1, ReplenishmentPeriod = Interval }));

    /// <param name="sender">Any value that equals itself, such as an input's id.</param>
    /// <exception cref="BadHttpRequestException">It has had its share for now.</exception>
    public void Admit(object sender)
    {
        using var lease = _limiter.AttemptAcquire(sender);
        if (!lease.IsAcquired)
        {
            throw Refusals.TooMany(
                new Message("report.tooMany", "Too many reports have come. Try again in a few seconds."),
                Interval);
        }
    }

    public void Dispose() => _limiter.Dispose();
}
