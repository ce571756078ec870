using System.Runtime.CompilerServices;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Beams;

/// <summary>
/// A <see cref="Beam"/> for legs that are costly to time. It ranks its moves on expected legs, and times only the best
/// of them. It belongs to one thread.
/// </summary>
/// <param name="layers">Room for its layers, which it overwrites.</param>
/// <param name="batch">Times the legs.</param>
/// <param name="budget">Is charged the work.</param>
internal sealed class LazyBeam(IReadOnlyList<Layer> layers, LegBatch batch, Budget budget)
{
    private readonly Grouper _grouper = new();
    private readonly Shortlist<Move> _bestMoves = new();
    private readonly Shortlist<Grouper.Extension> _bestExtensions = new();

    /// <summary>The best order found, with a time that exact legs are expected to meet; or null.</summary>
    /// <param name="stretch">What to solve.</param>
    /// <param name="legs">The legs to take. Another is taken only where none of these leads on.</param>
    /// <param name="estimate">Ranks partial tours.</param>
    /// <param name="width">The most partial tours of each length.</param>
    /// <param name="horizon">Partial tours whose time is not below this are dropped.</param>
    public TimedOrder? Run(Stretch stretch, CandidateLegs legs, TreeEstimate estimate, int width, int horizon)
    {
        _grouper.Begin(stretch, layers[0]);
        for (var depth = 0; depth < stretch.Count; depth++)
        {
            var layer = layers[depth];
            var moves = RankMoves(layer, legs, estimate, Candidates.MovesPerState * width);
            batch.Clear();
            foreach (var (_, move) in moves)
            {
                AddToBatch(legs, layer, move.State, move.To);
            }

            _bestExtensions.Begin(width, int.MaxValue);
            KeepEarliest(moves, batch.Time(), horizon);
            _grouper.Build(_bestExtensions.Finish(), layers[depth + 1]);
            budget.AddWork(layer.Groups + (moves.Length / 4));
            if (layers[depth + 1].Count == 0)
            {
                return null;
            }
        }

        return TraceBack(stretch, legs);
    }

    /// <summary>The moves that are expected to end the stretch earliest, group by group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Scored<Move>> RankMoves(Layer layer, CandidateLegs legs, TreeEstimate estimate, int most)
    {
        Span<int> weights = stackalloc int[Math.Min(layer.Groups, Beam.GroupsBetweenClockChecks)];
        _bestMoves.Begin(most, int.MaxValue);
        for (var first = 0; first < layer.Groups; first += weights.Length)
        {
            budget.ThrowIfOutOfTime();
            var sets = _grouper.Sets.AsSpan(first, Math.Min(weights.Length, layer.Groups - first));
            estimate.Weigh(sets, weights);
            for (var index = 0; index < sets.Length; index++)
            {
                OfferMoves(layer, group: first + index, sets[index], weights[index], legs, estimate.Offsets);
            }
        }

        return _bestMoves.Finish();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OfferMoves(Layer layer, int group, ulong unvisited, int weight, CandidateLegs legs, int[] offsets)
    {
        for (var state = layer.GroupOffsets[group]; state < layer.GroupOffsets[group + 1]; state++)
        {
            var from = layer.Stops[state];
            var candidates = unvisited & legs.From(from);
            for (var targets = candidates == 0 ? unvisited : candidates; targets != 0; targets &= targets - 1)
            {
                var to = targets.Lowest();
                var rest = weight + offsets[to];
                var score = layer.Times[state] + legs.Seconds[from, to] + rest;
                if (score < _bestMoves.Cutoff)
                {
                    _bestMoves.Add(score, new Move(group, state, to, rest));
                }
            }
        }
    }

    private void AddToBatch(CandidateLegs legs, Layer layer, int state, int to)
    {
        var from = layer.Stops[state];
        if (legs.From(from).Holds(to))
        {
            batch.Add(from, to, layer.Times[state]);
        }
        else
        {
            batch.AddKnown(layer.Times[state] + legs.Seconds[from, to]);
        }
    }

    /// <summary>Of the moves from one group to one stop, the earliest dominates. This shortlists those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepEarliest(ReadOnlySpan<Scored<Move>> moves, ReadOnlySpan<int> ends, int horizon)
    {
        // By stop: the index of the earliest move to it from the current group.
        Span<int> earliest = stackalloc int[Trip.RowLength];
        var reached = 0UL;
        for (var index = 0; index < moves.Length; index++)
        {
            var move = moves[index].Item;
            var toBeat = reached.Holds(move.To) ? ends[earliest[move.To]] : horizon;
            if (ends[index] < toBeat)
            {
                earliest[move.To] = index;
                reached |= StopSet.Of(move.To);
            }

            var isLastOfGroup = index + 1 == moves.Length || moves[index + 1].Item.Group != move.Group;
            for (; isLastOfGroup && reached != 0; reached &= reached - 1)
            {
                var to = reached.Lowest();
                var end = ends[earliest[to]];
                _bestExtensions.Add(end + moves[earliest[to]].Item.Rest, new(end, move.Group, to));
            }
        }
    }

    /// <summary>Reads the best order off the layers from its end, as <see cref="Beam"/> does.</summary>
    private TimedOrder TraceBack(Stretch stretch, CandidateLegs legs)
    {
        var order = new byte[stretch.Count];
        var group = 0;
        var next = stretch.To;
        int? end = null;
        for (var depth = order.Length; depth > 0; depth--)
        {
            var layer = layers[depth];
            var firstState = layer.GroupOffsets[group];
            batch.Clear();
            for (var state = firstState; state < layer.GroupOffsets[group + 1]; state++)
            {
                AddToBatch(legs, layer, state, next);
            }

            var (index, earliest) = batch.Time().ToArray().Index().MinBy(move => move.Item);
            end ??= earliest;
            next = layer.Stops[firstState + index];
            order[depth - 1] = (byte)next;
            group = layer.Parents[firstState + index];
        }

        return new TimedOrder(order, end!.Value);
    }

    /// <summary>From a state of a group to a stop, with the estimate of the rest from there.</summary>
    private readonly record struct Move(int Group, int State, int To, int Rest);
}
