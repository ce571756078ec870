using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Beams;

/// <summary>
/// A forward beam on real leg times that keeps to the ways of a <see cref="CostsToGo"/>. It belongs to one thread.
/// </summary>
/// <remarks>
/// Where legs vary little with the departure, a spanning tree errs by more than there is to gain, while these costs are
/// nearly exact. Legs are costly to time there, so moves are ranked on mean legs and only the best are timed. A depth
/// is the number of customers left, so the beam runs from the deepest layer to depth 0, which is home.
/// </remarks>
internal sealed class GuidedBeam(Trip trip, LegTimer timer)
{
    private readonly Shortlist<Move> _bestMoves = new();
    private readonly Shortlist<Step> _bestSteps = new();

    /// <summary>By depth: the partial tours that were kept.</summary>
    private readonly List<Step>[] _steps = [.. Enumerable.Range(0, Trip.RowLength).Select(_ => new List<Step>())];

    /// <summary>By leg, numbered from × <see cref="Trip.RowLength"/> + to: the moves that wait to be timed.</summary>
    private readonly List<int>?[] _movesByLeg = new List<int>?[Trip.RowLength * Trip.RowLength];

    /// <summary>The legs that have such moves.</summary>
    private readonly Queue<int> _pendingLegs = new();
    private readonly Dictionary<int, int> _stepOfState = [];

    /// <summary>One leg's departures, which the timer turns into the times at its end.</summary>
    private int[] _legTimes = [];

    /// <summary>By move: the real time at its end.</summary>
    private int[] _moveTimes = [];

    /// <summary>The legs that the last run timed.</summary>
    public Dictionary<(int From, int To), LegProfile> UsedLegs { get; private set; } = [];

    /// <summary>The best order found, with a time that exact legs can only improve on.</summary>
    /// <param name="costs">The ways to keep to.</param>
    /// <param name="means">Mean legs.</param>
    /// <param name="width">The most partial tours of each length.</param>
    /// <param name="deviation">The standard deviation of a leg, in seconds.</param>
    public TimedOrder Run(CostsToGo costs, LegMatrix means, int width, double deviation)
    {
        UsedLegs = [];
        var deviations = Guided.DeviationsPerDoubling * Math.Log2(width);
        var originDepth = trip.Customers + 1;
        _steps[originDepth].Clear();
        _steps[originDepth].Add(new Step(State: 0, trip.Departure, Before: 0));
        for (var depth = originDepth; depth > 0; depth--)
        {
            // The deviation of the sum of the remaining legs grows with the root of their number.
            var margin = (int)(deviations * deviation * Math.Sqrt(depth)) + 1;
            var moves = RankMoves(costs, means, depth, Guided.MovesPerState * width, margin);
            TimeMoves(costs, depth, moves);
            KeepBest(costs, depth - 1, moves, width);
        }

        var order = new byte[trip.Customers];
        var step = _steps[0][0];
        for (var depth = 1; depth < originDepth; depth++)
        {
            step = _steps[depth][step.Before];
            order[^depth] = (byte)costs.StopOf(depth, step.State);
        }

        return new TimedOrder(order, _steps[0][0].Time);
    }

    /// <summary>
    /// The moves that end the tour earliest on mean legs, as far as they are within a margin of the best.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Scored<Move>> RankMoves(CostsToGo costs, LegMatrix means, int depth, int most, int margin)
    {
        var steps = _steps[depth];
        var bestScore = int.MaxValue - margin;
        _bestMoves.Begin(most, int.MaxValue);
        for (var index = 0; index < steps.Count; index++)
        {
            var from = StopOf(costs, depth, index);
            var (first, end) = costs.Successors(depth, steps[index].State, isOrigin: depth > trip.Customers);
            for (var next = first; next < end; next++)
            {
                var to = costs.StopOf(depth - 1, next);
                var score = steps[index].Time + means[from, to] + costs.From(depth - 1, next);
                bestScore = Math.Min(bestScore, score);
                if (score < _bestMoves.Cutoff && score < bestScore + margin)
                {
                    _bestMoves.Add(score, new Move(index, next));
                }
            }
        }

        // The best score may have fallen since a move was added. This filter is branch-free.
        var moves = _bestMoves.Finish();
        var kept = 0;
        foreach (var move in moves)
        {
            moves[kept] = move;
            kept += move.Score < bestScore + margin ? 1 : 0;
        }

        timer.Budget.AddWork(1 + (kept / 2));
        return moves[..kept];
    }

