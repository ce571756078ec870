using Solver.Core.Passes;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Scheduling;

/// <summary>
/// Spreads the starts and ends of passes over time. In a large cluster each takes a new connection to PostgreSQL, and
/// too many at once would use those up. With fewer than eight workers it lengthens no pass.
/// </summary>
/// <param name="workers">The cluster, in a fixed order.</param>
/// <param name="now">The database's clock.</param>
internal sealed class Pacing(WorkerRow[] workers, DateTime now)
{
    /// <summary>A large cluster's passes are long enough that about this many end in a second.</summary>
    private const double PassesPerSecond = 9;

    /// <summary>So many workers may be on their way to claim a pass.</summary>
    private const int MostStarting = 16;

    /// <summary>So many can hand in their last passes in half a second.</summary>
    private const int WorkersPerStep = 50;

    /// <summary>One that takes longer than this to claim its pass may be dead, and holds up nobody.</summary>
    private static readonly TimeSpan LongestStart = TimeSpan.FromSeconds(2);

    /// <summary>Whether enough other workers are starting that this one should wait for a later cycle.</summary>
    public bool HoldsBack(WorkerRow worker, IEnumerable<PassRow> passes) =>
        passes.Where(pass => pass.StartedAt is null && pass.WorkerId != worker.Id && now - pass.QueuedAt < LongestStart)
            .DistinctBy(pass => pass.WorkerId).Count() >= MostStarting;

    /// <summary>The time before a job's deadline over which its last passes end. None begins in it.</summary>
    public TimeSpan WindDown(JobRow job) =>
        new[] { TimeSpan.FromSeconds(0.5 * (workers.Length / WorkersPerStep)), (job.Deadline - job.CreatedAt) / 20 }
            .Min();

    /// <summary>
    /// How long a pass is to be. Each worker has a rhythm of its own, so passes that start together end apart.
    /// </summary>
    public TimeSpan Length(TimeSpan wanted, WorkerRow worker, JobRow job)
    {
        var phase = (double)Array.IndexOf(workers, worker) / workers.Length;
        var usual = workers.Length / PassesPerSecond;
        var left = job.Deadline - now - (phase * WindDown(job));
        var shortest = Math.Min(usual * 4 / 3, SharingPolicy.LongestPass.TotalSeconds) * (1 + phase) / 2;
        return new[] { new[] { wanted, TimeSpan.FromSeconds(shortest) }.Max(), left }.Min();
    }
}
