using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Proofs.ProofParameters;

namespace Solver.Core.Cities.Estimates;

/// <summary>The Held–Karp bound of a stretch on time-blind legs, and the penalties that attain it.</summary>
/// <remarks>
/// A path through the customers is a spanning tree of them plus a first and a last leg. A penalty on both ends of each
/// edge, refunded twice per customer, leaves every path's cost alone but pushes the cheapest tree towards a path.
/// Shifts cancel along a path too, and an edge is the cheaper of its two directions. So the cheapest tree, entry and
/// exit bound every order under any penalties; the ascent only chooses good ones.
/// Customers are numbered by their place in <see cref="Members"/>.
/// </remarks>
internal sealed class HeldKarp
{
    /// <summary>In seconds: far above what the sums here can be off by.</summary>
    private const double RoundingError = 1e-3;

    private readonly int _count;

    /// <summary>By customer and customer: the shifted leg between them in its cheaper direction.</summary>
    private readonly double[] _edges;

    /// <summary>By customer: the shifted leg to it from the beginning of the stretch.</summary>
    private readonly double[] _entries;

    /// <summary>By customer: the shifted leg from it to the end of the stretch.</summary>
    private readonly double[] _exits;

    /// <summary>By customer: its degree in the last tree, the entry and the exit included.</summary>
    private readonly int[] _degrees;
    private readonly int[] _parents;

    /// <summary>
    /// The customers in the order in which the tree took them; during its growth, those outside come last.
    /// </summary>
    private readonly int[] _joined;

    /// <summary>By customer: the penalised edge to its parent.</summary>
    private readonly double[] _distances;
    private readonly Stretch _stretch;

    /// <summary>The customers with the cheapest entry and the cheapest exit, under the last tree's penalties.</summary>
    private (int Entry, int Exit) _ends;

    public HeldKarp(LegMatrix legs, Stretch stretch, int treesPerCustomer = Dilation.TreesPerCustomer)
    {
        var members = stretch.Members();
        var count = members.Length;
        Members = members;
        _count = count;
        _stretch = stretch;

        // A leg includes the time spent at its end. Moving half of that to the legs out makes legs nearly symmetric.
        double ShiftOf(int to) => members.Average(from => legs[from, to] - legs[to, from]) / 2;
        var shifts = Array.ConvertAll(members, ShiftOf);
        Shifts = shifts;
        _edges = new double[count * count];
        for (var one = 0; one < count; one++)
        {
            for (var other = 0; other < count; other++)
            {
                var shift = shifts[one] - shifts[other];
                var forwards = legs[members[one], members[other]] + shift;
                var backwards = legs[members[other], members[one]] - shift;
                _edges[(one * count) + other] = Math.Min(forwards, backwards);
            }
        }

        _entries = [.. members.Select((stop, customer) => legs[stretch.From, stop] - shifts[customer])];
        _exits = [.. members.Select((stop, customer) => legs[stop, stretch.To] + shifts[customer])];
        _degrees = new int[count];
        _parents = new int[count];
        _joined = new int[count];
        _distances = new double[count];
        Penalties = treesPerCustomer > 0 ? Ascend(treesPerCustomer * count) : new double[count];
        Bound = GrowTree(Penalties);
    }

    /// <summary>By customer: its stop.</summary>
    public int[] Members { get; }

    /// <summary>No order of the stretch takes fewer seconds on these legs.</summary>
    public double Bound { get; }

    /// <summary>The bound, rounded up to whole seconds as every order's time is.</summary>
    public int Seconds => (int)Math.Ceiling(Bound - RoundingError);

    /// <summary>By customer: the Lagrange multiplier of its degree, in seconds.</summary>
    public double[] Penalties { get; }

    /// <summary>By customer: what was added to its edges out and taken from its edges in.</summary>
    public double[] Shifts { get; }

    /// <summary>The edge between two customers, with the penalties of both.</summary>
    public double Edge(int one, int other) => _edges[(one * _count) + other] + Penalties[one] + Penalties[other];

    /// <summary>The leg from a customer to the end of the stretch, with its penalty.</summary>
    public double Exit(int customer) => _exits[customer] + Penalties[customer];

