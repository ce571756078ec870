using System.Numerics;
using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Model;

namespace Solver.Core.Rounds.Exact;

/// <summary>
/// What the windows and a horizon imply for all legal orders: the least that each leg takes, and by when each customer
/// must have been served. Immutable.
/// </summary>
internal sealed class TimeLimits
{
    /// <summary>
    /// The least seconds of a leg that no such order has. Two of them still fit an <see cref="int"/>.
    /// </summary>
    public const int Impossible = int.MaxValue / 2;

    /// <summary>
    /// By stop and stop: the least seconds from the time at one to that at the other, through any others.
    /// </summary>
    private readonly int[][] _shortest;

    /// <summary>
    /// By stop, ascending: the last times there from which each servable customer can still be served.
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
            int[] others = [.. Reach.Servable.Where(stop => stop != from)];
            _cutoffs[from] = Array.ConvertAll(others, to => Reach.Latest[to] - _shortest[from][to]);
            Array.Sort(_cutoffs[from], others);
            _overdue[from] = new WideSet[others.Length + 1];
            for (var count = 0; count < others.Length; count++)
            {
                _overdue[from][count + 1] = _overdue[from][count].With(others[count]);
            }
        }

        Assignment = new AssignmentBound(Least, Reach.Servable, legs.Trip);
        Servable = Reach.Servable.Aggregate(default(WideSet), (set, stop) => set.With(stop));
        Predecessors = [.. stops[..legs.Trip.Customers].Select(stop => Overdue(stop, Reach.Earliest[stop]))];
        MeanSuccessors = Least.Average(row => row.Count(leg => leg < Impossible));
    }

    public LegTable Legs { get; }

    public int Horizon { get; }

    public Reachability Reach { get; }

    /// <summary>
    /// By stop and stop: the least seconds from the time at one to that at the other, or <see cref="Impossible"/>.
    /// </summary>
    public int[][] Least { get; }

    /// <summary>The set of <see cref="Reachability.Servable"/>.</summary>
    public WideSet Servable { get; }

    /// <summary>By customer: those that cannot come after it.</summary>
    public WideSet[] Predecessors { get; }

    /// <summary>How many others may follow a stop, on average.</summary>
    public double MeanSuccessors { get; }

    /// <summary>It holds for orders of all servable customers.</summary>
    public AssignmentBound Assignment { get; }

    /// <summary>No order that ends by the horizon is better.</summary>
    public Score Bound => new(
        Legs.Trip.Customers - Reach.Servable.Length,
        Reach.Servable is [] ? 0 : Math.Min(
            Trip.Never,
            Math.Max(Assignment.Total, Reach.Servable.Max(stop => (long)Reach.Earliest[stop] + ToHome(stop)))));

    /// <summary>The least seconds from the time at a stop until home.</summary>
    public int ToHome(int stop) => _shortest[stop][Legs.Trip.Home];

    /// <summary>The least seconds on the road from one stop to another, or <see cref="Impossible"/>.</summary>
    public int LeastDriving(int from, int to)
    {
        var earliest = Reach.Earliest;
        var latest = Reach.Latest;
        var trip = Legs.Trip;
        var isImpossible =
            from == to || from == trip.Home || to == trip.Origin || (from == trip.Origin && to == trip.Home)
            || earliest[from] > latest[from] || Legs.Step(from, to, earliest[from]) > latest[to];
        return isImpossible ? Impossible : Legs.LeastSeconds(from, to, earliest[from], latest[to] - Legs[to].Service);
    }

    /// <summary>The servable customers that can no longer be served after a stop is left at some time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideSet Overdue(int stop, int time)
    {
        var cutoffs = _cutoffs[stop];
        var count = 0;
        for (var span = cutoffs.Length; span > 0; span >>= 1)
        {
            count += cutoffs[count + (span >> 1)] < time ? span - (span >> 1) : 0;
        }

        return _overdue[stop][count];
    }

    /// <summary>Floyd and Warshall's algorithm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[][] ShortestPaths(int[][] legs)
    {
        var paths = Array.ConvertAll(legs, row => (int[])[.. row, .. new int[Vector<int>.Count]]);
        for (var via = 0; via < legs.Length; via++)
        {
            foreach (var row in paths)
            {
                for (var to = 0; to < legs.Length; to += Vector<int>.Count)
                {
                    var detour = new Vector<int>(row[via]) + new Vector<int>(paths[via], to);
                    Vector.Min(new Vector<int>(row, to), detour).CopyTo(row, to);
                }
            }
        }

        return paths;
    }

    /// <summary>If one is left at its latest and the other still has to open, the leg has a wait in it.</summary>
    private int LeastOf(int from, int to) => LeastDriving(from, to) is not Impossible and var driving
        ? Math.Max(driving + Legs[to].Service, Reach.Earliest[to] - Reach.Latest[from])
        : Impossible;
}
