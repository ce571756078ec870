using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Estimates;

/// <summary>The few legs from each stop that are worth timing, in a city where that is costly.</summary>
internal sealed class CandidateLegs
{
    /// <summary>By stop: the stops that a good order may go on to.</summary>
    private readonly ulong[] _targets;

    /// <param name="trip">The trip.</param>
    /// <param name="estimates">What is known of the legs.</param>
    /// <param name="order">The best order, whose legs are candidates whatever the estimates say.</param>
    /// <param name="deviation">The standard deviation of a typical leg, in seconds.</param>
    public CandidateLegs(Trip trip, LegEstimates estimates, byte[] order, double deviation)
    {
        var hopes = estimates.Hopes(Candidates.Luck);
        _targets = new ulong[trip.Stops];
        foreach (var (one, other) in trip.LegsOf(order).Concat(NearestLegs(trip, hopes, deviation)))
        {
            _targets.Link(one, other);
        }

        var chains = ChainsOn(estimates.Means);
        Seconds = new(trip.Stops, (from, to) => _targets[from].Holds(to) ? hopes[from, to] : chains[from, to]);
    }

    /// <summary>
    /// What is hoped of each candidate. Any other leg counts as the shortest chain of candidates at their means, since
    /// its own estimate may never have been measured, and no timing would correct it.
    /// </summary>
    public LegMatrix Seconds { get; }

    public ulong From(int stop) => _targets[stop];

    /// <summary>The legs that are nearest to a good tour, by Helsgaun's α-nearness.</summary>
    private static IEnumerable<(int From, int To)> NearestLegs(Trip trip, LegMatrix hopes, double deviation)
    {
        var alphas = new HeldKarp(hopes, Stretch.Whole(trip)).AlphaNearness();
        var margin = Candidates.Deviations * deviation;
        var stops = Enumerable.Range(0, trip.Stops);

        return stops.SelectMany(from => NearestTo(from).Select(to => (from, to)));

        // Beyond the first few, a leg counts only if its variation could make up for its α-nearness.
        IEnumerable<int> NearestTo(int from)
        {
            var others = stops.Where(to => to != from && alphas[from, to] < double.MaxValue).ToList();
            var ofAnyLength = others.OrderBy(to => alphas[from, to]).Take(Candidates.Fewest);
            var shortOnes = others.Where(to => alphas[from, to] < margin)
                .OrderBy(to => alphas[from, to] + (Candidates.LengthShare * hopes[from, to]))
                .Take(Candidates.Most);
            return ofAnyLength.Concat(shortOnes);
        }
    }

    /// <summary>By stop and stop: the seconds of the shortest chain of candidates.</summary>
    private int[,] ChainsOn(LegMatrix means)
    {
        var chains = new int[means.Stops, means.Stops];
        for (var from = 0; from < means.Stops; from++)
        {
            for (var to = 0; to < means.Stops; to++)
            {
                chains[from, to] = _targets[from].Holds(to) ? means[from, to] : int.MaxValue;
            }
        }

        // A mean leg already includes the light at its end.
        ShortestChains.Shorten(chains, secondsAt: _ => 0);
        return chains;
    }
}
