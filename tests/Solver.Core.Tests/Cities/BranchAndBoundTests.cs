using Solver.Core.Cities;
using Solver.Core.Cities.Beams;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.MultiStart;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

public class BranchAndBoundTests
{
    [Fact]
    public void It_finds_what_dynamic_programming_does_and_a_search_cut_short_bounds_that()
    {
        var cutShort = 0;
        RandomCities.ForAll(300, random =>
        {
            var (trip, relaxation) = AnyProblem(random);
            var lengths = relaxation.Lengths;
            var whole = Stretch.Whole(trip);
            var beam = Beam.Create(Budget.Unlimited);
            var optimum =
                beam.Run(whole, lengths, new TreeEstimate(new HeldKarp(lengths, whole), scale: 0), 1 << 16)!.Time;
            Assert.False(beam.Overflowed);
            byte[] first = [.. Enumerable.Range(0, trip.Customers).Select(stop => (byte)stop)];
            (TimedOrder Shortest, int Bound) Run(int branches) => new BranchAndBound(trip, relaxation, Budget.Unlimited)
                .Run(new(first, lengths.Along(trip, first)), branches);

            var (shortest, bound) = Run(int.MaxValue);
            Assert.Equal((optimum, optimum, optimum), (shortest.Time, lengths.Along(trip, shortest.Customers), bound));
            Assert.Equal(first, shortest.Customers.Order());
            (shortest, bound) = Run(1);
            Assert.InRange(optimum, bound, shortest.Time);
            cutShort += bound < shortest.Time ? 1 : 0;
        });
        Assert.True(cutShort >= 5, $"only {cutShort} problems needed branching");
    }

    [Fact]
    public void Sixty_customers_among_lights_that_are_alike_are_proven() => RandomCities.ForAll(5, random =>
    {
        var light = RandomCities.Uniform(random);
        Assert.True(Solving.Solve(RandomCities.Of(random, 90, 110, 60, _ => light), effort: 20_000).Status.Proven);
    });

    /// <summary>
    /// Open or closed; on a small grid, where many orders tie, or on lengths that are not even metric.
    /// </summary>
    private static (Trip Trip, LengthRelaxation Relaxation) AnyProblem(Random random)
    {
        var trip = new Trip(random.Next(1, 14), 0);
        var isClosed = random.Next(2) == 0;
        var onGrid = random.Next(3) == 0;
        var places = RandomCities.Of(random, 6, 7, trip.Stops).Customers;
        var drawn = new LegMatrix(trip.Stops, (_, _) => random.Next(1, 100));
        int Same(int stop) => isClosed ? Math.Min(stop, trip.Origin) : stop;
        static int Streets(Crossing one, Crossing other) => Math.Abs(one.X - other.X) + Math.Abs(one.Y - other.Y);
        var lengths = new LegMatrix(trip.Stops, (from, to) => onGrid
            ? Streets(places[Same(from)], places[Same(to)])
            : drawn[Same(from), Same(to)] + drawn[Same(to), Same(from)]);
        return (trip, new(lengths, LengthStep: onGrid ? 2 : 1, length => length, IsExact: true));
    }
}
