using Solver.Core.Passes;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Scheduling;

/// <summary>What a cycle decided.</summary>
/// <param name="Start">New passes.</param>
/// <param name="Stop">Passes to cut short, because something cannot wait for their threads.</param>
internal sealed record Plan(IReadOnlyList<PassRow> Start, IReadOnlyList<Guid> Stop)
{
    /// <summary>Whether the <see cref="Pacing"/> has left free threads for a cycle that should come soon.</summary>
    public bool IsPartial { get; init; }
}

/// <summary>
/// Fills the workers' free threads. It chooses the job and the worker; which input of the job, and for how long, is the
/// <see cref="SharingPolicy"/>'s choice, as in a batch. It touches nothing but its snapshot.
/// </summary>
internal sealed class Planner
{
    /// <summary>
    /// With less time than this before the deadline, a pass would end before its message is worth sending.
    /// </summary>
    private static readonly TimeSpan LeastTimeLeft = TimeSpan.FromMilliseconds(100);

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly DateTime _now;
    private readonly IReadOnlyDictionary<Guid, double> _secondsHad;
    private readonly Eligibility _eligibility;
    private readonly WorkerRow[] _workers;
    private readonly Pacing _pacing;
    private readonly JobRow[] _jobs;
    private readonly ILookup<Guid, OpenInput> _inputs;
    private readonly List<PassRow> _passes;
    private readonly Dictionary<Guid, int> _slots;
    private bool _hasHeldBack;

    private Planner(Snapshot snapshot, IReadOnlyDictionary<Guid, double> secondsHad)
    {
        _now = snapshot.Now;
        _secondsHad = secondsHad;
        _passes = [.. snapshot.Passes];
        _eligibility = new Eligibility(snapshot);
        _workers = _eligibility.Workers;
        _pacing = new Pacing(_workers, _now);
        _inputs = _eligibility.Inputs.ToLookup(input => input.JobId);
        _jobs =
        [
            .. snapshot.Jobs.Where(
                job => _inputs.Contains(job.Id) && TimeLeft(job) - _pacing.WindDown(job) > LeastTimeLeft),
        ];

        // Threads are most efficient on separate inputs, so a worker runs as many passes as its share of the inputs.
        var inputsPerThread =
            (double)_jobs.Sum(job => _inputs[job.Id].Count()) / _workers.Sum(worker => worker.Threads);
        _slots = _workers.ToDictionary(worker => worker.Id, worker => (int)Math.Min(
            Math.Ceiling(inputsPerThread * worker.Threads), new MemoryPlan(worker.MemoryBytes).Slots(worker.Threads)));
    }

    /// <param name="snapshot">How things stand.</param>
    /// <param name="secondsHad">See <see cref="Turns"/>.</param>
    public static Plan Make(Snapshot snapshot, IReadOnlyDictionary<Guid, double> secondsHad)
    {
        var planner = new Planner(snapshot, secondsHad);

        // One pass for each worker in turn, so that few inputs spread over many machines.
        var hungry = planner._workers;
        while (hungry.Length > 0)
        {
            hungry = [.. hungry.Where(planner.TryStartOn)];
        }

        var fresh = planner._passes[snapshot.Passes.Count..];
        var byInput = planner._passes.ToLookup(pass => pass.InputId);
        fresh.ForEach(pass => pass.ShareCount = byInput[pass.InputId].Max(other => other.ShareIndex) + 1);
        return new Plan(fresh, [.. planner.PassesInTheWay(snapshot.Inputs)]) { IsPartial = planner._hasHeldBack };
    }

