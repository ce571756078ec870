using System.Diagnostics;
using System.Runtime.Intrinsics;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;
using Solver.Core.Running.Vectors;

namespace Solver.Core.Cities.Beams;

/// <summary>
/// Beam search, or restricted dynamic programming: over states of (unvisited customers, last stop), it keeps only the
/// best partial tours of each length.
/// </summary>
/// <remarks>
/// By FIFO, of two partial tours in the same state the earlier dominates, so a beam that never overflows is exact. An
/// instance belongs to one thread, and its layers stay readable until the next run.
/// </remarks>
internal abstract class Beam(Budget budget)
{
    public const int GroupsBetweenClockChecks = 4096;

    private readonly Layer[] _layers = [.. Enumerable.Range(0, Trip.RowLength).Select(_ => new Layer())];
    private readonly Grouper _grouper = new();

    /// <summary>The last run's layers, by the number of customers visited.</summary>
    public IReadOnlyList<Layer> Layers => _layers;

    /// <summary>
    /// If the last run's legs and estimate were lower bounds: no order ends earlier than this. It is the limit, or the
    /// time of the order found, unless the beam overflowed.
    /// </summary>
    /// <remarks>
    /// Follow any order through the layers, changing to the partial tour that dominates it. Either it reaches the end,
    /// no earlier than the order found; or it is dropped, with a score that is at least its layer's cutoff and at most
    /// its own end. An order dropped at the horizon ends later still, provided that the limit is not beyond that.
    /// </remarks>
    public int Bound { get; private set; }

    /// <summary>Whether the last run had to drop a partial tour for want of room.</summary>
    public bool Overflowed { get; private set; }

    protected Shortlist<Grouper.Extension> Shortlist { get; } = new();

    public static Beam Create(Budget budget) => Create(budget, VectorWidth.Widest);

    public static Beam Create(Budget budget, int bits) => bits switch
    {
        512 => new Beam<Lanes512, Vector512<int>>(budget),
        256 => new Beam<Lanes256, Vector256<int>>(budget),
        _ => new Beam<Lanes128, Vector128<int>>(budget),
    };

    /// <summary>A short order on time-blind legs. Its time is its length on them.</summary>
    public TimedOrder RunBlind(Trip trip, LegMatrix legs, int width)
    {
        var whole = Stretch.Whole(trip) with { Time = 0 };
        return Run(whole, legs, new TreeEstimate(new HeldKarp(legs, whole)), width)!;
    }

    /// <summary>The best order found, or null if none ends before <paramref name="limit"/>.</summary>
    /// <param name="stretch">What to solve.</param>
    /// <param name="legs">The legs.</param>
    /// <param name="estimate">Ranks partial tours.</param>
    /// <param name="width">The most partial tours of each length.</param>
    /// <param name="limit">Partial tours whose estimate is not below this are dropped.</param>
    /// <param name="horizon">Partial tours whose time is not below this are dropped.</param>
    public TimedOrder? Run(
        Stretch stretch,
        ILegRows legs,
        TreeEstimate estimate,
        int width,
        int limit = int.MaxValue,
        int horizon = int.MaxValue)
    {
        Debug.Assert(stretch.Count > 0 && width > 0, "There is something to order, and room for it.");
        Bound = limit;
        Overflowed = false;
        _grouper.Begin(stretch, _layers[0]);
        for (var depth = 0; depth < stretch.Count; depth++)
        {
            var layer = _layers[depth];
            var allowed = legs.Enter(depth);
            legs.Prepare(layer.Stops.AsSpan(0, layer.Count), layer.Times.AsSpan(0, layer.Count));
            Shortlist.Begin(width, limit);
            for (var first = 0; first < layer.Groups; first += GroupsBetweenClockChecks)
            {
                budget.ThrowIfOutOfTime();
                var count = Math.Min(GroupsBetweenClockChecks, layer.Groups - first);
                var sets = _grouper.Sets.AsSpan(first, count);
                Expand(layer, first, sets, allowed, legs, estimate, horizon);
                budget.AddWork(sets.Length);
            }

            _grouper.Build(Shortlist.Finish(), _layers[depth + 1]);
            Bound = Math.Min(Bound, Shortlist.Cutoff);
            Overflowed |= Shortlist.Cutoff < limit;
            if (_layers[depth + 1].Count == 0)
            {
                return null;
            }
        }

        var best = TraceBack(stretch, legs);
        Bound = Math.Min(Bound, best.Time);
        return best.Time < limit ? best : null;
    }

    /// <summary>
    /// Offers the shortlist every allowed next customer of some groups, each reached from the best of its group.
    /// </summary>
    protected abstract void Expand(
        Layer layer,
        int firstGroup,
        ReadOnlySpan<ulong> sets,
        ulong allowed,
        ILegRows legs,
        TreeEstimate estimate,
        int horizon);

    /// <summary>
    /// Reads the best order off the layers, from its end. A state records only the group that it came from, so the
    /// state of that group which reaches the next stop first is found again.
    /// </summary>
    private TimedOrder TraceBack(Stretch stretch, ILegRows legs)
    {
        var order = new byte[stretch.Count];
        var group = 0;
        var next = stretch.To;
        var end = 0;
        for (var depth = order.Length; depth > 0; depth--)
        {
            var layer = _layers[depth];
            var firstState = layer.GroupOffsets[group];
            var endState = layer.GroupOffsets[group + 1];
            legs.Enter(depth);
            legs.Prepare(layer.Stops.AsSpan(firstState..endState), layer.Times.AsSpan(firstState..endState));
            var bestState = 0;
            var earliest = int.MaxValue;
            for (var state = firstState; state < endState; state++)
            {
                var row = legs.Row(state - firstState, layer.Stops[state], layer.Times[state]);
                var time = layer.Times[state] + row[next];
                if (time < earliest)
                {
                    bestState = state;
                    earliest = time;
                }
            }

            if (depth == order.Length)
            {
                end = earliest;
            }

            order[depth - 1] = layer.Stops[bestState];
            next = layer.Stops[bestState];
            group = layer.Parents[bestState];
        }

        return new TimedOrder(order, end);
    }
}
