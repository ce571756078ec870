using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;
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
internal sealed class GuidedBeam(Trip trip, LegBatch batch, Budget budget)
{
    private readonly Shortlist<Move> _bestMoves = new();
    private readonly Shortlist<Step> _bestSteps = new();

    /// <summary>By depth: the partial tours that were kept.</summary>
    private readonly List<Step>[] _steps = [.. Enumerable.Range(0, Trip.RowLength).Select(_ => new List<Step>())];

    private readonly Dictionary<int, int> _stepOfState = [];

    /// <summary>The best order found, with a time that exact legs can only improve on.</summary>
    /// <param name="costs">The ways to keep to.</param>
    /// <param name="means">Mean legs.</param>
    /// <param name="width">The most partial tours of each length.</param>
    /// <param name="lastMargin">The seconds by which a move may lie behind the best one with one leg to go.</param>
    public TimedOrder Run(CostsToGo costs, LegMatrix means, int width, double lastMargin)
    {
        var originDepth = trip.Customers + 1;
        _steps[originDepth].Clear();
        _steps[originDepth].Add(new Step(State: 0, trip.Departure, Before: 0));
        for (var depth = originDepth; depth > 0; depth--)
        {
            // The deviation of the sum of the remaining legs grows with the root of their number.
            var margin = (int)(lastMargin * Math.Sqrt(depth)) + 1;
            var moves = RankMoves(costs, means, depth, Guided.MovesPerState * width, margin);
            KeepBest(costs, depth - 1, moves, TimeMoves(costs, depth, moves), width);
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

        budget.AddWork(1 + (kept / 2));
        return moves[..kept];
    }

    /// <summary>By move: the real time at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> TimeMoves(CostsToGo costs, int depth, Span<Scored<Move>> moves)
    {
        batch.Clear();
        foreach (var (_, move) in moves)
        {
            var from = StopOf(costs, depth, move.FromStep);
            batch.Add(from, costs.StopOf(depth - 1, move.ToState), _steps[depth][move.FromStep].Time);
        }

        return batch.Time();
    }

    /// <summary>Makes the steps of a depth: the earliest move to each state, and of those the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepBest(CostsToGo costs, int depth, Span<Scored<Move>> moves, ReadOnlySpan<int> ends, int width)
    {
        var steps = _steps[depth];
        steps.Clear();
        _stepOfState.Clear();
        for (var move = 0; move < moves.Length; move++)
        {
            var time = ends[move];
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
