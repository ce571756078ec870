using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// The two steps of slack induction by string removals (Christiaens and Vanden Berghe, 2020): adjacent string removal,
/// and greedy insertion with blinks. An instance holds scratch memory, and so belongs to one thread.
/// </summary>
internal sealed class RuinAndRecreate(LegTable legs, Neighbourhood neighbours, double drivingWeight, Random random)
{
    /// <summary>The servable customers that the route lacks, in the order in which they are inserted.</summary>
    private readonly List<int> _absent = [];

    /// <summary>By position: the last arrival there that keeps the rest of the route legal.</summary>
    private readonly int[] _latestArrivals = new int[legs.Trip.Stops];

    /// <summary>
    /// Removes strings of consecutive customers: one around a random seed customer, and then one around each of its
    /// nearest neighbours, until enough are removed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Ruin(Route route)
    {
        var seed = neighbours.Servable[random.Next(neighbours.Servable.Length)];
        var toRemove = random.Next(1, Math.Min(route.Count, Annealing.MostRemoved) + 1);
        var firstRemoved = route.Count + 1;
        var nearest = neighbours.Of(seed);

        // Rank -1 is the seed itself.
        for (var rank = -1; rank < nearest.Length && toRemove > 0; rank++)
        {
            var customer = rank < 0 ? seed : nearest[rank];
            var position = route.Positions[customer];
            if (position == Route.Unserved)
            {
                continue;
            }

            var length = random.Next(1, Math.Min(toRemove, Annealing.LongestString) + 1);
            var offsetInString = random.Next(length);
            var start = Math.Clamp(position - offsetInString, 1, route.Count + 1 - length);
            foreach (var stop in route.Stops.AsSpan(start, length))
            {
                route.Positions[stop] = Route.Unserved;
            }

            toRemove -= length;
            firstRemoved = Math.Min(firstRemoved, start);
        }

        route.RemoveMarked(firstRemoved);
    }

    /// <summary>
    /// Inserts each customer that the route lacks where it costs least. A draw decides whether they are taken in random
    /// order, by their closing times, or cheapest first.
    /// </summary>
    /// <param name="route">The route.</param>
    /// <param name="mostUnassigned">It gives up once more than this many have found no place.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Recreate(Route route, int mostUnassigned)
    {
        ListAbsent(route);

        // The customers that no route can serve count as unassigned from the beginning.
        var unassigned = legs.Trip.Customers - neighbours.Servable.Length;
        UpdateLatestArrivals(route, route.Count + 1);
        var isCrowded = mostUnassigned > unassigned && mostUnassigned < int.MaxValue;
        if (isCrowded && random.NextDouble() < Annealing.ShareByCost)
        {
            SortByCost(route);
        }

        foreach (var customer in _absent)
        {
            var position = CheapestPosition(route, customer).Position;
            if (position != Route.Unserved)
            {
                Insert(route, customer, position);
                continue;
            }

            unassigned++;
            if (unassigned > mostUnassigned)
            {
                return;
            }
        }
    }

    /// <summary>Lists the customers to insert, in random order or by their closing times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ListAbsent(Route route)
    {
        _absent.Clear();
        foreach (var customer in neighbours.Servable)
        {
            if (route.Positions[customer] == Route.Unserved)
            {
                _absent.Add(customer);
            }
        }

        random.Shuffle(CollectionsMarshal.AsSpan(_absent));
        if (legs.HasWindows && random.NextDouble() < Annealing.ShareByClosing)
        {
            _absent.Sort((one, other) => legs[one].Closes.CompareTo(legs[other].Closes));
        }
    }

    /// <summary>Inserts a customer, and brings the latest arrivals up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(Route route, int customer, int position)
    {
        var countBefore = route.Count;
        var following = _latestArrivals.AsSpan(position..(countBefore + 2));
        following.CopyTo(_latestArrivals.AsSpan(position + 1));
        route.Insert(customer, position);

        // The following ones still hold, unless the insertion pushed a customer out. Without windows they may have
        // been the deadline throughout, which is only a stand-in.
        var followingStillHold = route.Count > countBefore && legs.HasWindows;
        UpdateLatestArrivals(route, followingStillHold ? position : route.Count + 1);
    }

    /// <summary>
    /// Sorts the absent customers by their cheapest insertion, with some noise. Where not all fit, a far customer that
    /// came first would take the room of several near ones.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortByCost(Route route)
    {
        Span<double> costs = stackalloc double[_absent.Count];
        for (var index = 0; index < costs.Length; index++)
        {
            var cost = CheapestPosition(route, _absent[index]).Cost;
            var noise = Annealing.CostNoise * random.NextDouble();
            costs[index] = cost * (1 - noise);
        }

        costs.Sort(CollectionsMarshal.AsSpan(_absent));
    }

    /// <summary>Works out the latest arrivals up to a position. Those after it still hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateLatestArrivals(Route route, int last)
    {
        if (!legs.HasWindows && route.End < legs.Deadline / 2)
        {
            // Hardly any insertion breaks so far a deadline, and the route itself would notice.
            Array.Fill(_latestArrivals, legs.Deadline);
            return;
        }

        var stops = route.Stops;
        _latestArrivals[route.Count + 1] = legs.Deadline;
        for (var position = Math.Min(last, route.Count); position > 0; position--)
        {
            var departure = legs.LatestDeparture(stops[position], stops[position + 1], _latestArrivals[position + 1]);
            _latestArrivals[position] = legs[stops[position]].LatestArrival(departure);
        }

        route.Steps += last;
    }

    /// <summary>
    /// Finds the legal position where a customer raises the energy least, judged by the delay at the next stop. It
    /// blinks: now and then it overlooks a better position, though never the first legal one.
    /// </summary>
    /// <returns>The position <see cref="Route.Unserved"/> if the customer fits nowhere.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Position, double Cost) CheapestPosition(Route route, int customer)
    {
        var stops = route.Stops;
        var times = route.Times;
        var driving = route.Driving;
        var terms = legs[customer];
        int bestPosition = Route.Unserved;
        var leastCost = double.MaxValue;
        var earliestDeparture = terms.Leave(0);
        for (var position = 1; position <= route.Count + 1 && times[position - 1] <= terms.Closes; position++)
        {
            if (_latestArrivals[position] < earliestDeparture)
            {
                continue;
            }

            var arrival = legs.Arrival(stops[position - 1], customer, times[position - 1]);
            var departure = terms.Leave(arrival);
            var arrivalAtNext = legs.Arrival(customer, stops[position], departure);
            route.Steps += 2;
            if (arrivalAtNext > _latestArrivals[position])
            {
                continue;
            }

            var legThere = arrival - times[position - 1];
            var legOnwards = arrivalAtNext - departure;
            var replacedLeg = driving[position] - driving[position - 1];
            var detour = legThere + legOnwards - replacedLeg;
            var delay = legs[stops[position]].Leave(arrivalAtNext) - times[position];
            var cost = delay + (drivingWeight * detour);
            if (cost < leastCost && (bestPosition == Route.Unserved || random.NextDouble() >= Annealing.BlinkRate))
            {
                bestPosition = position;
                leastCost = cost;
            }
        }

        return (bestPosition, leastCost);
    }
}
