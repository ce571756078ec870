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
    /// <summary>For each state of each layer.</summary>
    public const int BytesPerState = 5;

    /// <summary>For the layer that is being built.</summary>
    public const int BytesPerWidth = 300;

    private const int StepsPerWork = 24;
    private const int GroupsPerClockCheck = 256;

    private readonly LegTable _legs = limits.Legs;

    /// <summary>How many servable customers an order leaves out.</summary>
    private readonly int _spare = limits.Reach.Servable.Length - served;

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
        while (_spare >= 0 && layers.Count <= served && layers[^1].Stops.Length > 0)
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

    private TimedOrder? BestOf(List<(byte[] Stops, int[] Parents)> layers, int[] times)
    {
        var (end, state) = layers[^1].Stops
            .Select((stop, state) => (_legs.Step(stop, _legs.Trip.Home, times[state]), state))
            .Append((Trip.Never, 0)).Min();
        return end > limits.Horizon ? null : new(WideLayer.OrderOf(layers, state), end);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(WideLayer layer, byte[] stops, double estimateScale)
    {
        var legs = _legs;
        var times = layer.Times;
        var latest = limits.Reach.Latest;
        var spare = _spare;
        var entering = limits.Assignment.Entering;
        var groups = CollectionsMarshal.AsSpan(layer.Groups);
        var predecessors = limits.Predecessors;
        Span<byte> room = stackalloc byte[legs.Trip.Customers];
        var steps = 0L;
        for (var group = 0; group < groups.Length - 1; group++)
        {
            if (group % GroupsPerClockCheck == 0)
            {
                budget.ThrowIfOutOfTime();
            }

            var (visited, first) = groups[group];
            var end = groups[group + 1].First;
            var open = limits.Servable.Except(visited).Members(room);
            var rest = limits.Assignment.RestOf(open);
            steps += StepsPerWork + (open.Length / 2);
            foreach (var to in open)
            {
                if (spare == 0 && !predecessors[to].Except(visited).IsEmpty)
                {
                    continue;
                }

                var arrival = Trip.Never;
                var parent = 0;
                for (var state = first; state < end; state++)
                {
                    var other = legs.Arrival(stops[state], to, times[state]);
                    (arrival, parent) = other < arrival ? (other, state) : (arrival, parent);
                }

                steps += end - first + 1;
                var time = legs[to].Leave(arrival);
                var toGo = spare == 0 ? rest - entering[to] : 0;
                var bound = time + Math.Max(toGo, limits.ToHome(to));
                if (time <= latest[to] && bound <= limits.Horizon
                    && limits.Overdue(to, time).Except(visited).Size is var lost && lost <= spare)
                {
                    var rank = ((long)lost << 32) + time + (long)(estimateScale * toGo);
                    layer.Offer(new(rank, (int)bound, time, parent, group, to));
                    steps += 3;
                }
            }
        }

        budget.AddWork(1 + (steps / StepsPerWork));
        budget.AddLegs(steps);
    }
}
