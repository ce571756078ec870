using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Scheduling;

/// <summary>Which worker may search which input, after the failures and losses so far.</summary>
internal sealed class Eligibility
{
    private static readonly TimeSpan FirstRest = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestRest = TimeSpan.FromMinutes(5);

    private readonly WorkerRow[] _live;

    public Eligibility(Snapshot snapshot)
    {
        _live = [.. snapshot.LiveWorkers];
        var deadlines = snapshot.Jobs.ToDictionary(job => job.Id, job => job.Deadline);
        var takeable = snapshot.Inputs.Where(input => Array.Exists(_live, worker => Takes(worker, input)))
            .ToList();
        var rested =
            takeable.FindAll(input => !IsResting(input, snapshot.Now, deadlines.GetValueOrDefault(input.JobId)));

        // A rest protects the other inputs. With none, there is nothing to lose by trying.
        Inputs = rested.Count > 0 ? rested : takeable;
        Workers = Array.FindAll(_live, worker => Inputs.Any(input => Allows(worker, input)));
    }

    /// <summary>The inputs that some worker may search now.</summary>
    public IReadOnlyList<OpenInput> Inputs { get; }

    /// <summary>The workers that may search one of them.</summary>
    public WorkerRow[] Workers { get; }

    /// <summary>
    /// An input goes back to a worker on which it failed only when every healthy one has had its turn.
    /// </summary>
    public bool Allows(WorkerRow worker, OpenInput input) =>
        Takes(worker, input)
        && !(input.FailedWorkers is { } failed
            && failed.Contains(worker.Id)
            && Array.Exists(_live, other =>
                other is { Listening: true, Trouble: null } && Takes(other, input) && !failed.Contains(other.Id)));

    /// <summary>
    /// An input whose passes keep coming to nothing may be what kills their workers, or only unlucky. It rests ever
    /// longer between tries, but never for more than half of the time that it has left.
    /// </summary>
    private static bool IsResting(OpenInput input, DateTime now, DateTime deadline) =>
        input is { Setbacks: >= PassLedger.MostFailures, SetbackAt: { } since }
        && now - since < new[] { LongestRest, (deadline - since) / 2 }.Min()
        && (now - since) / FirstRest < Math.Pow(2, input.Setbacks - PassLedger.MostFailures);

    private static bool Takes(WorkerRow worker, OpenInput input) => worker.Takes(input.Format, input.Cells);
}
