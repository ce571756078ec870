using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Generating;
using Solver.Core.Fleets.Replanning;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using static Solver.Core.Tests.Fleets.Line;

namespace Solver.Core.Tests.Fleets;

/// <summary>No plan is given any time to improve, so that none depends on the machine's speed.</summary>
public sealed class FleetReplannerTests
{
    private static readonly TaskKey Pickup = Key(2, StepType.Pickup);
    private static readonly TaskKey Delivery = Key(4, StepType.Delivery);

    [Fact]
    public void A_vehicle_goes_on_from_where_it_is_and_what_is_done_stays_done()
    {
        var van = Van() with { Costs = new() { Fixed = 1000 } };
        var fleet = Fleet([van], [Job(1) with { Pickup = [2] }, Parcels(3, 4)]);

        var rest = Replan(fleet, Drive(fleet, Jobs(1, 3)), now: 25, new VehicleProgress(1) { Done = Jobs(1) });

        Assert.Equal(
            [(StepType.Start, 1, 25, 6), (StepType.Job, 3, 45, 2), (StepType.End, 0, 75, 2)],
            rest.Routes[0].Steps.Select(step => (step.Type, step.Place!.Value.Index, step.Arrival, step.Load[0])));
        Assert.Equal((50, 0), (rest.Cost, rest.Unassigned.Count));
    }

    [Fact]
    public void A_shipment_that_is_aboard_is_delivered_by_its_vehicle_before_any_priority()
    {
        var van = Van() with { MaxTasks = 2 };
        var fleet = Fleet([van], [Job(3) with { Priority = 100 }], [new(At(2), At(4)) { Amount = [5] }]);

        var rest = Replan(fleet, Drive(fleet, [Pickup, Delivery]), 20, new VehicleProgress(1) { Done = [Pickup] });

        Assert.Equal([Delivery], TasksOf(rest, 1));
        Assert.Equal((0, Key(3)), (rest.Priority, Assert.Single(rest.Unassigned).Task));
    }

    [Fact]
    public void The_tasks_of_a_vehicle_that_breaks_down_go_to_others_unless_it_has_their_goods()
    {
        var fleet = Fleet([Van(), Van(2)], [Job(1), Parcels(2, 1), Job(3), Parcels(5, 1)]);
        VehicleProgress[] progress = [new(1) { Done = Jobs(1), IsOutOfService = true }, new(2) { LeftAt = 0 }];

        var rest = Replan(fleet, Drive(fleet, Jobs(1, 2, 3)), now: 10, progress);

        Assert.Equal(2UL, Assert.Single(rest.Routes).VehicleId);
        Assert.Equal(Jobs(3), TasksOf(rest, 2));
        Assert.Equal(
            [(Key(2), FleetLeftOutReasons.GoodsStranded.Text), (Key(5), FleetLeftOutReasons.GoodsAtDepot.Text)],
            rest.Unassigned.Select(task => (task.Task, task.Reason!)));
    }

    [Fact]
    public void Goods_that_cannot_be_delivered_any_more_still_take_up_room()
    {
        var missed = Job(2, new TimeWindow(0, 30)) with { Delivery = [6] };
        var fleet = Fleet([Van()], [missed, Job(3) with { Pickup = [5] }, Job(4) with { Pickup = [4] }]);

        var rest = Replan(fleet, Drive(fleet, Jobs(2, 3, 4)), now: 50, new VehicleProgress(1) { LeftAt = 0 });

        Assert.Equal(Jobs(4), TasksOf(rest, 1));
        Assert.Equal(10, rest.Routes[0].Steps[^1].Load[0]);
        Assert.Equal(Jobs(2, 3), rest.Unassigned.Select(task => task.Task));
    }

