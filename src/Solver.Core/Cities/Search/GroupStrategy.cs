using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// For tight groups far apart, each a small problem in which waiting decides: a beam on real legs for each of many
/// <see cref="Itineraries"/>, of which ever fewer are searched again ever wider (successive halving).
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
        var means = Model.MeanLegs(Knowledge.MeanLegs);
        return tools =>
        {
            var chance = new Random(seed);
            var rows = Engine.ExactRows(tools.Timer);
            var itineraries = new Itineraries(Trip, Groups, IsReversible(order, means), chance);
            var inside = InsideLegs(order, itineraries.Of(order), rows, tools, chance);
            var field = itineraries.Propose(order, means, DeviationBetweenGroups(order, tools.Timer), tools.Beam)
                .ConvertAll(itinerary => (Itinerary: itinerary, Estimate: EstimateFor(itinerary, inside, tools.Timer)));
            for (TimedOrder? fastest = null; ;)
            {
                var share = Math.Max(Starts.NarrowestWidth, width / field.Count);
                var ranked = field.Select(entry => (entry, Order: tools.Beam.Run(
                        Stretch.Whole(Trip), RowsFor(entry.Itinerary, rows, tools), entry.Estimate, share)!))
                    .OrderBy(result => result.Order.Time).ToList();
                fastest = fastest?.Time <= ranked[0].Order.Time ? fastest : ranked[0].Order;
                if (field.Count == 1)
                {
                    return tools.DriveIfBefore(fastest, best);
                }

                field = [.. ranked.Take(Math.Max(1, field.Count / Group.Reduction)).Select(result => result.entry)];
            }
        };
    }

    private ItineraryRows RowsFor(ulong[] itinerary, ExactRows rows, CityTools tools) =>
        new(Trip, itinerary, tools.ReaderOf(rows), tools.Timer);

    private bool IsInside((int From, int To) leg) => Groups[leg.From] == Groups[leg.To];

    private bool IsReversible(byte[] order, LegMatrix means) =>
        means.Along(Trip, [.. Enumerable.Reverse(order)]) <= Group.MostReversal * means.Along(Trip, order);

    private double DeviationBetweenGroups(byte[] order, LegTimer timer) => Trip.LegsOf(order)
        .Where(leg => !IsInside(leg))
        .Select(leg => timer.TimeLeg(leg.From, leg.To, [])!.Value.Deviation)
        .DefaultIfEmpty()
        .Average();

    /// <summary>
    /// Time-blind legs inside groups, scaled as in <see cref="TreeStrategy"/>: so that their spanning trees weigh a
    /// little less than the best order's legs there.
    /// </summary>
    private LegMatrix InsideLegs(byte[] order, ulong[] itinerary, ExactRows rows, CityTools tools, Random chance)
    {
        var legs = RowsFor(itinerary, rows, tools);
        var time = Trip.Departure;
        var spent = 0;
        foreach (var (depth, leg) in Trip.LegsOf(order).Index())
        {
            legs.Enter(depth);
            legs.Prepare([(byte)leg.From], [time]);
            var seconds = legs.Row(0, leg.From, time)[leg.To];
            time = time + seconds;
            spent = spent + (IsInside(leg) ? seconds : 0);
        }

        var tails = rows.LowerTailMeans(Tree.TailShare.From(chance)).Perturbed(Group.Noise.From(chance), chance);
        var tree = new HeldKarp(Join(itinerary, tails, tools.Timer), Stretch.Whole(Trip)).Legs().Where(IsInside);
        var weight = tree.Sum(leg => tails[leg.One, leg.Other] + tails[leg.Other, leg.One]) / 2.0;
        var scale = (1 - (Tree.MostDiscount * Tree.Discount.From(chance))) * spent / Math.Max(1, weight);
        return new LegMatrix(Trip.Stops, (from, to) => (int)(scale * tails[from, to]));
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
        var between = new Dictionary<(int, int), int>();
        foreach (var (left, entered) in itinerary.Zip(itinerary.Skip(1)).Where(step => step.First != step.Second))
        {
            var means = (
                from one in (left & ~StopSet.Of(Trip.Home)).Members()
                from other in (entered & ~StopSet.Of(Trip.Origin)).Members()
                select (Leg: (one, other), timer.TimeLeg(one, other, [])!.Value.Mean)).ToList();
            var least = means.Min(leg => leg.Mean);
            means.ForEach(leg => between[leg.Leg] = leg.Mean - least);
        }

        var stops = Enumerable.Range(0, Trip.Stops);
        var gap = 2 * between.Values.Concat(stops.SelectMany(from => stops.Select(to => inside[from, to]))).Max();
        return new LegMatrix(Trip.Stops, (from, to) => IsInside((from, to)) ? inside[from, to]
            : between.TryGetValue((from, to), out var excess) ? gap + excess
            : between.TryGetValue((to, from), out excess) ? gap + excess
            : 2 * gap);
    }
}
