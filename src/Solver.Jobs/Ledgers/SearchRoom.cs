using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>Why a problem that somebody waits for is not taken, and when it may be.</summary>
public sealed record NoRoom(Message Why, TimeSpan RetryAfter)
{
    /// <summary>No worker has joined, which is also so for a moment after the service starts.</summary>
    public bool LacksWorkers { get; init; }
}

/// <summary>A job that needs a turn before a new problem is due.</summary>
/// <param name="Size">Of its first input; empty while that is unknown.</param>
/// <param name="TimeLeft">Until its deadline.</param>
internal sealed record Rival(ProblemSize Size, TimeSpan TimeLeft);

/// <summary>
/// Decides whether the cluster can solve one more problem in its time. The scheduler gives first tours in the
/// order in which jobs came, and cuts other passes short for them. So one is on time if the turns of its rivals
/// and its own fit before its deadline, and no later one can make it late.
/// </summary>
internal static class SearchRoom
{
    /// <summary>For a worker to get a pass, find a first tour, improve it a little, and hand it in.</summary>
    private const double LeastTurnSeconds = 0.3;

    /// <summary>How fast a worker loads an input and sets it up, on top of that.</summary>
    private const double CellsPerSecond = 5e6;

    /// <returns>Null if there is room.</returns>
    public static NoRoom? Judge(
        ProblemFormat format,
        ProblemSize size,
        TimeSpan time,
        IReadOnlyList<WorkerRow> liveWorkers,
        IReadOnlyList<Rival> rivals)
    {
        var knowing = liveWorkers.Where(worker => worker.Listening && worker.Reads(format)).ToList();
        var able = knowing.FindAll(worker => worker.Takes(format, size.Cells));
        if (able.Count == 0)
        {
            return NoAbleWorker(format, knowing.FirstOrDefault(), liveWorkers.Any(worker => worker.Listening));
        }

        var slots = able.Sum(worker => new MemoryPlan(worker.MemoryBytes).Slots(worker.Threads));
        var waitSeconds = rivals.Sum(rival => TurnSeconds(rival.Size)) / slots;

        // With a slot to itself a problem is solved as soon as it can be, and a retry would do no better.
        if (rivals.Count < slots || waitSeconds + TurnSeconds(size) <= time.TotalSeconds)
        {
            return null;
        }

        var untilOneEnds = rivals.Min(rival => rival.TimeLeft);
        return new(
            new Message(
                "solve.noTime",
                $"The workers cannot solve this problem in its time; jobs ahead of it: {rivals.Count}. "
                + $"Try again, or allow more time."),
            TimeSpan.FromSeconds(Math.Min(untilOneEnds.TotalSeconds, waitSeconds)));
    }

    /// <param name="format">The problem's.</param>
    /// <param name="setAside">One of the workers that read it, if there are any.</param>
    /// <param name="hasWorkers">Whether there are any at all.</param>
    private static NoRoom NoAbleWorker(ProblemFormat format, WorkerRow? setAside, bool hasWorkers)
    {
        var why = (setAside, hasWorkers) switch
        {
            ({ TroubleMessage: var trouble }, _) =>
                new Message("solve.workersSetAside", $"Every worker is set aside for such a problem: {trouble}"),
            (_, true) =>
                new Message("solve.workersTooOld", $"The service has no worker that reads {format.ToString()}."),
            _ => new Message("solve.noWorker", "The service has no worker."),
        };
        return new NoRoom(why, WorkerRow.LongestSilence) { LacksWorkers = setAside is null };
    }

    private static double TurnSeconds(ProblemSize size) => LeastTurnSeconds + (size.Cells / CellsPerSecond);
}
