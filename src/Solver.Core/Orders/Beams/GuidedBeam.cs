using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Legs;
using Candidate = Solver.Core.Orders.Beams.Shortlist.Candidate;

namespace Solver.Core.Orders.Beams;

/// <summary>
/// A forward beam on real leg times that keeps to the ways of a <see cref="CostsToGo"/>. One thread's scratch.
/// </summary>
/// <remarks>
/// Where luck is small beside distance, a spanning tree errs by more than there is to gain, while these costs are
/// nearly exact. Legs are dear there, so moves are first ranked on mean legs and only the best are timed.
/// </remarks>
internal sealed class GuidedBeam(Trip trip, LegCache cache, LegTools tools)
{
    private const int MovesPerState = 3;

    /// <summary>
    /// How far a move may lie behind the leader, in standard deviations of the rest of the tour, per doubling of the
    /// width. Each leg that is let in costs a corridor, so narrow beams are strict.
    /// </summary>
    private const double DeviationsPerDoubling = 0.22;

    private readonly Shortlist _shortlist = new();
    private readonly List<Step>[] _steps = [.. Enumerable.Range(0, Trip.RowLength).Select(_ => new List<Step>())];
    private readonly List<int>?[] _movesByLeg = new List<int>?[Trip.RowLength * Trip.RowLength];
    private readonly Queue<int> _legs = new();
    private readonly Dictionary<int, int> _stepOfState = [];
    private int[] _times = [];

    /// <summary>The legs that the last run timed.</summary>
    public Dictionary<(int From, int To), LegFunction> UsedLegs { get; private set; } = [];

    /// <summary>The best order found, with a time that exact legs can only improve on.</summary>
    /// <param name="costs">The ways to keep to.</param>
    /// <param name="means">Mean legs.</param>
    /// <param name="width">The most partial tours of each length.</param>
    /// <param name="spread">The standard deviation of a leg, in seconds.</param>
    /// <param name="cacheBytes">The most memory for the legs' cache.</param>
    public TimedOrder Run(CostsToGo costs, LegMatrix means, int width, double spread, long cacheBytes)
    {
        UsedLegs = [];
        var deviations = DeviationsPerDoubling * Math.Log2(width);
        var top = trip.Customers + 1;
        _steps[top].Clear();
        _steps[top].Add(new Step(0, trip.StartTime, 0));
        for (var depth = top; depth > 0; depth--)
        {
            var margin = (int)(deviations * spread * Math.Sqrt(depth)) + 1;
            var moves = RankMoves(costs, means, depth, MovesPerState * width, margin);
            TimeMoves(costs, depth, moves);
            KeepBest(costs, depth - 1, moves, width);
            cache.Trim(cacheBytes);
        }

        var (order, step) = (new byte[trip.Customers], _steps[0][0]);
        for (var depth = 1; depth < top; depth++)
        {
            step = _steps[depth][step.Before];
            order[^depth] = (byte)costs.StopOf(depth, step.State);
        }

        return new TimedOrder(order, _steps[0][0].Time);
    }

    /// <summary>
    /// The likeliest moves; in each, the time field is the step moved from and the link the state moved to.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Candidate> RankMoves(CostsToGo costs, LegMatrix means, int depth, int most, int margin)
    {
        var (steps, leader) = (_steps[depth], int.MaxValue - margin);
        _shortlist.Begin(most, int.MaxValue);
        for (var index = 0; index < steps.Count; index++)
        {
            var from = StopOf(costs, depth, index);
            var (first, end) = costs.Successors(depth, steps[index].State, isStart: depth > trip.Customers);
            for (var next = first; next < end; next++)
            {
                var score =
                    steps[index].Time + means[from, costs.StopOf(depth - 1, next)] + costs.From(depth - 1, next);
                leader = Math.Min(leader, score);
                if (score < _shortlist.Cutoff && score < leader + margin)
                {
                    _shortlist.Add(score, index, next);
                }
            }
        }

        var moves = _shortlist.Finish();
        var kept = 0;
        foreach (var move in moves)
        {
            moves[kept] = move;
            kept += move.Score < leader + margin ? 1 : 0;
        }

        tools.Budget.AddWork(1 + (kept / 2));
        return moves[..kept];
    }

    /// <summary>Replaces each move's score by the real time at its end, leg by leg so that the lanes fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TimeMoves(CostsToGo costs, int depth, Span<Candidate> moves)
    {
        foreach (var list in _legs.Select(leg => _movesByLeg[leg]))
        {
            list!.Clear();
        }

        _legs.Clear();
        for (var index = 0; index < moves.Length; index++)
        {
            var leg =
                (StopOf(costs, depth, moves[index].Time) * Trip.RowLength) + costs.StopOf(depth - 1, moves[index].Link);
            var list = _movesByLeg[leg] ??= [];
            list.Add(index);
            if (list.Count == 1)
            {
                _legs.Enqueue(leg);
            }
        }

        // A leg that another thread holds goes to the back, so threads on the same layer share its work.
        for (var busy = 0; _legs.TryPeek(out var leg); _legs.Dequeue())
        {
            tools.Budget.ThrowIfOutOfTime();
            busy = TimeLeg(leg, _steps[depth], moves, mayWait: busy >= _legs.Count) ? 0 : busy + 1;
            if (busy > 0)
            {
                _legs.Enqueue(leg);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TimeLeg(int leg, List<Step> steps, Span<Candidate> moves, bool mayWait)
    {
        var ((from, to), indexes) = (Math.DivRem(leg, Trip.RowLength), _movesByLeg[leg]!);
        if (_times.Length < indexes.Count)
        {
            _times = new int[2 * indexes.Count];
        }

        for (var index = 0; index < indexes.Count; index++)
        {
            _times[index] = steps[moves[indexes[index]].Time].Time;
        }

        if (cache.Resolve(from, to, _times.AsSpan(0, indexes.Count), tools, mayWait) is not { } function)
        {
            return false;
        }

        for (var index = 0; index < indexes.Count; index++)
        {
            moves[indexes[index]] = moves[indexes[index]] with { Score = trip.TimeAt(to, _times[index]) };
        }

        UsedLegs[(from, to)] = function;
        indexes.Clear();
        return true;
    }

    /// <summary>Makes the steps of a depth: the earliest move to each state, and of those the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepBest(CostsToGo costs, int depth, Span<Candidate> moves, int width)
    {
        var steps = _steps[depth];
        steps.Clear();
        _stepOfState.Clear();
        foreach (var (time, before, state) in moves)
        {
            ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(_stepOfState, state, out var isKnown);
            if (!isKnown)
            {
                index = steps.Count;
                steps.Add(new Step(state, time, before));
            }
            else if (time < steps[index].Time)
            {
                steps[index] = new Step(state, time, before);
            }
        }

        _shortlist.Begin(width, int.MaxValue);
        for (var index = 0; index < steps.Count; index++)
        {
            _shortlist.Add(steps[index].Time + costs.From(depth, steps[index].State), 0, index);
        }

        var best = _shortlist.Finish();
        for (var index = 0; index < best.Length; index++)
        {
            steps[index] = steps[best[index].Link];
        }

        CollectionsMarshal.SetCount(steps, best.Length);
    }

    private int StopOf(CostsToGo costs, int depth, int step) =>
        depth > trip.Customers ? trip.Start : costs.StopOf(depth, _steps[depth][step].State);

    /// <summary>A partial tour: its state, the time there, and the step one deeper that it came from.</summary>
    private readonly record struct Step(int State, int Time, int Before);
}