    /// <summary>It is at place 2 at 40 s. The job at 3 takes 40 s and 400 m more, and the way back only half.</summary>
    [Theory]
    [InlineData(1, 60, 600, 80, false)]
    [InlineData(2, 59, 600, 80, false)]
    [InlineData(2, 60, 599, 80, false)]
    [InlineData(2, 60, 600, 79, false)]
    [InlineData(2, 60, 600, 80, true)]
    public void What_is_behind_a_vehicle_counts_against_its_limits(
        int tasks, long driving, long metres, long span, bool fits)
    {
        var van = Van() with { MaxTasks = tasks, MaxTravelTime = driving, MaxDistance = metres, MaxDuration = span };
        var fleet = Fleet([van], [Job(2), Job(3)]);

        var rest = Replan(fleet, Drive(fleet, Jobs(2)), now: 40, new VehicleProgress(1) { Done = Jobs(2) });

        Assert.Equal(fits ? Jobs(3) : [], TasksOf(rest, 1));
        Assert.Equal(fits ? 80 : 60, rest.LastReturn);
    }

    [Fact]
    public void Locks_hold_in_their_order_and_one_that_cannot_be_kept_is_not_given_to_another_vehicle()
    {
        var fleet = Fleet([Van(), Van(2)], [Job(1), Job(5), Job(7), Job(3, new TimeWindow(0, 60))]);
        var delayed = new VehicleProgress(1) { FreeAt = 40, Locked = Jobs(3, 5, 1, 7) };

        var rest = Replan(fleet, Drive(fleet, Jobs(3, 5, 1, 7)), now: 0, delayed);

        Assert.Equal(Jobs(5, 1, 7), TasksOf(rest, 1));
        Assert.Equal(Key(3), Assert.Single(rest.Unassigned).Task);
    }

    [Fact]
    public void A_task_that_its_vehicle_would_miss_moves_and_is_priced_as_a_change()
    {
        var fleet = Fleet([Van(), Van(2)], [Job(3, new TimeWindow(0, 60))], changeCost: 9);

        var rest = Replan(fleet, Drive(fleet, Jobs(3)), now: 0, new VehicleProgress(1) { FreeAt = 40 });

        Assert.Equal(Jobs(3), TasksOf(rest, 2));
        Assert.Equal(9, rest.CostOfChanges);
    }

    [Fact]
    public void A_break_is_taken_once_and_at_once_if_it_is_overdue()
    {
        DriverBreak Rest(ulong id) => new(id) { Service = 5, Windows = [new(0, 20)] };
        var fleet = Fleet([Van() with { Breaks = [Rest(1), Rest(2)] }], [Job(3)]);
        var progress = new VehicleProgress(1) { LeftAt = 0, BreaksTaken = [1] };

        var rest = Replan(fleet, Drive(fleet, Jobs(3)), now: 30, progress);

        var taken = Assert.Single(rest.Routes[0].Steps, step => step.Type == StepType.Break);
        Assert.Equal((2UL, 30, 95), (taken.Id!.Value, taken.Arrival + taken.Waiting, rest.LastReturn));
    }

    [Fact]
    public void A_vehicle_that_is_out_after_its_shift_drives_straight_back()
    {
        var fleet = Fleet([Van() with { Shift = new(0, 100) }], [Job(3), Job(4)]);

        var rest = Replan(fleet, Drive(fleet, Jobs(3, 4)), now: 200, new VehicleProgress(1) { Done = Jobs(3) });

        Assert.Equal([200, 230], rest.Routes[0].Steps.Select(step => step.Arrival));
        Assert.Equal(Key(4), Assert.Single(rest.Unassigned).Task);
    }

    [Fact]
    public void Without_vehicles_or_without_tasks_there_is_nothing_to_search()
    {
        var fleet = Fleet([Van()], [Job(3)]);
        var plan = Drive(fleet, Jobs(3));

        var noVehicle = Replan(fleet, plan, now: 0, new VehicleProgress(1) { IsOutOfService = true });
        var noTask = Replan(fleet, plan, now: 30, new VehicleProgress(1) { Done = Jobs(3) });

        Assert.Equal(FleetLeftOutReasons.NoVehicle.Text, Assert.Single(noVehicle.Unassigned).Reason);
        Assert.Equal([30, 60], noTask.Routes[0].Steps.Select(step => step.Arrival));
    }

