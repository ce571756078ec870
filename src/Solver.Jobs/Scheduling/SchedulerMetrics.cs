using System.Diagnostics.Metrics;
using Solver.Jobs.Telemetry;

namespace Solver.Jobs.Scheduling;

/// <summary>The cluster as this process last saw it. Every API process reports the same gauges.</summary>
internal sealed class SchedulerMetrics
{
    /// <summary>
    /// An input's first tour takes one thread. After that a second doubles its search; more do too, but gain ever less.
    /// </summary>
    private const int ThreadsPerInput = 2;

    public SchedulerMetrics(IMeterFactory meters)
    {
        var meter = meters.Create(Signals.Name);
        LostPasses = meter.CreateTally("solver.passes.lost", "Passes written off because their worker died or hung.");
        CycleSeconds =
            meter.CreateSeconds("solver.scheduler.round.duration", "The time that a cycle of scheduling takes.");
        meter.CreateObservableGauge(
            "solver.workers",
            () => Latest.LiveWorkers.Count(worker => worker is { Listening: true, Trouble: null }),
            description: "Workers that can work.");
        meter.CreateObservableGauge(
            "solver.workers.set_aside",
            () => Latest.LiveWorkers.Count(worker => worker.Trouble is not null),
            description: "Workers that are set aside, for all cities or for large ones.");
        meter.CreateObservableGauge(
            "solver.jobs.active", () => Latest.Jobs.Count(job => job.EndedAt is null), description: "Unfinished jobs.");
        meter.CreateObservableGauge(
            "solver.threads.wanted",
            () => Latest.Inputs.Sum(input => input.HasTour ? ThreadsPerInput : 1),
            description: "Threads that the open jobs could put to good use.");
        meter.CreateObservableGauge(
            "solver.unsolved.time_left",
            () => SecondsLeftWithoutATour(Latest).Order().Take(1).Select(seconds => new Measurement<double>(seconds)),
            "s",
            "Until the nearest deadline of an input that has no tour; absent while all have one.");
        meter.CreateObservableGauge<int>(
            "solver.passes.open",
            () =>
            [
                new(Latest.Passes.Count(pass => pass.StartedAt is null), Signals.Label("state", "queued")),
                new(Latest.Passes.Count(pass => pass.StartedAt is not null), Signals.Label("state", "running")),
            ],
            description: "Passes that are queued or running.");
    }

    public Snapshot Latest { get; set; } = new(default, [], [], [], []);

    public Counter<long> LostPasses { get; }

    public Histogram<double> CycleSeconds { get; }

    private static IEnumerable<double> SecondsLeftWithoutATour(Snapshot snapshot) =>
        from input in snapshot.Inputs
        where !input.HasTour
        join job in snapshot.Jobs on input.JobId equals job.Id
        select (job.Deadline - snapshot.Now).TotalSeconds;
}
