using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// For tight groups of stops that lie far apart, each a small problem in which waiting decides. It runs a beam on real
/// legs for each of many <see cref="Itineraries"/>, and searches the best of them again, wider (successive halving).
/// </summary>
internal sealed class GroupStrategy(CityPass pass) : CityStrategy(pass)
{
    public override int Id => CityStrategyId.Group;

    public override int FirstWidth => Group.FirstWidth;

    private StopGroups Groups => Engine.Groups!;

    public override double Weight =>
        Knowledge.LegDeviation == 0 || ProofStrategy.IsNearlySure(Model, Knowledge)
            ? 0
            : Group.Weight * Groups.GroupedCustomers / Trip.Customers;

    public override Start Plan(int width, Random random)
    {
        var order = Knowledge.BestOrder;
        var best = Knowledge.Limit;
        var seed = random.Next();
        var means = EstimateLegs().Means;
        return tools =>
        {
            var startRandom = new Random(seed);
            var rows = Engine.ExactRows(tools.Timer);
            var itineraries = new Itineraries(Trip, Groups, IsReversible(order, means), startRandom);
            var inside = InsideLegs(order, itineraries.Of(order), rows, tools, startRandom);
            var deviation = DeviationBetweenGroups(order, tools.Timer);
            var proposed = itineraries.Propose(order, means, deviation, tools.Beam);
            var candidates = proposed.ConvertAll(
                itinerary => new Candidate(itinerary, EstimateFor(itinerary, inside, tools.Timer)));
            var fastest = RunSuccessiveHalving(candidates, width, rows, tools);
            return tools.DriveIfBefore(fastest, best);
        };
    }

    /// <summary>
    /// Divides the width among the candidates, keeps those whose beams did best, and repeats until one has had it all.
    /// </summary>
    /// <returns>The fastest order of all those beams.</returns>
    private TimedOrder RunSuccessiveHalving(List<Candidate> candidates, int width, ExactRows rows, CityTools tools)
    {
        TimedOrder? fastest = null;
        while (true)
        {
            var widthOfEach = Math.Max(Starts.NarrowestWidth, width / candidates.Count);
            var results = new List<(Candidate Candidate, TimedOrder Order)>();
            foreach (var candidate in candidates)
            {
                var legs = RowsFor(candidate.Itinerary, rows, tools);
                var order = tools.Beam.Run(Stretch.Whole(Trip), legs, candidate.Estimate, widthOfEach)!;
                results.Add((candidate, order));
            }

            var ranked = results.OrderBy(result => result.Order.Time).ToList();
            if (fastest is null || ranked[0].Order.Time < fastest.Time)
            {
                fastest = ranked[0].Order;
            }

            if (candidates.Count == 1)
            {
                return fastest;
            }

            var survivors = Math.Max(1, candidates.Count / Group.Reduction);
            candidates = [.. ranked.Take(survivors).Select(result => result.Candidate)];
        }
    }

    private ItineraryRows RowsFor(ulong[] itinerary, ExactRows rows, CityTools tools) =>
        new(Trip, itinerary, tools.ReaderOf(rows), tools.Timer);

    private bool IsInside((int From, int To) leg) => Groups[leg.From] == Groups[leg.To];

    /// <summary>Whether an order is about as short backwards as forwards, on mean legs.</summary>
    private bool IsReversible(byte[] order, LegMatrix means)
    {
        byte[] reversed = [.. Enumerable.Reverse(order)];
        return means.Along(Trip, reversed) <= Group.MostReversal * means.Along(Trip, order);
    }

    /// <summary>The mean standard deviation of an order's legs from one group to another, in seconds.</summary>
    private double DeviationBetweenGroups(byte[] order, LegTimer timer) => Trip.LegsOf(order)
        .Where(leg => !IsInside(leg))
        .Select(leg => timer.TimeLeg(leg.From, leg.To, [])!.Value.Deviation)
        .DefaultIfEmpty()
        .Average();

