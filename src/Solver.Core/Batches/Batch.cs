using System.Diagnostics;
using Solver.Core.Passes;
using Solver.Core.Running;

namespace Solver.Core.Batches;

/// <summary>
/// Solves a set of inputs in this process, sharing a deadline, the threads and a memory budget among them.
/// </summary>
public sealed partial class Batch
{
    private readonly BatchOptions _options;
    private readonly BatchEntry[] _entries;
    private readonly int _slots;
    private readonly long _passBytes;

    private Batch(BatchOptions options, IEnumerable<ProblemInput> inputs)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Threads);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MemoryBytes);
        var memory = MemoryPlan.ForThisProcess(options.MemoryBytes);
        var cache = new WorkspaceCache<BatchEntry>(memory.CacheBytes);
        var workLimit = options.Effort * Budget.WorkPerEffort;
        _options = options;
        _entries = [.. inputs.Select(input => new BatchEntry(input, cache, workLimit))];
        _slots = memory.Slots(options.Threads);

        // Memory limits how widely an engine searches, so on effort it must not depend on the number of threads.
        _passBytes = options.Effort is null ? memory.PassBytes : Math.Min(memory.PassBytes, MemoryPlan.LeastPassBytes);
    }

    /// <summary>Prepares a batch; nothing is read until <see cref="Run"/>.</summary>
    public static Batch Of(IEnumerable<ProblemInput> inputs, BatchOptions options) => new(options, inputs);

    /// <summary>Every input as it stands now, in the order given. Any thread may ask at any time.</summary>
    public IReadOnlyList<InputStatus> Snapshot() => [.. _entries.Select(entry => entry.Status)];

    /// <summary>
    /// Blocks until the time is up, no input needs another pass, or it is cancelled; the saved tours stand.
    /// </summary>
    public void Run(CancellationToken cancellation = default)
    {
        var began = Stopwatch.GetTimestamp();
        using var end = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var running = new List<(Task Pass, BatchEntry Entry)>();
        TimeSpan TimeLeft() => _options.Time - Stopwatch.GetElapsedTime(began);
        while (TimeLeft() > TimeSpan.Zero && !end.IsCancellationRequested)
        {
            running.RemoveAll(pass => pass.Pass.IsCompleted);
            if (TryBeginPass(running, TimeLeft(), end.Token))
            {
                continue;
            }

            if (running.Count == 0)
            {
                break;
            }

            var wait = (int)Math.Clamp(TimeLeft().TotalMilliseconds, 1, int.MaxValue);
            Task.WaitAny([.. running.Select(pass => pass.Pass)], wait, CancellationToken.None);
        }

        end.Cancel();
        Task.WaitAll(running.Select(pass => pass.Pass), CancellationToken.None);
        foreach (var entry in _entries)
        {
            entry.Settle(cancellation.IsCancellationRequested ? RunEnd.Stopped : RunEnd.TimeUp);
        }
    }

    private bool TryBeginPass(List<(Task Pass, BatchEntry Entry)> running, TimeSpan timeLeft, CancellationToken end)
    {
        InputStanding[] standings = [.. _entries.Select(entry => entry.Standing)];
        var slots = Math.Min(_slots, standings.Count(input => !input.Retired));
        var freeThreads = _options.Threads - running.Sum(pass => pass.Entry.Threads);
        if (running.Count >= slots
            || freeThreads <= 0
            || SharingPolicy.Next(standings, timeLeft, slots) is not { } plan
            || standings[plan.Input].Running > 0)
        {
            return false;
        }

        var onTime = _options.Effort is null;
        var request = new PassRequest(onTime ? plan.Time : timeLeft, LearntState.Empty)
        {
            Threads = Math.Max(1, freeThreads / (slots - running.Count)),
            Outlook = onTime ? plan.Outlook : null,
            Seed = _options.Seed,
            StoppingRules = _options.StoppingRules,
            MemoryBytes = onTime ? _passBytes / slots : _passBytes,
        };
        var entry = _entries[plan.Input];
        entry.MarkRunning(request.Threads);
        var pass = Task.Factory.StartNew(
            () => entry.RunPass(request, end),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        running.Add((pass, entry));
        return true;
    }
}
