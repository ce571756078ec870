using System.Diagnostics;
using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Hosting;
using Solver.Api.Contracts;

namespace Solver.Api.Jobs;

/// <summary>
/// Turns a job's changes into events. It compares what the store says from moment to moment, so a stream sees the work
/// of every process, loses nothing when the broker does, and needs no cursor to start again.
/// </summary>
internal sealed class JobEvents(JobReader jobs, IHostApplicationLifetime lifetime)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    /// <summary>Proxies close a connection that stays silent much longer.</summary>
    private static readonly TimeSpan PingAfter = TimeSpan.FromSeconds(15);

    public async IAsyncEnumerable<SseItem<object>> FollowAsync(
        JobView job, [EnumeratorCancellation] CancellationToken cancellation)
    {
        yield return new(job, "job");
        var sincePing = Stopwatch.StartNew();
        while (job.EndedAt is null && !lifetime.ApplicationStopping.IsCancellationRequested)
        {
            await Task.Delay(Interval, cancellation);
            if (await jobs.FindAsync(job.Id, cancellation) is not { } next)
            {
                yield return new(new { job.Id }, "deleted");
                yield break;
            }

            var before = job.Inputs.ToDictionary(input => input.Number);
            foreach (var input in next.Inputs.Except(job.Inputs))
            {
                var known = before.GetValueOrDefault(input.Number)?.BestTime ?? long.MaxValue;
                foreach (var tour in await ToursSinceAsync(next, input, known, cancellation))
                {
                    yield return new(tour, "tour");
                }

                yield return new(input, "input");
            }

            var lostAnInput = before.Keys.Except(next.Inputs.Select(input => input.Number)).Any();
            if (lostAnInput || job != next with { SecondsLeft = job.SecondsLeft, Inputs = job.Inputs })
            {
                yield return new(next, "job");
            }

            if (sincePing.Elapsed > PingAfter)
            {
                sincePing.Restart();
                yield return new(new { next.SecondsLeft }, "ping");
            }

            job = next;
        }
    }

    private async Task<List<Improvement>> ToursSinceAsync(
        JobView job, InputView input, long knownTime, CancellationToken cancellation) => input.BestTime < knownTime
        ? await jobs.HistoryAsync(
            job,
            tour => tour.Input.Number == input.Number && tour.Time < knownTime && tour.Time >= input.BestTime,
            cancellation)
        : [];
}