    /// <summary>Works out the real time at each move's end, leg by leg so that the timer gets batches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TimeMoves(CostsToGo costs, int depth, Span<Scored<Move>> moves)
    {
        // A run that was cut short may have left some legs pending.
        foreach (var leg in _pendingLegs)
        {
            _movesByLeg[leg]!.Clear();
        }

        _pendingLegs.Clear();
        if (_moveTimes.Length < moves.Length)
        {
            _moveTimes = new int[2 * moves.Length];
            _legTimes = new int[2 * moves.Length];
        }

        for (var index = 0; index < moves.Length; index++)
        {
            var move = moves[index].Item;
            var from = StopOf(costs, depth, move.FromStep);
            var to = costs.StopOf(depth - 1, move.ToState);
            var leg = (from * Trip.RowLength) + to;
            var movesOfLeg = _movesByLeg[leg] ??= [];
            movesOfLeg.Add(index);
            if (movesOfLeg.Count == 1)
            {
                _pendingLegs.Enqueue(leg);
            }
        }

        // A leg that another thread holds goes to the back, so threads on the same layer share its work. This thread
        // waits for one only when it has found every pending leg busy.
        var busyInARow = 0;
        while (_pendingLegs.TryPeek(out var leg))
        {
            timer.Budget.ThrowIfOutOfTime();
            if (TryTimeLeg(leg, _steps[depth], moves, mayBlock: busyInARow >= _pendingLegs.Count))
            {
                busyInARow = 0;
            }
            else
            {
                busyInARow++;
                _pendingLegs.Enqueue(leg);
            }

            _pendingLegs.Dequeue();
        }
    }

    /// <summary>Times all moves along one leg. It returns false if another thread holds the leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryTimeLeg(int leg, List<Step> steps, Span<Scored<Move>> moves, bool mayBlock)
    {
        var (from, to) = Math.DivRem(leg, Trip.RowLength);
        var indexes = _movesByLeg[leg]!;
        var times = _legTimes.AsSpan(0, indexes.Count);
        for (var index = 0; index < times.Length; index++)
        {
            var move = moves[indexes[index]].Item;
            times[index] = steps[move.FromStep].Time;
        }

        if (timer.TimeLeg(from, to, times, mayBlock) is not { } profile)
        {
            return false;
        }

        for (var index = 0; index < times.Length; index++)
        {
            _moveTimes[indexes[index]] = times[index];
        }

        UsedLegs[(from, to)] = profile;
        indexes.Clear();
        return true;
    }

    /// <summary>Makes the steps of a depth: the earliest move to each state, and of those the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepBest(CostsToGo costs, int depth, Span<Scored<Move>> moves, int width)
    {
        var steps = _steps[depth];
        steps.Clear();
        _stepOfState.Clear();
        for (var move = 0; move < moves.Length; move++)
        {
            var time = _moveTimes[move];
            var (before, state) = moves[move].Item;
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

        _bestSteps.Begin(width, int.MaxValue);
        foreach (var step in steps)
        {
            _bestSteps.Add(step.Time + costs.From(depth, step.State), step);
        }

        steps.Clear();
        foreach (var best in _bestSteps.Finish())
        {
            steps.Add(best.Item);
        }
    }

    private int StopOf(CostsToGo costs, int depth, int step) =>
        depth > trip.Customers ? trip.Origin : costs.StopOf(depth, _steps[depth][step].State);

    /// <summary>A partial tour: its state, the time there, and the step one deeper that it came from.</summary>
    private readonly record struct Step(int State, int Time, int Before);

    /// <summary>From a step of one depth to a state of the next shallower.</summary>
    private readonly record struct Move(int FromStep, int ToState);
}
