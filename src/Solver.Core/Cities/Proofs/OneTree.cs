using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;

namespace Solver.Core.Cities.Proofs;

/// <summary>
/// The cheapest 1-tree of a branch under some penalties: a spanning tree of all stops but the root, and two edges at
/// the root. Every tour is a 1-tree, and pays each penalty twice. So the tree's cost, less twice the penalties, is a
/// lower bound on the branch's tours.
/// </summary>
/// <param name="lengths">Symmetric lengths.</param>
/// <param name="stops">How many stops take part, from stop 0, which is not the root.</param>
/// <param name="root">The root.</param>
internal sealed class OneTree(LegMatrix lengths, int stops, int root)
{
    /// <summary>Taken off a required edge while choosing, which puts it before all others.</summary>
    private const double Precedence = 1e10;

    /// <summary>The stops but the root, in the order in which the tree took them. The first is stop 0.</summary>
    private readonly int[] _joined = new int[stops - 1];
    private readonly int[] _parents = new int[stops];

    /// <summary>By stop: the <see cref="Key"/> of its cheapest edge into the tree.</summary>
    private readonly double[] _keys = new double[stops];

    /// <summary>By stop and stop: the highest key on the tree's path between them.</summary>
    private readonly double[] _costliestOnPath = new double[stops * stops];

    /// <summary>By stop: its neighbours in the tree.</summary>
    public ulong[] Neighbours { get; } = new ulong[stops];

    /// <summary>Prim's algorithm. Gives the bound, which is infinite if the branch has no 1-tree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Grow(EdgeChoices choices, double[] penalties)
    {
        Array.Clear(Neighbours);
        Array.Fill(_keys, double.PositiveInfinity);
        var allStops = (1UL << stops) - 1;
        var newest = 0;
        var outside = allStops & ~StopSet.Of(newest) & ~StopSet.Of(root);
        var reachable = 0UL;
        for (var size = 1; outside != 0; size++)
        {
            reachable |= choices.Allowed[newest];
            for (var others = choices.Allowed[newest] & outside; others != 0; others &= others - 1)
            {
                var other = others.Lowest();
                var key = Key(choices, penalties, newest, other);
                if (key < _keys[other])
                {
                    _keys[other] = key;
                    _parents[other] = newest;
                }
            }

            if ((reachable & outside) == 0)
            {
                return double.PositiveInfinity;
            }

            newest = Nearest(reachable & outside);
            _joined[size] = newest;
            outside ^= StopSet.Of(newest);
            Neighbours.Link(newest, _parents[newest]);
        }

        // The root is joined by its two cheapest edges.
        for (var others = choices.Allowed[root]; others != 0; others &= others - 1)
        {
            var other = others.Lowest();
            _keys[other] = Key(choices, penalties, root, other);
        }

        Neighbours.Link(root, Nearest(choices.Allowed[root]));
        Neighbours.Link(root, Nearest(choices.Allowed[root] & ~Neighbours[root]));
        return Weigh(penalties);
    }

    /// <summary>
    /// Forbids each edge that would raise the last tree's bound by more than <paramref name="slack"/>, since it would
    /// have to replace the costliest free edge of the cycle that it closes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EliminateEdges(EdgeChoices choices, double[] penalties, double slack)
    {
        for (var index = 1; index < _joined.Length; index++)
        {
            var stop = _joined[index];
            var parent = _parents[stop];
            var edgeToParent = Key(choices, penalties, stop, parent);
            foreach (var other in _joined.AsSpan(0, index))
            {
                var costliest = other == parent
                    ? edgeToParent
                    : Math.Max(edgeToParent, _costliestOnPath[(parent * stops) + other]);
                _costliestOnPath[(stop * stops) + other] = costliest;
                _costliestOnPath[(other * stops) + stop] = costliest;
                ForbidIfAbove(stop, other, costliest);
            }
        }

        var costliestAtRoot = Neighbours[root].Members().Max(other => Key(choices, penalties, root, other));
        foreach (var other in _joined)
        {
            ForbidIfAbove(root, other, costliestAtRoot);
        }

        void ForbidIfAbove(int one, int other, double replaced)
        {
            var isInTreeOrRequired = (Neighbours[one] | choices.Required[one]).Holds(other);
            if (!isInTreeOrRequired && Key(choices, penalties, one, other) - replaced > slack)
            {
                choices.Forbid(one, other);
            }
        }
    }

    /// <summary>What an edge costs when the tree is chosen: its length and both penalties, less if required.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Key(EdgeChoices choices, double[] penalties, int one, int other)
    {
        var cost = lengths[one, other] + penalties[one] + penalties[other];
        var discount = choices.Required[one].Holds(other) ? Precedence : 0;
        return cost - discount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Nearest(ulong among)
    {
        var nearest = 0;
        var least = double.PositiveInfinity;
        for (var rest = among; rest != 0; rest &= rest - 1)
        {
            var stop = rest.Lowest();
            if (_keys[stop] < least)
            {
                nearest = stop;
                least = _keys[stop];
            }
        }

        return nearest;
    }

    /// <summary>
    /// The tree's bound: its length, plus each penalty times the excess of that stop's degree over 2.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Weigh(double[] penalties)
    {
        var total = 0.0;
        for (var stop = 0; stop < stops; stop++)
        {
            total += penalties[stop] * (Neighbours[stop].Size() - 2);

            // Each edge is counted at its higher stop.
            var lowerStops = StopSet.Of(stop) - 1;
            for (var lower = Neighbours[stop] & lowerStops; lower != 0; lower &= lower - 1)
            {
                total += lengths[stop, lower.Lowest()];
            }
        }

        return total;
    }
}
