using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;

namespace Solver.Core.Cities.Proofs;

/// <summary>
/// The cheapest 1-tree of a branch under some penalties: a spanning tree of all stops but the root, and two edges at
/// the root. Every tour is one, and pays each penalty twice, so this less those bounds the branch's tours.
/// </summary>
/// <param name="lengths">Symmetric lengths.</param>
/// <param name="stops">How many stops take part, from stop 0, which is not the root.</param>
/// <param name="root">The root.</param>
internal sealed class OneTree(LegMatrix lengths, int stops, int root)
{
    /// <summary>Taken off a required edge while choosing, which puts it before all others.</summary>
    private const double Precedence = 1e10;

    private readonly int[] _joined = new int[stops - 1];
    private readonly int[] _parents = new int[stops];
    private readonly double[] _keys = new double[stops];
    private readonly double[] _dearest = new double[stops * stops];

    /// <summary>By stop: its neighbours in the tree.</summary>
    public ulong[] Neighbours { get; } = new ulong[stops];

    /// <summary>Prim's algorithm. Gives the bound, which is infinite if the branch has no 1-tree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Grow(EdgeChoices choices, double[] penalties)
    {
        Array.Clear(Neighbours);
        Array.Fill(_keys, double.PositiveInfinity);
        var outside = ((1UL << stops) - 2) & ~StopSet.Of(root);
        var touched = 0UL;
        for (var (size, newest) = (1, 0); outside != 0; size++)
        {
            touched |= choices.Allowed[newest];
            for (var others = choices.Allowed[newest] & outside; others != 0; others &= others - 1)
            {
                var other = others.Lowest();
                if (Key(choices, penalties, newest, other) is var key && key < _keys[other])
                {
                    _keys[other] = key;
                    _parents[other] = newest;
                }
            }

            if ((touched & outside) == 0)
            {
                return double.PositiveInfinity;
            }

            _joined[size] = newest = Nearest(touched & outside);
            outside ^= StopSet.Of(newest);
            Neighbours.Link(newest, _parents[newest]);
        }

        for (var others = choices.Allowed[root]; others != 0; others &= others - 1)
        {
            _keys[others.Lowest()] = Key(choices, penalties, root, others.Lowest());
        }

        Neighbours.Link(root, Nearest(choices.Allowed[root]));
        Neighbours.Link(root, Nearest(choices.Allowed[root] & ~Neighbours[root]));
        return Weigh(penalties);
    }

    /// <summary>
    /// Forbids each edge that would raise the last tree's bound by more than <paramref name="slack"/>, since it would
    /// have to replace the dearest free edge of the cycle that it closes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ForbidDearEdges(EdgeChoices choices, double[] penalties, double slack)
    {
        for (var index = 1; index < _joined.Length; index++)
        {
            var stop = _joined[index];
            var parent = _parents[_joined[index]];
            var upwards = Key(choices, penalties, stop, parent);
            foreach (var other in _joined.AsSpan(0, index))
            {
                var dearest = other == parent ? upwards : Math.Max(upwards, _dearest[(parent * stops) + other]);
                _dearest[(stop * stops) + other] = _dearest[(other * stops) + stop] = dearest;
                ForbidIfAbove(stop, other, dearest);
            }
        }

        var dearestAtRoot = Neighbours[root].Members().Max(other => Key(choices, penalties, root, other));
        Array.ForEach(_joined, other => ForbidIfAbove(root, other, dearestAtRoot));

        void ForbidIfAbove(int one, int other, double replaced)
        {
            if (!(Neighbours[one] | choices.Required[one]).Holds(other)
                && Key(choices, penalties, one, other) - replaced > slack)
            {
                choices.Forbid(one, other);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Key(EdgeChoices choices, double[] penalties, int one, int other) =>
        lengths[one, other] + penalties[one] + penalties[other] - (choices.Required[one].Holds(other) ? Precedence : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Nearest(ulong among)
    {
        var nearest = 0;
        var least = double.PositiveInfinity;
        for (; among != 0; among &= among - 1)
        {
            if (_keys[among.Lowest()] < least)
            {
                nearest = among.Lowest();
                least = _keys[among.Lowest()];
            }
        }

        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Weigh(double[] penalties)
    {
        var total = 0.0;
        for (var stop = 0; stop < stops; stop++)
        {
            total += penalties[stop] * (Neighbours[stop].Size() - 2);
            for (var lower = Neighbours[stop] & (StopSet.Of(stop) - 1); lower != 0; lower &= lower - 1)
            {
                total += lengths[stop, lower.Lowest()];
            }
        }

        return total;
    }
}
