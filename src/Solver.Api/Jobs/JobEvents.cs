using System.Diagnostics;
using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Hosting;
using Solver.Api.Contracts;
using Solver.Core.Problems;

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
        JobSighting seen, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var job = seen.View;
        yield return new(job, "job");
        var sincePing = Stopwatch.StartNew();
        while (job.EndedAt is null && !lifetime.ApplicationStopping.IsCancellationRequested)
        {
            await Task.Delay(Interval, cancellation);
            if (await jobs.FindAsync(job.Id, cancellation) is not { View: var next } sighting)
            {
                yield return new(new { job.Id }, "deleted");
                yield break;
            }

            var before = job.Inputs.ToDictionary(input => input.Number);
            foreach (var input in next.Inputs.Except(job.Inputs))
            {
                var known = BestOf(before.GetValueOrDefault(input.Number));
                foreach (var tour in await ToursSinceAsync(next, input, known, cancellation))
                {
                    yield return new(tour, "tour");
                }

                yield return new(input, "input");
            }

            foreach (var passed in await jobs.StatesBetweenAsync(seen, sighting, cancellation))
            {
                yield return new(next with { State = passed.State, EndedAt = passed.EndedAt }, "job");
            }

            if (seen.StateChanges != sighting.StateChanges || HasChanged(job, next))
            {
                yield return new(next, "job");
            }

            if (sincePing.Elapsed > PingAfter)
            {
                sincePing.Restart();
                yield return new(new { next.SecondsLeft }, "ping");
            }

            job = next;
            seen = sighting;
        }
    }

    /// <summary>Apart from the clock, and from what the events of single inputs tell.</summary>
    private static bool HasChanged(JobView job, JobView next) =>
        job.Inputs.ExceptBy(next.Inputs.Select(input => input.Number), input => input.Number).Any()
        || !job.SetAside.SequenceEqual(next.SetAside)
        || job != next with
        {
            SecondsLeft = job.SecondsLeft,
            Labels = job.Labels,
            Inputs = job.Inputs,
            SetAside = job.SetAside,
            Pauses = job.Pauses,
        };

    private static Score BestOf(InputView? input) =>
        Score.Of(input?.Unassigned, input?.BestTime, input?.BestDriving, input?.BestSortKey) ?? Score.Worst;

    /// <summary>The input's improvements on a known score, up to the best that it shows.</summary>
    private async Task<IEnumerable<Improvement>> ToursSinceAsync(
        JobView job, InputView input, Score known, CancellationToken cancellation)
    {
        var best = BestOf(input);
        if (best >= known)
        {
            return [];
        }

        var history = await jobs.HistoryAsync(job, tour => tour.Input.Number == input.Number, cancellation);
        return history.Where(tour => JobReader.ScoreOf(tour) < known && JobReader.ScoreOf(tour) >= best);
    }
}
