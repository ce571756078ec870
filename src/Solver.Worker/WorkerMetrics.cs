using System.Diagnostics;
using System.Diagnostics.Metrics;
using Solver.Core.Passes;
using Solver.Jobs;
using Solver.Jobs.Telemetry;

namespace Solver.Worker;

/// <summary>What this worker does with its threads.</summary>
internal sealed class WorkerMetrics
{
    private readonly Lock _gate = new();
    private long _countedUntil = Stopwatch.GetTimestamp();
    private double _busySeconds;
    private int _busyThreads;

    public WorkerMetrics(IMeterFactory meters, ServiceOptions options, WorkspaceCache<string> cache)
    {
        var meter = meters.Create(Signals.Name);
        Work = meter.CreateTally("solver.search.work", "Units of search done by passes that have ended.");
        Legs = meter.CreateTally("solver.search.legs", "Legs worked out by passes that have ended.");
        Tours = meter.CreateTally("solver.tours.stored", "Tours that became their input's best.");
        Passes =
            meter.CreateTally("solver.passes", "Passes that have ended.", "outcome", "completed", "stopped", "failed");
        Claims = meter.CreateTally(
            "solver.pass.claims", "How passes reached this worker.", "source", PassSource.Queue, PassSource.Store);
        ProblemLoads =
            meter.CreateTally("solver.city.loads", "Where passes got their problem.", "source", "cache", "store");
        PassSeconds = meter.CreateSeconds("solver.pass.duration", "The time of a pass, with loading its problem.");
        QueueSeconds = meter.CreateSeconds("solver.pass.queue.wait", "From the scheduling of a pass to its start.");
        meter.CreateObservableGauge("solver.worker.threads", () => options.Threads, description: "Search threads.");
        meter.CreateObservableGauge(
            "solver.worker.busy.threads", () => _busyThreads, description: "Threads inside passes.");
        meter.CreateObservableCounter("solver.worker.busy", () => Occupy(0), "s", "Thread-seconds inside passes.");
        meter.CreateObservableGauge("solver.worker.cache", () => cache.Bytes, "By", "Memory held by idle workspaces.");
    }

    public Counter<long> Work { get; }

    public Counter<long> Legs { get; }

    public Counter<long> Tours { get; }

    public Counter<long> Passes { get; }

    public Counter<long> Claims { get; }

    public Counter<long> ProblemLoads { get; }

    public Histogram<double> PassSeconds { get; }

    public Histogram<double> QueueSeconds { get; }

    /// <summary>
    /// Changes the number of busy threads, and gives the thread-seconds so far, running passes included.
    /// </summary>
    public double Occupy(int threads)
    {
        lock (_gate)
        {
            var now = Stopwatch.GetTimestamp();
            _busySeconds += _busyThreads * Stopwatch.GetElapsedTime(_countedUntil, now).TotalSeconds;
            _countedUntil = now;
            _busyThreads += threads;
            return _busySeconds;
        }
    }
}