    /// <summary>
    /// Time-blind legs inside groups, scaled as in <see cref="TreeStrategy"/>: so that their spanning trees weigh a
    /// little less than the best order's legs there.
    /// </summary>
    private LegMatrix InsideLegs(byte[] order, ulong[] itinerary, ExactRows rows, CityTools tools, Random random)
    {
        var secondsInside = SecondsInsideGroups(order, RowsFor(itinerary, rows, tools));
        var tailMeans = rows.LowerTailMeans(Tree.TailShare.From(random));
        var legs = tailMeans.Perturbed(Group.Noise.From(random), random);

        var bound = new HeldKarp(Join(itinerary, legs, tools.Timer), Stretch.Whole(Trip));
        var treeInside = bound.Legs().Where(IsInside);
        var treeWeight = treeInside.Sum(leg => legs[leg.One, leg.Other] + legs[leg.Other, leg.One]) / 2.0;
        var discount = Tree.MostDiscount * Tree.Discount.From(random);
        var scale = (1 - discount) * secondsInside / Math.Max(1, treeWeight);
        return new LegMatrix(Trip.Stops, (from, to) => (int)(scale * legs[from, to]));
    }

    /// <summary>Drives an order, and sums its legs that stay in one group.</summary>
    private int SecondsInsideGroups(byte[] order, ItineraryRows legs)
    {
        var time = Trip.Departure;
        var secondsInside = 0;
        foreach (var (depth, leg) in Trip.LegsOf(order).Index())
        {
            legs.Enter(depth);
            legs.Prepare([(byte)leg.From], [time]);
            var seconds = legs.Row(0, leg.From, time)[leg.To];
            time += seconds;
            if (IsInside(leg))
            {
                secondsInside += seconds;
            }
        }

        return secondsInside;
    }

    private TreeEstimate EstimateFor(ulong[] itinerary, LegMatrix inside, LegTimer timer) =>
        new(new HeldKarp(Join(itinerary, inside, timer), Stretch.Whole(Trip)));

    /// <summary>Adds the legs between groups to those inside.</summary>
    /// <remarks>
    /// All orders of an itinerary go between the same groups, so only the differences among those legs count. Made just
    /// long enough that a tree avoids them, they do not drown the legs inside groups in the Held–Karp ascent.
    /// </remarks>
    private LegMatrix Join(ulong[] itinerary, LegMatrix inside, LegTimer timer)
    {
        var excesses = ExcessesBetweenGroups(itinerary, timer);
        var stops = Enumerable.Range(0, Trip.Stops);
        var insideLegs = stops.SelectMany(from => stops.Select(to => inside[from, to]));
        var gap = 2 * excesses.Values.Concat(insideLegs).Max();
        return new LegMatrix(Trip.Stops, SecondsOf);

        int SecondsOf(int from, int to)
        {
            if (IsInside((from, to)))
            {
                return inside[from, to];
            }

            var isOnItinerary = excesses.TryGetValue((from, to), out var excess)
                || excesses.TryGetValue((to, from), out excess);
            return isOnItinerary ? gap + excess : 2 * gap;
        }
    }

    /// <summary>
    /// For each leg that goes from one group of an itinerary to the next: by how much its mean exceeds that of the
    /// shortest such leg.
    /// </summary>
    private Dictionary<(int From, int To), int> ExcessesBetweenGroups(ulong[] itinerary, LegTimer timer)
    {
        var excesses = new Dictionary<(int From, int To), int>();
        var changesOfGroup = itinerary.Zip(itinerary.Skip(1)).Where(step => step.First != step.Second);
        foreach (var (left, entered) in changesOfGroup)
        {
            var legs = new List<(int From, int To, int Mean)>();
            foreach (var from in (left & ~StopSet.Of(Trip.Home)).Members())
            {
                foreach (var to in (entered & ~StopSet.Of(Trip.Origin)).Members())
                {
                    var profile = timer.TimeLeg(from, to, [])!.Value;
                    legs.Add((from, to, profile.Mean));
                }
            }

            var leastMean = legs.Min(leg => leg.Mean);
            foreach (var (from, to, mean) in legs)
            {
                excesses[(from, to)] = mean - leastMean;
            }
        }

        return excesses;
    }

    /// <summary>An itinerary that is still in the running, with the estimate that leads its beams.</summary>
    private sealed record Candidate(ulong[] Itinerary, TreeEstimate Estimate);
}
