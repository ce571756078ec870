using Solver.Core.Fleets;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Core.Tests.Formats;

namespace Solver.Core.Tests.Fleets;

public class FleetConstructorTests
{
    private static readonly Vehicle Van = new(1, Start: new(0), End: new(0));
    private static readonly FleetJob Job = new(new Visit(7, new(1)));
    private static readonly TravelProfile Car = new("car", [new(0, new[,] { { 0, 600 }, { 540, 0 } })]);

    [Fact]
    public void It_makes_the_fleet_that_its_file_does()
    {
        var sample = FleetSeeds.Fleet;
        const int NoWay = TrafficPeriod.NoWay;
        TrafficPeriod[] periods =
        [
            new(28800, new[,] { { 0, 600, 480 }, { 600, 0, 360 }, { 480, 360, 0 } }),
            new(36000, new[,] { { 0, 900, 720 }, { 900, 0, 540 }, { 720, 540, 0 } }),
        ];
        var car = new TravelProfile("car", periods)
        {
            Distances = new[,] { { 0, 5000, 4000 }, { 5000, 0, 3000 }, { 4000, 3000, 0 } },
        };
        var bike = new TravelProfile("bike", [new(0, new[,] { { 0, NoWay, 700 }, { 800, 0, 500 }, { 700, 500, 0 } })])
        {
            Traffic = [new(0, 1), new(40000, 0.8)],
            Costs = new[,] { { 0, NoWay, 7 }, { 8, 0, 5 }, { 7, 5, 0 } },
        };

        var made = new Fleet(sample.Vehicles, sample.Jobs, sample.Shipments, [bike, car], changeCost: 50);

        Assert.Equal(sample.Pack(), made.Pack());
    }

    [Fact]
    public void Later_changes_to_its_arguments_do_not_reach_it()
    {
        List<long> load = [3];
        int[,] seconds = { { 0, 600 }, { 540, 0 } };
        var car = Car with { Periods = [new(0, seconds)] };
        var fleet = new Fleet([Van with { Capacity = load }], [Job with { Delivery = load }], [], [car]);
        var before = fleet.Pack();

        load[0] = 4;
        seconds[0, 1] = 1;

        Assert.Equal(before, fleet.Pack());
        Assert.Equal(Objective.Return, fleet.Objective);
    }

    [Fact]
    public void A_broken_rule_is_an_argument_exception_with_the_path_of_the_file()
    {
        static string Refusal(Vehicle vehicle, params TravelProfile[] profiles) =>
            Assert.ThrowsAny<ArgumentException>(() => new Fleet([vehicle], [Job], [], profiles)).Message;

        Assert.StartsWith("vehicles[0].max_duration: is -1", Refusal(Van with { MaxDuration = -1 }, Car));
        Assert.StartsWith("vehicles[0].speed_factor: is NaN", Refusal(Van with { SpeedFactor = double.NaN }, Car));
        Assert.StartsWith("vehicles[0].end_index: is -1, outside", Refusal(Van with { End = new(-1) }, Car));
        Assert.StartsWith("matrices.car: a vehicle has this profile", Refusal(Van));
        Assert.StartsWith("matrices.car: a vehicle has this profile", Refusal(Van, Car, Car));
        Assert.StartsWith("matrices.car.periods: there are 0", Refusal(Van, Car with { Periods = [] }));
        Assert.StartsWith("matrices.car.distances: is 2×3", Refusal(Van, Car with { Distances = new int[2, 3] }));
    }
}
