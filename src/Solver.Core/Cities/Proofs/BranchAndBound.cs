using System.Numerics;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;
using static Solver.Core.Cities.Proofs.ProofParameters;

namespace Solver.Core.Cities.Proofs;

/// <summary>
/// The shortest order of a symmetric problem, by depth-first branch and bound on 1-trees, after Held and Karp (1971)
/// and Volgenant and Jonker (1982). An instance serves one run.
/// </summary>
/// <remarks>
/// A closed trip's two ends are one stop. An open trip is closed by a required edge between them, whose length is
/// left out of all that this class gives.
/// </remarks>
internal sealed class BranchAndBound
{
    /// <summary>Far above a bound's rounding error, and far below a unit of length.</summary>
    private const double Tolerance = 1e-3;

    private readonly Trip _trip;
    private readonly LegMatrix _lengths;
    private readonly Budget _budget;
    private readonly OneTree _tree;
    private readonly int _stops;

    /// <summary>A shorter order is shorter by at least this.</summary>
    private readonly int _step;

    private TimedOrder _best = null!;
    private int _branchesLeft;

    public BranchAndBound(Trip trip, LengthRelaxation relaxation, Budget budget)
    {
        _trip = trip;
        _budget = budget;
        var isClosed = relaxation.Lengths[trip.Origin, trip.Home] == 0;
        _stops = isClosed ? trip.Stops - 1 : trip.Stops;
        _lengths = new(trip.Stops, (from, to) => IsEnd(from) && IsEnd(to) ? 0 : relaxation.Lengths[from, to]);
        _tree = new OneTree(_lengths, _stops, trip.Origin);

        // Two orders differ by a multiple of what divides all legs, and of the relaxation's own step.
        var stops = Enumerable.Range(0, trip.Stops);
        var allLengths = stops.SelectMany(from => stops.Select(to => _lengths[from, to]));
        var commonDivisor = allLengths.Aggregate(GreatestCommonDivisor);
        _step = LeastCommonMultiple(commonDivisor, relaxation.LengthStep);

        bool IsEnd(int stop) => stop >= trip.Origin;
    }

    /// <summary>A branch whose bound is above this holds no shorter order.</summary>
    private double Cutoff => _best.Time - _step + Tolerance;

    /// <param name="first">Any order, with its length.</param>
    /// <param name="branches">The most branches to look at.</param>
    /// <returns>
    /// The shortest order found, and a length that none is below: its own, if the search was complete.
    /// </returns>
    public (TimedOrder Shortest, int Bound) Run(TimedOrder first, int branches)
    {
        _best = first;
        _branchesLeft = branches;
        if (_trip.Customers == 1)
        {
            return (first, first.Time);
        }

        var choices = new EdgeChoices(_stops);
        var penalties = new double[_stops];
        if (_stops == _trip.Stops)
        {
            choices.Require(_trip.Origin, _trip.Home);
        }

        // The first penalties come from an ascent by space dilation, which saves the one here thousands of steps.
        var heldKarp = new HeldKarp(_lengths, Stretch.Whole(_trip), Dilation.TreesPerCustomerInProofs);
        heldKarp.Penalties.CopyTo(penalties, 0);
        var rootBound = Ascend(choices, penalties, Branching.RootIterations);
        Search(choices, penalties);
        var isComplete = _branchesLeft >= 0;
        if (isComplete)
        {
            return (_best, _best.Time);
        }

        // Only the root's bound holds then. It is rounded up to a length that an order can have.
        var stepsBelowBest = (int)Math.Max(0, (_best.Time - rootBound + Tolerance) / _step);
        return (_best, _best.Time - (stepsBelowBest * _step));
    }

    private static int GreatestCommonDivisor(int one, int other) => (int)BigInteger.GreatestCommonDivisor(one, other);

    private static int LeastCommonMultiple(int one, int other) => one / GreatestCommonDivisor(one, other) * other;

    private void Search(EdgeChoices choices, double[] penalties)
    {
        // The branch that requires the edge carries on in this call, so the depth is at most the number of edges.
        while (true)
        {
            _branchesLeft--;
            if (_branchesLeft < 0 || !choices.Propagate())
            {
                return;
            }

            var mayHoldShorter = Ascend(choices, penalties, Branching.Iterations) <= Cutoff;
            if (!mayHoldShorter)
            {
                return;
            }

            _budget.ThrowIfOutOfTime();

            // The ascent's last tree need not be that of its best penalties, so that one is grown again.
            var bound = _tree.Grow(choices, penalties);
            _tree.EliminateEdges(choices, penalties, slack: Cutoff - bound);
            var (stop, other) = EdgeToBranchOn(choices, penalties);
            var without = choices.Copy();
            without.Forbid(stop, other);
            Search(without, [.. penalties]);
            choices.Require(stop, other);
        }
    }

    /// <summary>
    /// Of the stops with more than two tree edges, takes the one with the fewest allowed edges, and gives its costliest
    /// tree edge that is not required. A stop has at most two required edges, so there is one.
    /// </summary>
    private (int Stop, int Other) EdgeToBranchOn(EdgeChoices choices, double[] penalties)
    {
        var overfull = Enumerable.Range(0, _stops).Where(stop => _tree.Neighbours[stop].Size() > 2);
        var stop = overfull.MinBy(stop => choices.Allowed[stop].Size());
        var free = (_tree.Neighbours[stop] & ~choices.Required[stop]).Members();
        return (stop, free.MaxBy(other => _lengths[stop, other] + penalties[other]));
    }

    /// <summary>
    /// Raises a branch's bound by subgradient steps of Polyak's size, and leaves the penalties at the best that it met.
    /// </summary>
    private double Ascend(EdgeChoices choices, double[] bestPenalties, int iterations)
    {
        double[] penalties = [.. bestPenalties];
        var direction = new double[_stops];
        var best = double.NegativeInfinity;
        var scale = Branching.FirstStep;
        var shrink = Math.Pow(Branching.LastStep / Branching.FirstStep, 1.0 / iterations);
        for (var iteration = 0; iteration < iterations && best <= Cutoff; iteration++)
        {
            var bound = _tree.Grow(choices, penalties);
            _budget.AddWork(1 + (_stops / 8));
            if (bound > best)
            {
                best = bound;
                penalties.CopyTo(bestPenalties, 0);
            }

            var squaredNorm = 0;
            for (var stop = 0; stop < _stops; stop++)
            {
                var excess = _tree.Neighbours[stop].Size() - 2;
                squaredNorm += excess * excess;
                direction[stop] += (1 - Branching.Momentum) * (excess - direction[stop]);
            }

            if (squaredNorm == 0 && bound <= Cutoff)
            {
                _best = TreeAsOrder();
                return bound;
            }

            var stepSize = scale * (_best.Time - bound) / squaredNorm;
            for (var stop = 0; stop < _stops; stop++)
            {
                penalties[stop] += stepSize * direction[stop];
            }

            scale *= shrink;
        }

        return best;
    }

    /// <summary>A 1-tree in which every stop has two neighbours is a tour, and the shortest of its branch.</summary>
    private TimedOrder TreeAsOrder()
    {
        var order = new byte[_trip.Customers];
        var stop = _trip.Origin;
        var unvisited = _trip.AllCustomers;
        for (var position = 0; position < order.Length; position++)
        {
            stop = (_tree.Neighbours[stop] & unvisited).Lowest();
            order[position] = (byte)stop;
            unvisited ^= StopSet.Of(stop);
        }

        return new TimedOrder(order, _lengths.Along(_trip, order));
    }
}
