using Solver.Core.Fleets.Search;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Tests.Fleets.Search;

/// <summary>
/// Holds the search to all plans of tiny fleets. <see cref="RouteTests"/> holds their routes to the replay.
/// </summary>
public class BruteForceTests
{
    [Fact]
    public void The_search_finds_what_a_brute_force_finds_and_claims_no_false_proof()
    {
        var seen = new HashSet<(Objective, bool IsProven, bool ServesAll)>();
        RandomCities.ForAll(600, random =>
        {
            var fleet = RandomFleets.Tiny(random.Next());

            var (learnt, solution) = FleetPasses.Solve(fleet, effort: 100);

            var best = BruteForce(new(fleet.Routing));
            Assert.Equal(best, FleetKnowledgeFormat.Read(learnt.ToBytes()).BestGrade);
            Assert.Equal(learnt.Proven ? solution.Time : null, learnt.BoundOnTime);
            Assert.True(!learnt.Proven || solution.Cost == best.Cost);
            seen.Add((fleet.Objective, learnt.Proven, solution.Unassigned.Count == 0));
        });
        Assert.Equal(8, seen.Count);
    }

    [Fact]
    public void A_proof_holds_against_every_timetable() => RandomCities.ForAll(400, random =>
    {
        var fleet = RandomFleets.Tiny(random.Next());
        var model = new RoutingModel(fleet.Routing);
        if (model.TaskCount > 3 || !new Exhaustion(model).IsPossible)
        {
            return;
        }

        var (learnt, solution) = FleetPasses.Solve(fleet, effort: 1);

        IEnumerable<PlannedRoute> TimetablesOf(int vehicle, int[] order) => order is []
            ? [PlannedRoute.Empty]
            : new PlainTimetables(fleet, fleet.Vehicles[vehicle], order).All()
                .GroupBy(route => route.Cost, route => (int)(route.Steps[^1].Arrival - model.Dawn))
                .Select(returns => new PlannedRoute(order, model.WorthOf(order), returns.Key, returns.Min()));
        var best = BruteForce(model, TimetablesOf);
        var lastReturn = fleet.Objective == Objective.Return ? solution.LastReturn - model.Dawn : 0;
        Assert.True(learnt.Proven);
        Assert.Equal((best.LastReturn, best.Cost), (lastReturn, solution.Cost));
    });

    private static Grade BruteForce(RoutingModel model) => BruteForce(
        model, (vehicle, order) => Orders.Drive(model, vehicle, order) is { } route ? [route.ToPlanned()] : []);

    private static Grade BruteForce(RoutingModel model, Func<int, int[], IEnumerable<PlannedRoute>> routesOf)
    {
        var choices = model.Vehicles
            .Select(vehicle => Orders.All(model, vehicle.Index).SelectMany(order => routesOf(vehicle.Index, order)))
            .Select(routes => routes.ToLookup(route => route.Tasks.Sum(task => 1 << task)))
            .ToArray();
        IEnumerable<Grade> Grades(int vehicle, int served, Grade grade) => vehicle == choices.Length
            ? [grade]
            : from routes in choices[vehicle]
              where (routes.Key & served) == 0
              from route in routes
              from whole in Grades(vehicle + 1, served | routes.Key, grade.With(route, model.Problem.Objective))
              select whole;
        return Grades(0, 0, default).MinBy(grade => (-grade.Worth, grade.LastReturn, grade.Cost));
    }
}
