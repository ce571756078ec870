using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.MultiStart;
using Solver.Core.Rounds.Model;
using Solver.Core.Running;

namespace Solver.Core.Rounds.Exact;

/// <summary>
/// Restricted dynamic programming under time windows, on up to 254 customers. Of the partial tours with one set and one
/// last stop it keeps the earliest, which FIFO allows. It prunes only on valid limits, so a run that never overflows
/// its width has tried every order.
/// </summary>
/// <param name="limits">Orders must end by their horizon.</param>
/// <param name="served">How many customers an order serves; at least one.</param>
/// <param name="budget">Is charged the work; the run throws once its time is out.</param>
internal sealed class WideBeam(TimeLimits limits, int served, Budget budget)
{
    /// <summary>The memory that each state of each finished layer keeps: its last stop and its parent.</summary>
    public const int BytesPerState = 5;

    /// <summary>The memory of the layer that is being built, for each unit of width.</summary>
    public const int BytesPerWidth = 300;

    private const int StepsPerWork = 24;
    private const int StepsPerOffer = 3;
    private const int GroupsPerClockCheck = 256;

    private readonly LegTable _legs = limits.Legs;

    /// <summary>How many servable customers an order leaves out.</summary>
    private readonly int _mostSkipped = limits.Reach.Servable.Length - served;

    /// <summary>Whether the last run dropped a partial tour that might have led to a better order.</summary>
    public bool Overflowed { get; private set; }

    /// <summary>After a run: no order ends earlier. Beyond the horizon if there is none.</summary>
    public long Bound { get; private set; }

    /// <param name="width">The most partial tours of each length.</param>
    /// <param name="estimateScale">The rest of a tour is taken to last this many times its bound.</param>
    /// <returns>The best order that it found.</returns>
    public TimedOrder? Run(int width, double estimateScale)
    {
        var layer = new WideLayer(width);
        List<(byte[] Stops, int[] Parents)> layers = [([(byte)_legs.Trip.Origin], [0])];

        // Layer n holds the partial tours of n customers.
        while (_mostSkipped >= 0 && layers.Count <= served && layers[^1].Stops.Length > 0)
        {
            layer.Open();
            Expand(layer, layers[^1].Stops, estimateScale);
            layers.Add(layer.Close());
        }

        var best = layers.Count > served ? BestOf(layers, layer.Times) : null;
        var end = best?.Time ?? limits.Horizon + 1L;
        Overflowed = layer.DroppedBound < end;
        Bound = Math.Min(end, layer.DroppedBound ?? end);
        return best;
    }

    /// <summary>Drives home from each state of the last layer, and gives the order that ends first.</summary>
    /// <returns>Null if none ends by the horizon.</returns>
    private TimedOrder? BestOf(List<(byte[] Stops, int[] Parents)> layers, int[] times)
    {
        var lastStops = layers[^1].Stops;
        var bestEnd = Trip.Never;
        var bestState = 0;
        for (var state = 0; state < lastStops.Length; state++)
        {
            var end = _legs.Step(lastStops[state], _legs.Trip.Home, times[state]);
            if (end < bestEnd)
            {
                bestEnd = end;
                bestState = state;
            }
        }

        return bestEnd > limits.Horizon ? null : new(WideLayer.OrderOf(layers, bestState), bestEnd);
    }

    /// <summary>
    /// Offers the layer one move from each of its groups to each customer that may come next: the one that arrives
    /// first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(WideLayer layer, byte[] stops, double estimateScale)
    {
        var legs = _legs;
        var times = layer.Times;
        var latest = limits.Reach.Latest;
        var mostSkipped = _mostSkipped;
        var entering = limits.Assignment.Entering;
        var groups = CollectionsMarshal.AsSpan(layer.Groups);
        var predecessors = limits.Predecessors;
        Span<byte> buffer = stackalloc byte[legs.Trip.Customers];
        var steps = 0L;
        for (var group = 0; group < groups.Length - 1; group++)
        {
            if (group % GroupsPerClockCheck == 0)
            {
                budget.ThrowIfOutOfTime();
            }

            var (visited, firstState) = groups[group];
            var endState = groups[group + 1].First;
            var open = limits.Servable.Except(visited).Members(buffer);
            var rest = limits.Assignment.RestOf(open);
            steps += StepsPerWork + (open.Length / 2);
            foreach (var to in open)
            {
                // Precedences and the assignment bound hold only for orders of all servable customers.
                if (mostSkipped == 0 && !predecessors[to].Except(visited).IsEmpty)
                {
                    continue;
                }

                var earliestArrival = Trip.Never;
                var parent = 0;
                for (var state = firstState; state < endState; state++)
                {
                    var arrival = legs.Arrival(stops[state], to, times[state]);
                    if (arrival < earliestArrival)
                    {
                        earliestArrival = arrival;
                        parent = state;
                    }
                }

                steps += endState - firstState + 1;
                var time = legs[to].Leave(earliestArrival);
                var toGo = mostSkipped == 0 ? rest - entering[to] : 0;
                var bound = time + Math.Max(toGo, limits.ToHome(to));
                if (time > latest[to] || bound > limits.Horizon)
                {
                    continue;
                }

                var missed = limits.Overdue(to, time).Except(visited).Size;
                if (missed <= mostSkipped)
                {
                    var estimatedEnd = time + (long)(estimateScale * toGo);
                    layer.Offer(new(WideLayer.RankOf(missed, estimatedEnd), (int)bound, time, parent, group, to));
                    steps += StepsPerOffer;
                }
            }
        }

        budget.AddWork(1 + (steps / StepsPerWork));
        budget.AddLegs(steps);
    }
}
