using Solver.Core.Cities.Beams;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

public class BeamTests
{
    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void A_beam_with_room_finds_the_best_order_and_one_without_gives_a_valid_bound(int bits)
    {
        var beam = Beam.Create(Budget.Unlimited, bits);
        RandomCities.ForAll(80, random =>
        {
            var (legs, stretch) = RandomStretch(random);
            var best = Cheapest(legs, stretch.From, stretch.Members(), stretch.To) + stretch.Time;
            var bound = new HeldKarp(legs, stretch);
            Assert.True(stretch.Time + bound.Bound <= best + 1e-3);

            var order = beam.Run(stretch, legs, new TreeEstimate(bound), 10_000, limit: best + 1)!;
            Assert.Equal((best, best, false), (order.Time, beam.Bound, beam.Overflowed));
            int[] stops = [stretch.From, .. order.Customers, stretch.To];
            Assert.Equal(best, stretch.Time + stops.Zip(stops.Skip(1)).Sum(leg => legs[leg.First, leg.Second]));
            Assert.Equal(stretch.Members(), stops[1..^1].Order());

            Assert.Null(beam.Run(stretch, legs, new TreeEstimate(bound), 10_000, limit: best));
            Assert.InRange(best, beam.Bound, int.MaxValue);
            var withoutPenalties = new TreeEstimate(new HeldKarp(legs, stretch, treesPerCustomer: 0));
            var narrow = beam.Run(stretch, legs, withoutPenalties, 2)!;
            Assert.InRange(best, beam.Bound, narrow.Time);
        });
    }

    [Fact]
    public void Every_vector_width_searches_alike() => RandomCities.ForAll(5, random =>
    {
        var legs = new LegMatrix(62, (_, _) => random.Next(1, 9999));
        var stretch = new Stretch(60, 0, (1UL << 60) - 1, 61);
        var estimate = new TreeEstimate(new HeldKarp(legs, stretch));
        byte[] OrderAt(int bits) => Beam.Create(Budget.Unlimited, bits).Run(stretch, legs, estimate, 50)!.Customers;
        Assert.Equal(OrderAt(128), OrderAt(256));
        Assert.Equal(OrderAt(128), OrderAt(512));
    });

    [Fact]
    public void The_bound_is_tight_among_far_clusters() => RandomCities.ForAll(8, random =>
    {
        var centres = Enumerable.Range(0, 5).Select(_ => (X: random.Next(100_000), Y: random.Next(100_000))).ToList();
        var places = Enumerable.Range(0, 61).Select(stop => centres[stop % 5])
            .Select(at => (X: at.X + random.Next(3000), Y: at.Y + random.Next(3000))).ToList();
        places.Add(places[^1]);
        var legs = new LegMatrix(
            62, (from, to) => (int)double.Hypot(places[from].X - places[to].X, places[from].Y - places[to].Y));
        var stretch = new Stretch(60, 0, (1UL << 60) - 1, 61);
        var bound = new HeldKarp(legs, stretch);
        Assert.InRange(bound.Bound / Beam.Create(Budget.Unlimited)
            .Run(stretch, legs, new TreeEstimate(bound), 2000)!.Time, 0.98, 1.000001);
    });

    [Fact]
    public void The_bound_is_tight_along_a_line() => RandomCities.ForAll(8, random =>
    {
        var places = Enumerable.Range(0, 61).Select(_ => random.Next(1_000_000)).ToList();
        places.Add(places[^1]);
        var legs = new LegMatrix(62, (from, to) => Math.Abs(places[from] - places[to]));
        var thereAndBack = 2 * (places.Max() - places.Min());

        var bound = new HeldKarp(legs, new Stretch(60, 0, (1UL << 60) - 1, 61));

        Assert.InRange(bound.Bound / thereAndBack, 0.999, 1.000001);
    });

    [Fact]
    public void A_shortlist_keeps_what_a_stable_sort_would() => RandomCities.ForAll(200, random =>
    {
        var shortlist = new Shortlist<int>();
        var width = random.Next(1, 400);
        var range = 1 << random.Next(1, 31);
        int[] scores = [.. Enumerable.Range(0, random.Next(3000)).Select(_ => random.Next(-range / 2, range))];
        shortlist.Begin(width, int.MaxValue);
        foreach (var (index, score) in scores.Index().Where(score => score.Item < shortlist.Cutoff))
        {
            shortlist.Add(score, index);
        }

        var ranked = scores.Index().OrderBy(score => score.Item).ToList();
        Assert.Equal(ranked.Take(width).Select(score => score.Index).Order(), shortlist.Finish().ToArray()
            .Select(kept => kept.Item));
        Assert.All(ranked.Skip(width), dropped => Assert.True(dropped.Item >= shortlist.Cutoff));
    });

    /// <summary>
    /// Up to seven customers scattered over all stop numbers, with lopsided legs from tiny to the longest.
    /// </summary>
    private static (LegMatrix Legs, Stretch Stretch) RandomStretch(Random random)
    {
        var longest = random.GetItems([3, 1000, 18_000_000], 1)[0];
        var customers =
            Enumerable.Range(0, random.Next(1, 8)).Aggregate(0UL, (set, _) => set | (1UL << random.Next(60)));
        var legs = new LegMatrix(62, (_, _) => random.Next(1, longest));
        return (legs, new Stretch(60, random.Next(1000), customers, 61));
    }

    private static int Cheapest(LegMatrix legs, int from, int[] unvisited, int to) => unvisited.Length == 0
        ? legs[from, to]
        : unvisited.Min(
            next => legs[from, next] + Cheapest(legs, next, [.. unvisited.Where(other => other != next)], to));
}
