using Solver.Core.Fleets;
using Solver.Core.Fleets.Generating;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Annealing;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;

namespace Solver.Core.Tests.Fleets.Search;

/// <summary>
/// Holds the fast judgements of an insertion to making it. <see cref="RouteTests"/> holds that to the replay.
/// </summary>
public class InsertionTests
{
    private const double Tolerance = 1e-3;

    [Fact]
    public void A_detour_tells_whether_an_insertion_is_legal_and_what_it_costs()
    {
        var seen = new HashSet<(bool IsExact, bool IsLegal)>();
        RandomCities.ForAll(6000, random =>
        {
            var fleet = RandomFleets.Tiny(random.Next());
            var model = new RoutingModel(fleet.Routing);
            var vehicle = model.Vehicles[0];
            var weights = WeightsFor(fleet, random);
            var order = Orders.Any(model, 0, random);
            if (Orders.Drive(model, 0, order) is not { } route)
            {
                return;
            }

            var hasLimitOnTime = fleet.Vehicles[0] is not { MaxTravelTime: null, MaxDuration: null };
            var isPriceExact = vehicle.HasPlainTimes || !vehicle.NeedsTimetable;
            var isLegalityExact = (isPriceExact || !hasLimitOnTime) && !vehicle.HasBreaksWithMaxLoad;
            foreach (var job in Enumerable.Range(0, fleet.Jobs.Count).Except(order))
            {
                for (var after = 0; after <= order.Length; after++)
                {
                    var detour = new Detour(route, after);
                    var hasRoom = order.Length < vehicle.MaxTasks && route.Loads.HasRoomForJob(job, after);
                    var rise = hasRoom && detour.TryVisit(job)
                        ? detour.Rejoin(after + 1, new(weights) { IsHopeful = true })
                        : double.PositiveInfinity;

                    var longer = Orders.Drive(model, 0, [.. order[..after], job, .. order[after..]]);
                    seen.Add((isLegalityExact, longer is not null));
                    Assert.True(longer is null ? !isLegalityExact || double.IsInfinity(rise) : double.IsFinite(rise));
                    if (longer is not null && isPriceExact)
                    {
                        Assert.Equal(weights.EnergyOf(longer) - weights.EnergyOf(route), rise, Tolerance);
                    }
                }
            }
        });
        Assert.Equal(4, seen.Count);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_scan_keeps_every_legal_gap_and_estimates_it_from_below(bool mayGather)
    {
        var ruledOut = 0;
        var bounded = 0;
        RandomCities.ForAll(1500, random =>
        {
            var fleet = random.Next(30) == 0 ? Larger(random) : RandomFleets.Tiny(random.Next());
            var model = new RoutingModel(fleet.Routing);
            var weights = WeightsFor(fleet, random);
            int[] vehicles = [.. Enumerable.Range(0, model.Vehicles.Length)];
            var jobs = Enumerable.Range(0, fleet.Jobs.Count).ToLookup(_ => random.Next(3) == 0);
            var empty = Plan.Empty(vehicles.Length);
            var part = new Part(vehicles, [.. jobs[false]]);
            var filled = new RegionAnnealer(model).Fill(empty, part, weights, 1, Budget.Unlimited);
            var region = new Region(model);
            region.Load(empty.With(filled.Last), new(vehicles, [.. jobs[true]]), weights);
            var scan = new GapScan(model, region.Slots, region.Gaps) { MayGather = mayGather };
            var haveOneSpeed = fleet.Vehicles.DistinctBy(vehicle => vehicle.SpeedFactor).Count() == 1;
            var haveNoSetup = fleet.Jobs.All(job => job.Visit is { Setup: 0, SetupPerType.Count: 0 });
            foreach (var job in jobs[true])
            {
                scan.Run(job);

                var gaps = region.Routes.SelectMany(route => Enumerable.Range(0, route.Count + 1), ValueTuple.Create);
                foreach (var (route, after) in gaps)
                {
                    var estimate = scan.EstimateAt(region.Slots.OfStop[route.Stops[after]]);
                    int[] order = [.. route.Tasks[..after], job, .. route.Tasks[after..]];
                    var longer = Orders.Drive(model, route.Vehicle.Index, order);
                    ruledOut += float.IsInfinity(estimate) ? 1 : 0;
                    Assert.True(longer is null || float.IsFinite(estimate));
                    if (longer is not null && !route.Vehicle.NeedsTimetable && haveOneSpeed && haveNoSetup)
                    {
                        bounded++;
                        var rise = weights.EnergyOf(longer) - weights.EnergyOf(route);
                        Assert.InRange(estimate, double.MinValue, rise + Tolerance);
                    }
                }

                AssertTakesCheapestFirst(scan, region.Slots.GapCount);
            }
        });
        Assert.True(ruledOut > 1000 && bounded > 500, $"{ruledOut} ruled out and {bounded} bounded");
    }

    private static void AssertTakesCheapestFirst(GapScan scan, int gapCount)
    {
        var open = Enumerable.Range(0, gapCount).Select(slot => (slot, Estimate: scan.EstimateAt(slot)))
            .Where(gap => float.IsFinite(gap.Estimate))
            .ToList();
        var taken = new List<(int, float Estimate)>();
        while (scan.TryTakeCheapest(double.PositiveInfinity, out var slot, out var estimate))
        {
            taken.Add((slot, estimate));
        }

        Assert.Equal(open, taken.Order());
        Assert.Equal(taken.Select(gap => gap.Estimate).Order(), taken.Select(gap => gap.Estimate));
    }

    private static Fleet Larger(Random random) => FleetGenerator.Generate(
        new(40) { Windows = random.Next(2) == 0, MixedVehicles = random.Next(2) == 0, Breaks = random.Next(2) == 0 },
        (ulong)random.Next());

    private static Weights WeightsFor(Fleet fleet, Random random) => fleet.Objective == Objective.Cost
        ? new()
        : new() { Price = 0.25, Lateness = 1, ReturnTarget = random.Next(60) };
}
