using Solver.Core.Fleets.Search;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Tests.Fleets.Search;

/// <summary>Holds what the search works out for one route to the replay, and to plain ways of working it out.</summary>
public class RouteTests
{
    [Fact]
    public void An_order_gets_the_best_timetable_that_the_replay_passes()
    {
        var seen = new HashSet<(bool HasTraffic, bool HasBreaks, bool IsLegal)>();
        RandomCities.ForAll(2500, random =>
        {
            var fleet = RandomFleets.Tiny(random.Next());
            var model = new RoutingModel(fleet.Routing);
            var vehicle = model.Vehicles[0];
            var order = Orders.Any(model, 0, random);
            if (order is [])
            {
                Assert.Equal(0, Orders.Drive(model, 0, order)!.Cost);
                return;
            }

            var route = Orders.Drive(model, 0, order);

            var legal = new PlainTimetables(fleet, fleet.Vehicles[0], order).All().ToList();
            var hasLimitOnTime = fleet.Vehicles[0] is not { MaxTravelTime: null, MaxDuration: null };
            var isLegalityExact = !vehicle.Roads.HasTraffic || !hasLimitOnTime;
            Assert.True(!isLegalityExact || (legal.Count > 0) == (route is not null));
            seen.Add((vehicle.Roads.HasTraffic, vehicle.Breaks.Length > 0, route is not null));
            if (route is null)
            {
                return;
            }

            var plan = Plan.Empty(model.Vehicles.Length).With([(0, route.ToPlanned())]);
            var solution = PlanSolutions.SolutionOf(fleet, model, plan);
            fleet.Check(solution);
            if (fleet.Objective == Objective.Cost)
            {
                Assert.InRange(solution.Cost, vehicle.Roads.HasTraffic ? 0 : legal.Min(best => best.Cost), route.Cost);
                Assert.True(vehicle.Roads.HasTraffic || route.Cost == legal.Min(best => best.Cost));
            }
            else if (isLegalityExact)
            {
                Assert.Equal(legal.Min(best => best.Steps[^1].Arrival), solution.LastReturn);
                Assert.Equal((solution.LastReturn, solution.Cost), (model.Dawn + route.Return, route.Cost));
            }

            // No timetable leaves later and is back as soon.
            var steps = solution.Routes[0].Steps;
            var asSoon = legal.Where(other => other.Steps[^1].Arrival <= steps[^1].Arrival);
            Assert.True(!isLegalityExact || asSoon.All(other => other.Steps[0].Arrival <= steps[0].Arrival));
        });
        Assert.Equal(8, seen.Count);
    }

    [Fact]
    public void A_route_that_is_changed_again_and_again_stays_like_a_new_one() => RandomCities.ForAll(500, random =>
    {
        var model = new RoutingModel(RandomFleets.Tiny(random.Next()).Routing);
        int[][] orders = [.. Orders.All(model, 0)];
        var route = new Route(model, model.Vehicles[0]);
        foreach (var order in random.GetItems(orders, 30))
        {
            route.Assign(order);

            var isLegal = route.Update();

            var fresh = Orders.Drive(model, 0, order);
            Assert.Equal(fresh is not null, isLegal);
            Assert.True(fresh is null || (fresh.Price, fresh.Return) == (route.Price, route.Return));
        }
    });

    [Fact]
    public void The_latest_departure_is_the_last_that_arrives_in_time() => RandomCities.ForAll(600, random =>
    {
        var model = new RoutingModel(RandomFleets.Tiny(random.Next()).Routing);
        var vehicle = model.Vehicles[0];
        var roads = vehicle.Roads;
        var leg = random.Next(roads.Table.Side * roads.Table.Side);
        var departures = Enumerable.Range(0, 150);
        int[] plain = [.. departures.Select(departure => roads.Arrival(leg, departure))];
        int[] resting = [.. departures.Select(departure => BreakLegs.Arrival(roads, leg, departure, vehicle.Breaks))];

        Assert.Equal(resting.Order(), resting);
        for (var arrival = 0; arrival < plain.Length; arrival++)
        {
            Assert.Equal(Math.Min(plain[arrival], Moment.Never), BreakLegs.Arrival(roads, leg, arrival, []));
            Assert.Equal(
                Array.FindLastIndex(plain, reached => reached <= arrival),
                Math.Max(-1, roads.LatestDeparture(leg, arrival)));
            Assert.Equal(
                Array.FindLastIndex(resting, reached => reached <= arrival),
                Math.Max(-1, BreakLegs.LatestDeparture(roads, leg, arrival, vehicle.Breaks)));
        }
    });
}