    [Fact]
    public void Progress_that_cannot_be_the_fleets_is_refused()
    {
        var fleet = Fleet([Van()], [Job(3), Job(5)], [new(At(2), At(4))]);
        string RefusalOf(VehicleProgress progress) =>
            Assert.Throws<ArgumentException>(() => Replan(fleet, Drive(fleet, Jobs(3)), now: 0, progress)).Message;

        Assert.Contains("vehicle 7, which is not", RefusalOf(new(7)));
        Assert.Contains("job 3 twice", RefusalOf(new(1) { Done = Jobs(3, 3) }));
        Assert.Contains("without its pickup", RefusalOf(new(1) { Done = [Delivery] }));
        Assert.Contains("not in its route", RefusalOf(new(1) { Locked = Jobs(5) }));
        Assert.Contains("no break 1", RefusalOf(new(1) { BreaksTaken = [1] }));
        Assert.Contains("not in its matrix", RefusalOf(new(1) { Place = new(10) }));
        Assert.Contains("not on the fleet's clock", RefusalOf(new(1) { FreeAt = -1 }));
    }

    /// <summary>One vehicle follows a legal plan for some steps. Those and the rest must make a legal day.</summary>
    [Fact]
    public void What_was_driven_and_what_is_planned_anew_pass_the_replay_together()
    {
        var days = 0;
        for (var seed = 0; seed < 600; seed++)
        {
            var fleet = RandomFleets.Tiny(seed);
            var random = new Random(seed);
            var plan = RandomPlans.Legal(fleet, random);
            if (plan.Routes is not [var route, ..])
            {
                continue;
            }

            var last = route.Steps.Index().Where(step => step.Item.Type.IsTask()).MinBy(_ => random.Next());
            var driven = route.Steps.Take(last.Index + 1).ToList();
            var progress = ProgressAfter(route, driven) with { Locked = [.. TasksOf(plan, route.VehicleId)] };

            var rest = Replan(fleet, plan, now: 0, progress);

            var whole = rest.Routes.Select(other => other.VehicleId == route.VehicleId
                ? other with { Steps = [.. driven, .. other.Steps.Skip(1)] }
                : other);
            var violations = fleet.ListViolations(new FleetSolution([.. whole], rest.Unassigned));
            Assert.True(!violations.Any(), $"seed {seed}: {string.Join("; ", violations)}");
            days++;
        }

        Assert.InRange(days, 400, 600);
    }

    [Fact]
    public void Effort_improves_on_the_first_plan_and_gives_the_same_routes_every_time()
    {
        var stop = TestContext.Current.CancellationToken;
        var day = new DayUnderWay(FleetGenerator.Generate(new FleetRecipe(80), seed: 1), new([], []), Now: 0);

        var first = FleetReplanner.PlanOnEffort(day, effort: 0, stop);
        var improved = FleetReplanner.PlanOnEffort(day, effort: 100, stop);
        var repeated = FleetReplanner.PlanOnEffort(day, effort: 100, stop);

        Assert.True(improved.Score < first.Score);
        Assert.Equal(StopsOf(improved), StopsOf(repeated));

        static IEnumerable<IEnumerable<TaskKey>> StopsOf(FleetSolution solution) =>
            solution.Routes.Select(route => TasksOf(solution, route.VehicleId));
    }

    private static VehicleProgress ProgressAfter(FleetRoute route, List<FleetStep> driven) => new(route.VehicleId)
    {
        LeftAt = driven[0].Arrival,
        Done = [.. driven.Select(FleetIndex.KeyOf).OfType<TaskKey>()],
        BreaksTaken = [.. driven.Where(step => step.Type == StepType.Break).Select(step => step.Id!.Value)],
        FreeAt = driven[^1].Arrival + driven[^1].Waiting + driven[^1].Setup + driven[^1].Service,
        Driving = driven[^1].Driving,
    };

    private static FleetJob Parcels(int place, long amount) => Job(place) with { Delivery = [amount] };

    private static FleetSolution Replan(Fleet fleet, FleetSolution plan, long now, params VehicleProgress[] progress) =>
        FleetReplanner.Plan(
            new(fleet, plan, now) { Progress = progress }, TimeSpan.Zero, 1, TestContext.Current.CancellationToken);

    private static IEnumerable<TaskKey> TasksOf(FleetSolution solution, ulong vehicle) =>
        solution.Routes.Where(route => route.VehicleId == vehicle)
            .SelectMany(route => route.Steps.Select(FleetIndex.KeyOf).OfType<TaskKey>());
}
