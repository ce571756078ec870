using Solver.Core.Fleets.Generating;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Moves;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using Solver.Core.Tests.Rounds;

namespace Solver.Core.Tests.Fleets.Search;

/// <summary>
/// A region updates only what a change touches. Here it is held to one that works everything out anew.
/// </summary>
public class RegionTests
{
    [Fact]
    public void Changes_that_are_kept_or_undone_leave_a_fleet_as_if_newly_loaded() => RandomCities.ForAll(300, random =>
    {
        bool Toss() => random.Next(2) == 0;
        var recipe = new FleetRecipe(40)
        {
            Vehicles = random.Next(1, 5),
            Windows = Toss(),
            Shipments = Toss(),
            Breaks = Toss() && Toss(),
            MixedVehicles = Toss(),
            Traffic = Toss() ? TrafficKind.Factors : TrafficKind.None,
        };
        var isLarge = random.Next(5) == 0;
        var fleet = isLarge ? FleetGenerator.Generate(recipe, (ulong)random.Next()) : RandomFleets.Tiny(random.Next());
        AssertStaysFresh(fleet.Routing, random);
    });

    [Fact]
    public void So_they_do_a_round() => RandomCities.ForAll(60, random =>
        AssertStaysFresh(Core.Rounds.Search.RoundAnnealer.ProblemOf(PlainRound.Any(random, 40).Round), random));

    private static void AssertStaysFresh(RoutingProblem problem, Random random)
    {
        var model = new RoutingModel(problem);
        var weights = new Weights { Lateness = problem.Objective == Objective.Return ? 1 : 0, ReturnTarget = 30 };
        int[] vehicles = [.. Enumerable.Range(0, model.Vehicles.Length)];
        int[] tasks = [.. Enumerable.Range(0, model.TaskCount).Where(task => !model.Tasks[task].FollowsPickup)];
        var empty = Plan.Empty(vehicles.Length);
        var region = new Region(model);
        var fresh = new Region(model);
        var dice = new Dice((ulong)random.Next());
        var best = new BestRoutes(region);
        var ruinAndRecreate = new RuinAndRecreate(region, new(region, best), dice);
        var segments = new SegmentMoves(region, dice);
        region.Load(empty, new(vehicles, tasks), weights);
        region.MayEstimate = true;
        best.Begin(returnElsewhere: 0);
        for (var step = 0; step < 60; step++)
        {
            ruinAndRecreate.Begin();
            var isLegal = step % 3 == 0 && segments.Draw() is { } pair
                ? segments.TryMake(pair, tolerance: 1e9)
                : ruinAndRecreate.TryOne(tolerance: 1e9);
            if (isLegal && dice.Happens(0.6))
            {
                best.NoteChange();
                region.Keep();
            }
            else
            {
                region.Undo();
            }

            var plan = empty.With(region.Routes.Select(route => (route.Vehicle.Index, route.ToPlanned())));
            fresh.Load(plan, new(vehicles, [.. region.LeftOut]), weights);
            Assert.Equal(model.TaskCount, fresh.Slots.TaskCount);
            Assert.Equal(fresh.Energy, region.Energy, tolerance: 1e-6);
            Assert.Equal(GapsOf(fresh), GapsOf(region));
        }
    }

    private static IEnumerable<string> GapsOf(Region region)
    {
        var gaps = region.Gaps;
        Column<int>[] columns =
        [
            gaps.Vehicle, gaps.Position, gaps.RoomUpTo, gaps.RoomOn, gaps.Earliest, gaps.Due, gaps.Seconds, gaps.Length,
            gaps.Slack, gaps.Table,
        ];
        string Describe(int slot) => gaps.Vehicle[slot] == TaskTerms.None
            ? $"closed {gaps.RoomUpTo[slot]} {gaps.RoomOn[slot]}"
            : $"{region.Slots.Stops[gaps.Next[slot]]} {string.Join(' ', columns.Select(column => column[slot]))}";
        return Enumerable.Range(0, region.Slots.GapCount).OrderBy(slot => region.Slots.Stops[slot]).Select(Describe);
    }
}
