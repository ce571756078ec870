using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Rounds.Model;
using Solver.Core.Running;

namespace Solver.Core.Rounds.Exact;

/// <summary>
/// Finds the order that drives least among those that end at the earliest possible time. Like a <see cref="WideBeam"/>
/// it prunes only on valid limits, so a run that never overflows its width has tried every order.
/// </summary>
/// <remarks>
/// Of two partial tours with one set and one last stop, the earlier may go on to drive more, in traffic that the later
/// one waits out. So it dominates the later only in these cases:
/// <list type="bullet">
/// <item>It has driven no more, and either both leave at one time or the legs no longer change.</item>
/// <item>
/// It has driven less by at least its lead, and no customer will close and open again. Then it waits at least as long
/// at every later stop, so it cannot drive more than its lead longer and still end no later.
/// </item>
/// </list>
/// </remarks>
/// <param name="limits">No order that serves so many may end before their horizon.</param>
/// <param name="served">How many customers an order serves; at least one, and no more than are servable.</param>
/// <param name="drivingToBeat">It looks only for orders that drive less.</param>
/// <param name="budget">Is charged the work; the run throws once its time is out.</param>
internal sealed class DrivingBeam(TimeLimits limits, int served, int drivingToBeat, Budget budget)
{
    private const int StepsPerWork = 16;
    private const int StepsPerCandidate = 4;
    private const int GroupsPerClockCheck = 64;

    private readonly LegTable _legs = limits.Legs;
    private readonly DrivingLimits _driving = new(limits);

    /// <summary>How many servable customers an order leaves out.</summary>
    private readonly int _mostSkipped = limits.Reach.Servable.Length - served;

    /// <summary>From then until the horizon, no leg's duration changes.</summary>
    private readonly int _steadyFrom = limits.Legs.StartOfPeriodAt(limits.Horizon);

    /// <summary>The moves from one group to one customer. All lead to the same set and the same last stop.</summary>
    private readonly List<WideLayer.Move> _candidates = [];

    /// <summary>Whether the last run dropped a partial tour that might have led to a better order.</summary>
    public bool Overflowed { get; private set; }

    /// <summary>After a run: no order drives less.</summary>
    public int Bound { get; private set; }

    /// <param name="width">The most partial tours of each length.</param>
    /// <returns>The best order that it found.</returns>
    public byte[]? Run(int width)
    {
        var layer = new WideLayer(width);
        List<(byte[] Stops, int[] Parents)> layers = [([(byte)_legs.Trip.Origin], [0])];

        // Layer n holds the partial tours of n customers.
        while (layers.Count <= served && layers[^1].Stops.Length > 0)
        {
            layer.Open();
            Expand(layer, layers[^1].Stops, wanted: served + 1 - layers.Count);
            layers.Add(layer.Close());
        }

        var leastDriving = drivingToBeat;
        int? bestState = null;
        foreach (var (state, stop) in layers[^1].Stops.Index())
        {
            var departure = layer.Times[state];
            var end = _legs.Step(stop, _legs.Trip.Home, departure);
            var driving = layer.Driving[state] + (end - departure);
            if (end <= limits.Horizon && driving < leastDriving)
            {
                leastDriving = driving;
                bestState = state;
            }
        }

        Overflowed = layer.DroppedBound < leastDriving;
        Bound = Math.Min(leastDriving, layer.DroppedBound ?? leastDriving);
        return bestState is null ? null : WideLayer.OrderOf(layers, bestState.Value);
    }

    /// <summary>Offers the layer the moves from each of its groups to each customer that may come next.</summary>
    /// <param name="layer">Holds the states to extend, and takes the moves.</param>
    /// <param name="stops">By state: its last stop.</param>
    /// <param name="wanted">How many customers are still to be served.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(WideLayer layer, byte[] stops, int wanted)
    {
        var groups = CollectionsMarshal.AsSpan(layer.Groups);
        Span<byte> buffer = stackalloc byte[_legs.Trip.Customers];
        var steps = 0L;
        for (var group = 0; group < groups.Length - 1; group++)
        {
            if (group % GroupsPerClockCheck == 0)
            {
                budget.ThrowIfOutOfTime();
            }

            var visited = groups[group].Set;
            var open = limits.Servable.Except(visited);
            var customers = open.Members(buffer);
            var rest = _driving.RestOf(open, wanted);
            var leastTime = limits.Assignment.RestOf(customers);
            steps += StepsPerWork + _legs.Trip.Customers;
            foreach (var to in customers)
            {
                // Precedences and the assignment bound hold only for orders of all servable customers.
                if (_mostSkipped == 0 && !limits.Predecessors[to].Except(visited).IsEmpty)
                {
                    continue;
                }

                var timeThroughAll = _mostSkipped == 0 ? leastTime - limits.Assignment.Entering[to] : 0;
                var timeToGo = Math.Max(limits.ToHome(to), timeThroughAll);
                var latest = Math.Min(limits.Reach.Latest[to], limits.Horizon - timeToGo);
                GatherCandidates(layer, stops, group, to, latest, rest);
                OfferUndominated(layer, visited, rest);
                var states = groups[group + 1].First - groups[group].First;
                steps += states + (StepsPerCandidate * _candidates.Count);
            }
        }

        budget.AddWork(1 + (steps / StepsPerWork));
        budget.AddLegs(steps);
    }

    /// <summary>Collects a group's moves to a customer that leave it by some time, and may beat the driving.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GatherCandidates(
        WideLayer layer, byte[] stops, int group, byte to, long latest, in DrivingLimits.Rest rest)
    {
        _candidates.Clear();
        var firstState = layer.Groups[group].First;
        var endState = layer.Groups[group + 1].First;
        for (var state = firstState; state < endState; state++)
        {
            var arrival = _legs.Arrival(stops[state], to, layer.Times[state]);
            var time = _legs[to].Leave(arrival);
            if (time > latest)
            {
                continue;
            }

            var driving = layer.Driving[state] + (arrival - layer.Times[state]);
            var bound = driving + _driving.ToGo(rest, to, time);
            if (bound < drivingToBeat)
            {
                _candidates.Add(new(Rank: bound, (int)bound, time, state, group, to, driving));
            }
        }
    }

    /// <summary>Offers the layer each candidate that no earlier one dominates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferUndominated(WideLayer layer, WideSet visited, in DrivingLimits.Rest rest)
    {
        var candidates = CollectionsMarshal.AsSpan(_candidates);
        candidates.Sort(static (one, other) =>
            one.Time != other.Time ? one.Time.CompareTo(other.Time) : one.Driving.CompareTo(other.Driving));
        var previousTime = -1;

        // These sum up the moves offered so far, for the first and for the second rule of dominance. Idle seconds are
        // those of waits and services, so a move that has driven less by its lead has been idle at least as long.
        var leastDriving = int.MaxValue;
        var mostIdle = -1;
        foreach (var move in candidates)
        {
            var idle = move.Time - move.Driving;
            if (move.Time == previousTime || move.Driving >= leastDriving || idle <= mostIdle)
            {
                continue;
            }

            var missed = limits.Overdue(move.Stop, move.Time).Except(visited).Size;
            if (missed > _mostSkipped)
            {
                // The remaining candidates are later still, and miss at least as many.
                return;
            }

            layer.Offer(move with { Rank = WideLayer.RankOf(missed, move.Bound) });
            previousTime = move.Time;
            if (move.Time >= _steadyFrom)
            {
                leastDriving = move.Driving;
            }

            if (move.Time >= rest.LastReopening)
            {
                mostIdle = idle;
            }
        }
    }
}
