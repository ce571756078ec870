using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// Removes strings of customers near one another, and inserts each where it costs least, but for a few places that it
/// overlooks by chance (Christiaens and Vanden Berghe, 2020). One thread's scratch.
/// </summary>
internal sealed class RuinAndRecreate(LegTable legs, Neighbourhood neighbours, double drivingWeight, Random random)
{
    private readonly List<int> _absent = [];

    /// <summary>By position: the last arrival there that keeps the rest of the route legal.</summary>
    private readonly int[] _latest = new int[legs.Trip.Stops];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Ruin(Route route)
    {
        var seed = neighbours.Servable[random.Next(neighbours.Servable.Length)];
        var wanted = random.Next(1, Math.Min(route.Count, Annealing.MostRemoved) + 1);
        var first = route.Count + 1;
        var near = neighbours.Of(seed);
        for (var rank = -1; rank < near.Length && wanted > 0; rank++)
        {
            if (route.Positions[rank < 0 ? seed : near[rank]] is > 0 and var position)
            {
                var length = random.Next(1, Math.Min(wanted, Annealing.LongestString) + 1);
                var start = Math.Clamp(position - random.Next(length), 1, route.Count + 1 - length);
                foreach (var stop in route.Stops.AsSpan(start, length))
                {
                    route.Positions[stop] = 0;
                }

                wanted = wanted - length;
                first = Math.Min(first, start);
            }
        }

        route.RemoveMarked(first);
    }

    /// <summary>
    /// Tries each customer that the route lacks, in random order, that of their closing, or cheapest first.
    /// </summary>
    /// <param name="route">The route.</param>
    /// <param name="mostUnassigned">It gives up once more than this many have found no place.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Recreate(Route route, int mostUnassigned)
    {
        _absent.Clear();
        foreach (var customer in neighbours.Servable)
        {
            if (route.Positions[customer] == 0)
            {
                _absent.Add(customer);
            }
        }

        random.Shuffle(CollectionsMarshal.AsSpan(_absent));
        if (legs.HasWindows && random.NextDouble() < Annealing.ShareByClosing)
        {
            _absent.Sort((one, other) => legs[one].Closes.CompareTo(legs[other].Closes));
        }

        var unassigned = legs.Trip.Customers - neighbours.Servable.Length;
        FindLatest(route, route.Count + 1);
        if (mostUnassigned > unassigned && mostUnassigned < int.MaxValue && random.NextDouble() < Annealing.ShareByCost)
        {
            SortByCost(route);
        }

        foreach (var customer in _absent)
        {
            if (CheapestPosition(route, customer).Position is > 0 and var position)
            {
                var count = route.Count;
                _latest.AsSpan(position..(count + 2)).CopyTo(_latest.AsSpan(position + 1));
                route.Insert(customer, position);
                FindLatest(route, route.Count > count && legs.HasWindows ? position : route.Count + 1);
            }
            else if (++unassigned > mostUnassigned)
            {
                return;
            }
        }
    }

    /// <summary>Where not all fit, a far customer that comes first takes the room of several near ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByCost(Route route)
    {
        Span<double> costs = stackalloc double[_absent.Count];
        for (var index = 0; index < costs.Length; index++)
        {
            costs[index] = CheapestPosition(route, _absent[index]).Cost
                * (1 - (Annealing.CostNoise * random.NextDouble()));
        }

        costs.Sort(CollectionsMarshal.AsSpan(_absent));
    }

    /// <summary>Works out the latest arrivals up to a position. Those after it still hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindLatest(Route route, int last)
    {
        if (!legs.HasWindows && route.End < legs.Deadline / 2)
        {
            // Hardly any insertion breaks so far a deadline, and the route itself would notice.
            Array.Fill(_latest, legs.Deadline);
            return;
        }

        var stops = route.Stops;
        _latest[route.Count + 1] = legs.Deadline;
        for (var position = Math.Min(last, route.Count); position > 0; position--)
        {
            var leave = legs.LatestDeparture(stops[position], stops[position + 1], _latest[position + 1]);
            _latest[position] = legs[stops[position]].LatestArrival(leave);
        }

        route.Steps += last;
    }

    /// <returns>Position 0 if it fits nowhere.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Position, double Cost) CheapestPosition(Route route, int customer)
    {
        var stops = route.Stops;
        var times = route.Times;
        var driving = route.Driving;
        var terms = legs[customer];
        var cheapest = 0;
        var least = double.MaxValue;
        var opens = terms.Leave(0);
        var position = 1;
        for (; position <= route.Count + 1 && times[position - 1] <= terms.Closes; position++)
        {
            if (_latest[position] < opens)
            {
                continue;
            }

            var there = legs.Arrival(stops[position - 1], customer, times[position - 1]);
            var leave = terms.Leave(there);
            var next = legs.Arrival(customer, stops[position], leave);
            route.Steps += 2;
            if (next <= _latest[position])
            {
                var detour = there - times[position - 1] + (next - leave) - (driving[position] - driving[position - 1]);
                var cost = legs[stops[position]].Leave(next) - times[position] + (drivingWeight * detour);
                if (cost < least && (cheapest == 0 || random.NextDouble() >= Annealing.BlinkRate))
                {
                    cheapest = position;
                    least = cost;
                }
            }
        }

        return (cheapest, least);
    }
}
