using System.Collections.Concurrent;
using System.Diagnostics;
using Solver.Core.Passes;
using Solver.Core.Problems;

namespace Solver.Benchmarks.Service;

/// <summary>
/// Stands in for the search, so that two cores can play a cluster. It loads and caches the city as a pass does, waits
/// out the pass's time, and hands in tours and a learnt state that a real search has found beforehand.
/// </summary>
internal sealed class WaitingSearcher
{
    private readonly Dictionary<string, (ConcurrentQueue<ISolution> Tours, LearntState Learnt)> _found = [];
    private readonly ConcurrentBag<(long From, long To)> _spans = [];

    public int Passes => _spans.Count;

    public void Rehearse(Problem problem)
    {
        var tours = new ConcurrentQueue<ISolution>();
        var learnt = LearntState.Empty;
        var workspace = new Workspace(problem);
        for (var pass = 0; pass < 2; pass++)
        {
            learnt = Pass.Solve(workspace, new(TimeSpan.FromHours(1), learnt) { Work = 100_000 }, tours.Enqueue).Learnt;
        }

        _found[problem.Hash] = (tours, learnt);
    }

    /// <summary>The thread-seconds that ended passes have spent waiting between two timestamps.</summary>
    public double SecondsWithin(long from, long to) => _spans.Sum(span =>
        Math.Max(0, Stopwatch.GetElapsedTime(Math.Max(from, span.From), Math.Min(to, span.To)).TotalSeconds));

    public PassOutcome Run(WorkspaceCache<string> cache, string key, PassInput input, CancellationToken cancellation)
    {
        var workspace = cache.Take(key) ?? new Workspace(input.Load(cancellation));
        var problem = workspace.Problem;
        var request = input.Prepare(workspace.Problem);
        var began = Stopwatch.GetTimestamp();
        var (tours, rehearsed) = _found[key];
        var learnt = request.Learnt;

        // A real first pass also ends with its tour.
        var half = learnt.BestTime is null ? TimeSpan.FromMilliseconds(25) : request.Time / 2;
        cancellation.WaitHandle.WaitOne(half);
        if (tours.TryDequeue(out var tour))
        {
            input.Keep(problem.Check(tour));
            learnt = (learnt.BestTime is null ? rehearsed : learnt).Resume(problem, tour);
        }

        cancellation.WaitHandle.WaitOne(half);
        _spans.Add((began, Stopwatch.GetTimestamp()));
        cache.Return(key, workspace);
        return new PassOutcome(tour, learnt, Work: 0, Legs: 0);
    }
}
