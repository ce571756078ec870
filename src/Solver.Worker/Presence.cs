using System.Reflection;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Worker;

/// <summary>Tells the store that this worker lives, and what it can take.</summary>
/// <remarks>
/// In a small cluster it does so itself, and depends on nothing else. A large one would use up PostgreSQL's
/// connections, so there an API process relays the heartbeats, and workers close each connection soon after its use.
/// </remarks>
internal sealed class Presence(
    WorkerIdentity worker,
    ServiceOptions options,
    WorkerHealth health,
    WorkerLedger ledger,
    Store store,
    Messenger messenger)
{
    /// <summary>
    /// Up to this many workers, at four connections each, leave room among PostgreSQL's usual hundred.
    /// </summary>
    private const int LargestSmallCluster = 16;

    /// <summary>Of the whole cluster; beyond that, each worker's heart beats more slowly.</summary>
    private const double MostBeatsPerSecond = 100;

    private const double ShortestIntervalSeconds = 0.5;

    /// <summary>With the wait for a relay and a new connection, this is still within the longest silence.</summary>
    private const double LongestIntervalSeconds = 2;

    private static readonly TimeSpan RelayPatience = TimeSpan.FromSeconds(1.5);

    private static readonly string? Version =
        typeof(Presence).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;

    private static readonly string[] Formats = [.. ProblemFormat.Known.Select(format => format.ToString())];

    private volatile Trouble? _reported;
    private int _workers;

    /// <summary>Between two heartbeats. It is also the longest that a pass runs on after a cancel.</summary>
    public TimeSpan Interval => TimeSpan.FromSeconds(
        Math.Clamp(_workers / MostBeatsPerSecond, ShortestIntervalSeconds, LongestIntervalSeconds));

    private bool IsClusterLarge => _workers > LargestSmallCluster;

    /// <summary>One heartbeat.</summary>
    /// <returns>What the store has for this worker, and whether its row is new.</returns>
    public async Task<(Assignment Assignment, bool IsNew)> BeatAsync(CancellationToken cancellation)
    {
        var relayed = IsClusterLarge && health.Trouble == _reported
            ? await messenger.AskAsync<Pulse, Assignment>(new(worker.Id), RelayPatience, cancellation)
            : null;
        var (assignment, isNew) = relayed is { Workers: > 0 } ? (relayed, false) : await ReportAsync(cancellation);
        _workers = assignment.Workers;
        store.KeepIdleConnections(!IsClusterLarge);
        return (assignment, isNew);
    }

    /// <inheritdoc cref="WorkerLedger.ReportAsync"/>
    public async Task<(Assignment Assignment, bool IsNew)> ReportAsync(CancellationToken cancellation)
    {
        var trouble = health.Trouble;
        var row = new WorkerRow
        {
            Id = worker.Id,
            Name = worker.Name,
            Version = Version,
            Formats = Formats,
            Threads = options.Threads,
            MemoryBytes = options.MemoryBytes,
            Listening = true,
            Trouble = trouble?.Reason,
            TroubleFromCrossings = trouble?.FromCells ?? 0,
            OnTrial = trouble?.OnTrial ?? false,
        };
        var answer = await ledger.ReportAsync(row, cancellation);
        _reported = trouble;
        return answer;
    }
}