    /// <summary>The legs of the tree that attains the bound, as pairs of stops.</summary>
    public IEnumerable<(int One, int Other)> Legs() => _joined.Skip(1)
        .Select(customer => (Members[customer], Members[_parents[customer]]))
        .Append((_stretch.From, Members[_ends.Entry]))
        .Append((Members[_ends.Exit], _stretch.To));

    /// <summary>
    /// By stop and stop: how much the bound rises if the tree must hold that leg (Helsgaun's α-nearness); the largest
    /// value for what is no leg of the stretch.
    /// </summary>
    public double[,] AlphaNearness()
    {
        var alphas = new double[Trip.RowLength, Trip.RowLength];
        MemoryMarshal.CreateSpan(ref alphas[0, 0], alphas.Length).Fill(double.MaxValue);
        foreach (var (customer, stop) in Members.Index())
        {
            SetBothWays(alphas, _stretch.From, stop, Entry(customer) - Entry(_ends.Entry));
            SetBothWays(alphas, _stretch.To, stop, Exit(customer) - Exit(_ends.Exit));
        }

        // An edge that is forced into the tree replaces the longest edge on the tree's path between its ends.
        var longestOnPath = new double[_count, _count];
        for (var index = 1; index < _count; index++)
        {
            var customer = _joined[index];
            var parent = _parents[customer];
            var edgeToParent = Edge(customer, parent);
            foreach (var other in _joined.AsSpan(0, index))
            {
                var longest = other == parent ? edgeToParent : Math.Max(longestOnPath[parent, other], edgeToParent);
                SetBothWays(longestOnPath, customer, other, longest);
                SetBothWays(alphas, Members[customer], Members[other], Edge(customer, other) - longest);
            }
        }

        return alphas;
    }

    private static void SetBothWays(double[,] matrix, int one, int other, double value)
    {
        matrix[one, other] = value;
        matrix[other, one] = value;
    }

    private double Entry(int customer) => _entries[customer] + Penalties[customer];

    /// <summary>The penalties with the highest bound that some number of trees can find.</summary>
    private double[] Ascend(int trees)
    {
        var meanEdge = Math.Abs(GrowTree(new double[_count])) / _count;
        return SpaceDilation.Maximise(BoundAndExcess, _count, firstStep: Math.Max(1, meanEdge), trees);

        // The excess of each degree over a path's is a subgradient of the bound.
        double BoundAndExcess(double[] penalties, double[] excess)
        {
            var bound = GrowTree(penalties);
            for (var customer = 0; customer < _count; customer++)
            {
                excess[customer] = _degrees[customer] - 2;
            }

            return bound;
        }
    }

    /// <summary>
    /// Grows the minimum spanning tree under some penalties by Prim's algorithm, and gives the bound.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double GrowTree(double[] penalties)
    {
        var joined = _joined;
        var distances = _distances;
        var parents = _parents;
        var entry = 0;
        var exit = 0;
        var total = 0.0;
        for (var customer = 0; customer < _count; customer++)
        {
            joined[customer] = customer;
            distances[customer] = double.MaxValue;
            _degrees[customer] = 0;
            if (_entries[customer] + penalties[customer] < _entries[entry] + penalties[entry])
            {
                entry = customer;
            }

            if (_exits[customer] + penalties[customer] < _exits[exit] + penalties[exit])
            {
                exit = customer;
            }

            total -= 2 * penalties[customer];
        }

        for (var size = 1; size < _count; size++)
        {
            var newest = joined[size - 1];
            var nearest = size;
            var least = double.MaxValue;
            for (var index = size; index < joined.Length; index++)
            {
                var outsider = joined[index];
                var edge = _edges[(newest * _count) + outsider] + penalties[newest] + penalties[outsider];
                if (edge < distances[outsider])
                {
                    distances[outsider] = edge;
                    parents[outsider] = newest;
                }

                if (distances[outsider] < least)
                {
                    nearest = index;
                    least = distances[outsider];
                }
            }

            (joined[size], joined[nearest]) = (joined[nearest], joined[size]);
            total += least;
            _degrees[joined[size]]++;
            _degrees[parents[joined[size]]]++;
        }

        _ends = (entry, exit);
        _degrees[entry]++;
        _degrees[exit]++;
        Debug.Assert(_degrees.Sum() == 2 * _count, "The tree has a path's number of ends, so the refunds are even.");
        return total + _entries[entry] + penalties[entry] + _exits[exit] + penalties[exit];
    }
}
