using System.Numerics;
using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Model;

namespace Solver.Core.Rounds.Exact;

/// <summary>
/// Time-window preprocessing: what the windows and a horizon imply for all legal orders. It gives the least that each
/// leg takes, and by when each customer must have been served. It is immutable.
/// </summary>
internal sealed class TimeLimits
{
    /// <summary>
    /// Stands for the seconds of a leg that no legal order has. The sum of two still fits an <see cref="int"/>.
    /// </summary>
    public const int Impossible = int.MaxValue / 2;

    /// <summary>
    /// By stop and stop: the least seconds from leaving one until leaving the other, through any others.
    /// </summary>
    private readonly int[][] _shortest;

    /// <summary>
    /// By stop: for each other servable customer, the last departure from the stop after which that customer can still
    /// be served. They are sorted in ascending order.
    /// </summary>
    private readonly int[][] _cutoffs;

    /// <summary>By stop and n: the customers of the first n cutoffs.</summary>
    private readonly WideSet[][] _overdue;

    public TimeLimits(LegTable legs, int horizon)
    {
        Legs = legs;
        Horizon = horizon;
        Reach = new Reachability(legs, horizon);
        int[] stops = [.. Enumerable.Range(0, legs.Trip.Stops)];
        Least = Array.ConvertAll(stops, from => Array.ConvertAll(stops, to => LeastOf(from, to)));
        _shortest = ShortestPaths(Least);
        _cutoffs = new int[stops.Length][];
        _overdue = new WideSet[stops.Length][];
        foreach (var from in stops)
        {
            (_cutoffs[from], _overdue[from]) = CutoffsFrom(from);
        }

        Assignment = new AssignmentBound(Least, Reach.Servable, legs.Trip);
        Servable = Reach.Servable.Aggregate(default(WideSet), (set, stop) => set.With(stop));

        // Whoever is overdue even at the earliest departure from a customer must be served before that customer.
        var customers = stops[..legs.Trip.Customers];
        Predecessors = Array.ConvertAll(customers, customer => Overdue(customer, Reach.Earliest[customer]));
        MeanSuccessors = Least.Average(row => row.Count(leg => leg < Impossible));
    }

    public LegTable Legs { get; }

    public int Horizon { get; }

    public Reachability Reach { get; }

    /// <summary>
    /// By stop and stop: the least seconds from leaving one until leaving the other next, or <see cref="Impossible"/>.
    /// They include the driving, any wait that cannot be avoided, and the service.
    /// </summary>
    public int[][] Least { get; }

    /// <summary>The set of <see cref="Reachability.Servable"/>.</summary>
    public WideSet Servable { get; }

    /// <summary>By customer: those that cannot come after it.</summary>
    public WideSet[] Predecessors { get; }

    /// <summary>How many others may follow a stop, on average.</summary>
    public double MeanSuccessors { get; }

    /// <summary>The assignment bound on <see cref="Least"/>. It holds for orders of all servable customers.</summary>
    public AssignmentBound Assignment { get; }

    /// <summary>No order that ends by the horizon is better.</summary>
    public Score Bound => new(Legs.Trip.Customers - Reach.Servable.Length, EarliestEnd());

    /// <summary>The least seconds from leaving a stop until reaching home.</summary>
    public int ToHome(int stop) => _shortest[stop][Legs.Trip.Home];

    /// <summary>The least seconds on the road from one stop to another, or <see cref="Impossible"/>.</summary>
    public int LeastDriving(int from, int to)
    {
        var earliest = Reach.Earliest;
        var latest = Reach.Latest;
        var trip = Legs.Trip;
        var isAgainstTheTrip = from == trip.Home || to == trip.Origin;
        var servesNobody = from == trip.Origin && to == trip.Home;
        if (from == to || isAgainstTheTrip || servesNobody)
        {
            return Impossible;
        }

        var canBeLeft = earliest[from] <= latest[from];
        if (!canBeLeft || Legs.Step(from, to, earliest[from]) > latest[to])
        {
            return Impossible;
        }

        var latestArrival = latest[to] - Legs[to].Service;
        return Legs.LeastSeconds(from, to, earliest[from], latestArrival);
    }

    /// <summary>The servable customers that can no longer be served after a stop is left at some time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideSet Overdue(int stop, int time)
    {
        // A binary search counts the cutoffs before the time. How many steps it takes does not depend on the time.
        var cutoffs = _cutoffs[stop];
        var count = 0;
        for (var remaining = cutoffs.Length; remaining > 0; remaining >>= 1)
        {
            var half = remaining >> 1;
            count += cutoffs[count + half] < time ? remaining - half : 0;
        }

        return _overdue[stop][count];
    }

    /// <summary>The Floyd–Warshall algorithm, on a vector of targets at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[][] ShortestPaths(int[][] legs)
    {
        // Each row is padded, so that its last vector lies inside it.
        var paths = Array.ConvertAll(legs, row => (int[])[.. row, .. new int[Vector<int>.Count]]);
        for (var via = 0; via < legs.Length; via++)
        {
            foreach (var row in paths)
            {
                for (var to = 0; to < legs.Length; to += Vector<int>.Count)
                {
                    var detour = new Vector<int>(row[via]) + new Vector<int>(paths[via], to);
                    var known = new Vector<int>(row, to);
                    Vector.Min(known, detour).CopyTo(row, to);
                }
            }
        }

        return paths;
    }

    /// <summary>Works out an entry of <see cref="Least"/>.</summary>
    private int LeastOf(int from, int to)
    {
        var driving = LeastDriving(from, to);
        if (driving == Impossible)
        {
            return Impossible;
        }

        // If the second stop has yet to open when the first is left at its latest, the leg has a wait in it.
        var gapBetweenWindows = Reach.Earliest[to] - Reach.Latest[from];
        return Math.Max(driving + Legs[to].Service, gapBetweenWindows);
    }

    /// <summary>Works out a stop's entries of <see cref="_cutoffs"/> and <see cref="_overdue"/>.</summary>
    private (int[] Cutoffs, WideSet[] Overdue) CutoffsFrom(int from)
    {
        int[] others = [.. Reach.Servable.Where(stop => stop != from)];
        var cutoffs = Array.ConvertAll(others, to => Reach.Latest[to] - _shortest[from][to]);
        Array.Sort(cutoffs, others);

        var overdue = new WideSet[others.Length + 1];
        for (var count = 0; count < others.Length; count++)
        {
            overdue[count + 1] = overdue[count].With(others[count]);
        }

        return (cutoffs, overdue);
    }

    /// <summary>A lower bound on the end of an order that serves all servable customers.</summary>
    private long EarliestEnd()
    {
        if (Reach.Servable is [])
        {
            return 0;
        }

        var byLatestCustomer = Reach.Servable.Max(stop => (long)Reach.Earliest[stop] + ToHome(stop));
        var bound = Math.Max(Assignment.Total, byLatestCustomer);
        return Math.Min(Trip.Never, bound);
    }
}
