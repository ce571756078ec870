using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Jobs.Hosting;

namespace Solver.Api.Common;

/// <summary>
/// Shares a part of this process's memory among the requests that hold a whole file in it. Each says what it will need
/// before it takes it, and is refused at once if that is not free. Nothing queues, since a queue would hold the files.
/// </summary>
/// <param name="budgetBytes">The memory of the whole process.</param>
internal sealed class MemoryGate(long budgetBytes)
{
    /// <summary>About how fast requests get through their memory, which says when to try again.</summary>
    private const double BytesPerSecond = 100e6;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    private readonly Lock _lock = new();
    private long _chargedBytes;

    /// <summary>For all requests together: what a worker in the same process does not plan with.</summary>
    public long SharedBytes { get; } =
        budgetBytes - new MemoryPlan(budgetBytes).CacheBytes - new MemoryPlan(budgetBytes).PassBytes;

    /// <summary>For one request. One that needs more than is shared runs beside small ones only.</summary>
    public long LargestBytes { get; } = budgetBytes / 10 * 6;

    public long ChargedBytes => Volatile.Read(ref _chargedBytes);

    /// <summary>Two such charges never fit together, and one leaves room for everyday sheets.</summary>
    private long LargestCharge => SharedBytes / 5 * 4;

    /// <summary>The answer to a request that was admitted, and found that other work had taken the memory.</summary>
    public static RetryLaterException RanOut() => NotFree(LongestWait);

    /// <summary>A lease that holds nothing yet.</summary>
    public Lease Open() => new(this);

    private static RetryLaterException NotFree(TimeSpan wait) =>
        Refusals.Busy(
            new Message(
                "server.memoryTaken", "The server's memory is taken by other requests. Try again in a few seconds."),
            wait);

    /// <summary>One request's share, until it is disposed.</summary>
    internal sealed class Lease(MemoryGate gate) : IDisposable
    {
        private long _charge;

        /// <summary>Sets how much the request holds, in all.</summary>
        /// <exception cref="Microsoft.AspNetCore.Http.BadHttpRequestException">
        /// 413 if that can never be had, or 503 if it cannot now.
        /// </exception>
        public void Need(long bytes)
        {
            if (bytes > gate.LargestBytes)
            {
                throw Refusals.TooLarge(
                    new Message(
                        "request.needsTooMuchMemory",
                        $"This request needs about {Megabytes(bytes)} of memory, "
                        + $"and the server has {Megabytes(gate.LargestBytes)} for one. "
                        + $"Send less, or give the server more memory."));
            }

            var charge = Math.Min(bytes, gate.LargestCharge);
            lock (gate._lock)
            {
                // A refused request gives up its share in the same step, so that of several rivals the last one fits.
                var others = gate._chargedBytes - _charge;
                var fits = others + charge <= gate.SharedBytes;
                _charge = fits ? charge : 0;
                gate._chargedBytes = others + _charge;
                if (!fits)
                {
                    throw NotFree(TimeSpan.FromSeconds(Math.Min(others / BytesPerSecond, LongestWait.TotalSeconds)));
                }
            }
        }

        public void Dispose() => Need(0);

        private static string Megabytes(long bytes) => ByteSize.Format((bytes + 999_999) / 1_000_000 * 1_000_000);
    }
}
