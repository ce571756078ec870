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
    private readonly int _count;
    private readonly double[] _edges;
    private readonly double[] _entries;
    private readonly double[] _exits;
    private readonly int[] _degrees;
    private readonly int[] _parents;

    /// <summary>
    /// The customers in the order in which the tree took them; during its growth, those outside come last.
    /// </summary>
    private readonly int[] _joined;
    private readonly double[] _distances;
    private readonly Stretch _stretch;
    private (int Entry, int Exit) _ends;

    public HeldKarp(LegMatrix legs, Stretch stretch, int iterations = Subgradient.Iterations)
    {
        var members = Members = stretch.Members();
        _stretch = stretch;
        var count = _count = members.Length;

        // A leg includes the time spent at its end. Moving half of that to the legs out makes legs nearly symmetric.
        var shifts = Shifts = [.. members.Select(to => members.Average(from => legs[from, to] - legs[to, from]) / 2)];
        _edges = new double[count * count];
        for (var a = 0; a < count; a++)
        {
            for (var b = 0; b < count; b++)
            {
                var shift = shifts[a] - shifts[b];
                _edges[(a * count) + b] =
                    Math.Min(legs[members[a], members[b]] + shift, legs[members[b], members[a]] - shift);
            }
        }

        _entries = [.. members.Select((stop, a) => legs[stretch.From, stop] - shifts[a])];
        _exits = [.. members.Select((stop, a) => legs[stop, stretch.To] + shifts[a])];
        _degrees = new int[count];
        _parents = new int[count];
        _joined = new int[count];
        _distances = new double[count];
        Penalties = new double[count];
        if (iterations > 0)
        {
            Ascend(iterations);
        }

        Bound = GrowTree(Penalties);
    }

    public int[] Members { get; }

    /// <summary>No order of the stretch takes fewer seconds on these legs.</summary>
    public double Bound { get; }

    public double[] Penalties { get; }

    /// <summary>By customer: what was added to its edges out and taken from its edges in.</summary>
    public double[] Shifts { get; }

    public double Edge(int a, int b) => _edges[(a * _count) + b] + Penalties[a] + Penalties[b];

    public double Exit(int a) => _exits[a] + Penalties[a];

    /// <summary>The legs of the tree that attains the bound, as pairs of stops.</summary>
    public IEnumerable<(int One, int Other)> Legs() => _joined.Skip(1)
        .Select(a => (Members[a], Members[_parents[a]]))
        .Append((_stretch.From, Members[_ends.Entry]))
        .Append((Members[_ends.Exit], _stretch.To));

    /// <summary>
    /// By stop and stop: how much the bound rises if the tree must hold that leg (Helsgaun's α-nearness); the largest
    /// value for what is no leg of the stretch.
    /// </summary>
    public double[,] AlphaNearness()
    {
        var longest = new double[_count, _count];
        var alphas = new double[Trip.RowLength, Trip.RowLength];
        MemoryMarshal.CreateSpan(ref alphas[0, 0], alphas.Length).Fill(double.MaxValue);
        foreach (var (a, stop) in Members.Index())
        {
            alphas[_stretch.From, stop] = alphas[stop, _stretch.From] = Entry(a) - Entry(_ends.Entry);
            alphas[_stretch.To, stop] = alphas[stop, _stretch.To] = Exit(a) - Exit(_ends.Exit);
        }

        for (var index = 1; index < _count; index++)
        {
            var a = _joined[index];
            var parent = _parents[_joined[index]];
            foreach (var b in _joined.AsSpan(0, index))
            {
                longest[a, b] = longest[b, a] = b == parent
                    ? Edge(a, b)
                    : Math.Max(longest[parent, b], Edge(a, parent));
                alphas[Members[a], Members[b]] = alphas[Members[b], Members[a]] = Edge(a, b) - longest[a, b];
            }
        }

        return alphas;
    }

    private double Entry(int a) => _entries[a] + Penalties[a];

    /// <summary>Subgradient steps with momentum, on single customers and on whole clusters.</summary>
    /// <remarks>
    /// A far cluster's penalties must move far and together, which steps on customers take thousands to do.
    /// </remarks>
    private void Ascend(int iterations)
    {
        var penalties = new double[_count];
        var direction = new double[_count];
        var best = GrowTree(penalties);
        var clusters = Clusters();
        var scale = Subgradient.FirstStep;
        var shrink = Math.Pow(Subgradient.LastStep / Subgradient.FirstStep, 1.0 / iterations);
        for (var left = iterations; left > 0 && _degrees.AsSpan().ContainsAnyExcept(2); left--, scale *= shrink)
        {
            foreach (var (members, reach) in clusters)
            {
                var excess = 0;
                foreach (var a in members)
                {
                    excess += _degrees[a] - 2;
                }

                foreach (var a in excess == 0 ? [] : members)
                {
                    direction[a] += reach * excess;
                }
            }

            for (var a = 0; a < _count; a++)
            {
                penalties[a] += scale * (1 - Subgradient.Momentum) * direction[a];
                direction[a] *= Subgradient.Momentum;
            }

            if (GrowTree(penalties) is var bound && bound >= best)
            {
                best = bound;
                penalties.CopyTo(Penalties, 0);
            }
        }
    }

    /// <summary>Each customer, and each group that the tree joins before the rest, with the gap around it.</summary>
    private List<(int[] Members, double Reach)> Clusters()
    {
        var edges = _joined.Skip(1).OrderBy(a => _distances[a]).ToList();
        var typical = edges.Count == 0 ? 0 : Math.Abs(_distances[edges[edges.Count / 2]]);
        var groups = Enumerable.Range(0, _count).Select(a => (Members: new[] { a }, Height: typical)).ToArray();
        var clusters = groups.Select(group => (group.Members, Reach: typical)).ToList();
        foreach (var a in edges)
        {
            var one = groups[a];
            var other = groups[_parents[a]];
            var height = _distances[a];
            clusters.AddRange(new[] { one, other }
                .Where(group => height - group.Height > typical / 2)
                .Select(group => (group.Members, height - group.Height)));
            var merged = (Members: one.Members.Concat(other.Members).ToArray(), height);
            Array.ForEach(merged.Members, member => groups[member] = merged);
        }

        return clusters;
    }

    /// <summary>Prim's algorithm under some penalties; gives the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double GrowTree(double[] penalties)
    {
        var joined = _joined;
        var distances = _distances;
        var parents = _parents;
        var entry = 0;
        var exit = 0;
        var total = 0.0;
        for (var a = 0; a < _count; a++)
        {
            joined[a] = a;
            distances[a] = double.MaxValue;
            _degrees[a] = 0;
            entry = _entries[a] + penalties[a] < _entries[entry] + penalties[entry] ? a : entry;
            exit = _exits[a] + penalties[a] < _exits[exit] + penalties[exit] ? a : exit;
            total -= 2 * penalties[a];
        }

        for (var size = 1; size < _count; size++)
        {
            var newest = joined[size - 1];
            var nearest = size;
            var least = double.MaxValue;
            for (var index = size; index < joined.Length; index++)
            {
                var b = joined[index];
                var edge = _edges[(newest * _count) + b] + penalties[newest] + penalties[b];
                if (edge < distances[b])
                {
                    distances[b] = edge;
                    parents[b] = newest;
                }

                if (distances[b] < least)
                {
                    nearest = index;
                    least = distances[b];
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
