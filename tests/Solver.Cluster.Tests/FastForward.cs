using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Messages;

namespace Solver.Cluster.Tests;

/// <summary>Lets a silence pass in a live cluster without sitting it out.</summary>
internal static class FastForward
{
    /// <summary>A scheduler takes a much longer leap for an outage, which it holds against nobody.</summary>
    private static readonly TimeSpan Step = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Moves the database's clock in steps until a condition holds. Each step is seen by the workers that live, so that
    /// only the dead are silent, and then by the scheduler.
    /// </summary>
    /// <param name="cluster">One from <see cref="LiveCluster.StartWithClockAsync"/>.</param>
    /// <param name="liveWorkers">How many of its workers still run.</param>
    /// <param name="condition">Asked after each step.</param>
    public static Task FastForwardAsync(this LiveCluster cluster, int liveWorkers, Func<Task<bool>> condition)
    {
        Task<double> CyclesAsync() => cluster.Api.MetricAsync("solver_scheduler_round_duration_seconds_count");
        Task<int> WorkersSeenSinceAsync(DateTime moment) =>
            cluster.Store.ReadAsync(db => db.Workers.CountAsync(worker => worker.SeenAt >= moment), Cancellation);

        return Wait.UntilAsync(async () =>
        {
            var now = await cluster.Clock.AdvanceAsync(Step);
            await Wait.ForAsync(() => WorkersSeenSinceAsync(now), seen => seen >= liveWorkers);
            var cycles = await CyclesAsync();
            await cluster.PublishAsync(new ThreadsFreed(Guid.Empty));
            await Wait.ForAsync(CyclesAsync, count => count > cycles);
            return await condition();
        });
    }
}