    private bool TryStartOn(WorkerRow worker)
    {
        var own = _passes.FindAll(pass => pass.WorkerId == worker.Id);
        var freeSlots = _slots[worker.Id] - own.Count;
        var freeThreads = worker.Threads - own.Sum(pass => pass.Threads);
        if (freeSlots <= 0 || freeThreads <= 0)
        {
            return false;
        }

        if (_pacing.HoldsBack(worker, _passes))
        {
            _hasHeldBack = true;
            return false;
        }

        var neediestFirst =
            _jobs.OrderBy(job => (Unserved(job).Count == 0, ThreadsOf(job), _secondsHad.GetValueOrDefault(job.Id)));
        foreach (var job in neediestFirst)
        {
            // A workspace serves one pass at a time, so a worker never gets an input that it is running.
            var inputs = _inputs[job.Id]
                .Where(input => _eligibility.Allows(worker, input) && !own.Exists(pass => pass.InputId == input.Id))
                .ToArray();
            var running = _passes.ToLookup(pass => pass.InputId);
            var standings = Array.ConvertAll(inputs, input => StandingOf(input, running[input.Id], worker));
            var slots = Math.Max(1, (_slots.Values.Sum() / _jobs.Length) - own.Count(pass => pass.JobId == job.Id));
            if (SharingPolicy.Next(standings, TimeLeft(job), slots) is { } next)
            {
                var input = inputs[next.Input];
                var wanted = _pacing.Length(next.Time, worker, job);
                var time = _jobs.Where(other => other != job && input.HasTour).Select(Patience).Append(wanted).Min();
                _passes.Add(new PassRow
                {
                    Id = Guid.NewGuid(),
                    JobId = job.Id,
                    InputId = input.Id,
                    WorkerId = worker.Id,
                    Threads = Math.Max(1, freeThreads / freeSlots),
                    ShareIndex = Enumerable.Range(0, int.MaxValue)
                        .First(index => running[input.Id].All(pass => pass.ShareIndex != index)),
                    MemoryBytes = new MemoryPlan(worker.MemoryBytes).PassBytes / _slots[worker.Id],
                    Seconds = time.TotalSeconds,
                    OutlookSeconds = Math.Max(time.TotalSeconds, OutlookOf(next, job).TotalSeconds),
                    QueuedAt = _now,
                    SentAt = _now,
                });
                return true;
            }
        }

        return false;
    }

    /// <summary>The policy takes it that a job has a slot all the time, but jobs may have to take turns.</summary>
    private TimeSpan OutlookOf(PassPlan plan, JobRow job) =>
        plan.Outlook * JobShares.ActivePart(TimeLeft(job), Array.ConvertAll(_jobs, TimeLeft), _slots.Values.Sum());

    private InputStanding StandingOf(OpenInput input, IEnumerable<PassRow> running, WorkerRow worker)
    {
        var seconds = input.SpentSeconds + running.Sum(pass => pass.Seconds);
        if (input.LastWorkerId != worker.Id && input.LastWorkerId is { } last && _slots.ContainsKey(last))
        {
            // A large map takes seconds to set up anew. Making it look better served keeps it with the worker that
            // holds it unless it falls far behind, and then earns it a pass long enough to be worth the move.
            var largeness = Math.Min(1, input.Cells / 1e6);
            seconds += largeness * (seconds + 4);
        }

        return new(
            input.Cells,
            input.HasTour,
            Retired: false,
            running.Count(),
            TimeSpan.FromSeconds(seconds),
            input.Promise);
    }

    /// <summary>The youngest passes, as many as it takes for those who wait to get a thread in time.</summary>
    private IEnumerable<Guid> PassesInTheWay(IEnumerable<OpenInput> allInputs)
    {
        var improved = allInputs.Where(input => input.HasTour).Select(input => input.Id).ToHashSet();
        TimeSpan Remaining(PassRow pass) => pass.StopRequested || !improved.Contains(pass.InputId)
            ? TimeSpan.Zero
            : (pass.StartedAt ?? _now).AddSeconds(pass.Seconds) - _now;

        return _jobs.SelectMany(job =>
        {
            var (waiting, wanted, patience) = Unserved(job) is { Count: > 0 } unserved
                ? (unserved, unserved.Count, TimeLeft(job) / 10 < Second ? TimeLeft(job) / 10 : Second)
                : (_inputs[job.Id], ThreadsOf(job) == 0 ? 1 : 0, Patience(job) + Second);
            var useful = _workers.Where(worker => waiting.Any(input => _eligibility.Allows(worker, input)))
                .Select(worker => worker.Id).ToHashSet();
            var held = _passes.FindAll(pass => useful.Contains(pass.WorkerId));
            var slow = held.FindAll(pass => Remaining(pass) > patience);
            return slow.OrderByDescending(pass => pass.QueuedAt).Take(wanted - (held.Count - slow.Count));
        }).Select(pass => pass.Id).Distinct();
    }

    /// <summary>How long a job can wait for its turn and still get its share before its deadline.</summary>
    private TimeSpan Patience(JobRow job) =>
        TimeSpan.FromSeconds(Math.Max(1, TimeLeft(job).TotalSeconds / (2 * _jobs.Length)));

    /// <summary>Those of a job's inputs that have neither a tour nor a pass.</summary>
    private List<OpenInput> Unserved(JobRow job) =>
        [.. _inputs[job.Id].Where(input => !input.HasTour && !_passes.Exists(pass => pass.InputId == input.Id))];

    private int ThreadsOf(JobRow job) => _passes.Where(pass => pass.JobId == job.Id).Sum(pass => pass.Threads);

    private TimeSpan TimeLeft(JobRow job) => job.Deadline - _now;
}
