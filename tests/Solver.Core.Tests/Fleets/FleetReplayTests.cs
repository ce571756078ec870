using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using static Solver.Core.Tests.Fleets.Line;

namespace Solver.Core.Tests.Fleets;

public sealed class FleetReplayTests
{
    private static readonly Shipment Parcel = new(At(2), At(4)) { Amount = [6] };
    private static readonly TaskKey Pickup = Key(2, StepType.Pickup);
    private static readonly TaskKey Delivery = Key(4, StepType.Delivery);

    [Fact]
    public void A_timetable_is_completed_with_all_that_follows_from_it()
    {
        var van = Van() with
        {
            Breaks = [new(9) { Service = 7, Windows = [new(15, 15)] }],
            Costs = new() { Fixed = 100, PerHour = 7200, PerKm = 15, PerTaskHour = 1800, PerWaitHour = 3600 },
        };
        var job = new FleetJob(At(3, new TimeWindow(50, 60)) with { Setup = 2, Service = 4 })
        {
            Delivery = [3],
            Pickup = [1],
            Priority = 5,
        };
        var fleet = Fleet([van], [job]);

        var solution = Drive(fleet, Jobs(3));

        var route = Assert.Single(solution.Routes);
        Assert.Equal(
            [(0, 0, 0, 0, 0, 0, 3), (15, 0, 0, 7, 15, 0, 3), (37, 13, 2, 4, 30, 300, 1), (86, 0, 0, 0, 60, 600, 1)],
            route.Steps.Select(at =>
                (at.Arrival, at.Waiting, at.Setup, at.Service, at.Driving, at.Distance!.Value, at.Load[0])));
        Assert.Equal(100 + 120 + 9 + 6 + 13, route.Cost);
        Assert.Equal((5, 3, 1), (route.Priority, route.Delivery[0], route.Pickup[0]));
        Assert.Null(fleet.FindFault(solution));
        Assert.False(fleet.IsOutdated(solution));
    }

    [Fact]
    public void Every_violation_is_named_with_its_vehicle_step_and_amount()
    {
        var van = Van() with
        {
            Shift = new(0, 90),
            Breaks = [new(9) { MaxLoad = [1] }],
            MaxTasks = 2,
            MaxTravelTime = 70,
            MaxDistance = 900,
            MaxDuration = 95,
        };
        var fleet = Fleet([van], [Job(5, new TimeWindow(0, 45)) with { Delivery = [12], Skills = [3] }], [Parcel]);

        var violations = fleet.ListViolations(Drive(fleet, [Key(5), Delivery, Pickup]));

        Assert.Equal(
            [
                "routes[0].steps[0]: vehicle 1, start: load: 12 is 2 more than the limit of 10 in dimension 0",
                "routes[0].steps[1]: vehicle 1, job 5: delay: it is 5 s too late for the window that closes at 45",
                "routes[0].steps[1]: vehicle 1, job 5: skills: the vehicle lacks [3]",
                "routes[0].steps[3]: vehicle 1, delivery 4: precedence: pickup 2 does not come before it in this route",
                "routes[0].steps[4]: vehicle 1, pickup 2: precedence: delivery 4 does not come after it in this route",
                "routes[0].steps[5]: vehicle 1, end: delay: it is 10 s too late for the window that closes at 90",
                "routes[0]: vehicle 1: max_tasks: 3 is 1 more than the limit of 2",
                "routes[0]: vehicle 1: max_travel_time: 100 is 30 more than the limit of 70",
                "routes[0]: vehicle 1: max_distance: 1000 is 100 more than the limit of 900",
                "routes[0]: vehicle 1: max_duration: 100 is 5 more than the limit of 95",
            ],
            violations);
    }

    [Theory]
    [InlineData("leaves early", "lead_time")]
    [InlineData("does not wait", "lead_time arrival")]
    [InlineData("waits less than nothing", "arrival waiting_time")]
    [InlineData("skips a break", "missing_break")]
    [InlineData("swaps the breaks", "break_order")]
    [InlineData("rests before it leaves", "arrival")]
    [InlineData("has another break", "unknown")]
    [InlineData("has another job", "unknown missing_task")]
    [InlineData("has no end", "steps")]
    [InlineData("never comes back", "out_of_range")]
    public void A_changed_route_is_refused_for_its_cause(string change, string causes)
    {
        var van = Van() with { Shift = new(5, 500), Breaks = [new(1), new(2)] };
        var fleet = Fleet([van], [Job(3, new TimeWindow(50, 60))]);
        var route = Drive(fleet, Jobs(3)).Routes[0];
        var legal = route.Steps;
        var (start, first, second, job, end) = (legal[0], legal[1], legal[2], legal[3], legal[4]);
        FleetStep[] steps = change switch
        {
            "leaves early" => [start with { Arrival = 4 }, first, second, job with { Arrival = 34, Waiting = 16 }, end],
            "does not wait" => [start, first, second, job with { Waiting = 0 }, end],
            "waits less than nothing" => [start, first, second, job with { Arrival = 55, Waiting = -5 }, end],
            "skips a break" => [start, first, job, end],
            "swaps the breaks" => [start, second, first, job, end],
            "rests before it leaves" => [start, first with { Arrival = 1 }, second, job, end],
            "has another break" => [start, first, second with { Id = 7 }, job, end],
            "has another job" => [start, first, second, job with { Id = 7 }, end],
            "has no end" => [start, first, second, job],
            _ => [start, first, second, job, end with { Arrival = long.MaxValue }],
        };
        var changed = new FleetSolution([route with { Steps = steps }], []);

        Assert.Equal(causes, CausesOf(fleet, changed));
        Assert.NotNull(fleet.FindFault(changed));
        Assert.DoesNotContain(fleet.Explain(changed), line => line.Contains("unassigned", StringComparison.Ordinal));
    }

    [Fact]
    public void A_break_with_too_much_aboard_and_a_leg_without_a_way_are_violations()
    {
        var van = Van() with { Breaks = [new(1) { MaxLoad = [1] }] };
        var job = Job(3) with { Delivery = [2], Pickup = [2] };
        var fleet = Fleet([van], [job], seconds: (from, to) => (from, to) == (0, 3) ? TrafficPeriod.NoWay : null);

        Assert.Equal("no_way max_load", CausesOf(fleet, Drive(fleet, Jobs(3))));
    }

    [Fact]
    public void Each_vehicle_and_task_must_come_once()
    {
        var fleet = Fleet([Van()], [Job(3), Job(4)]);
        var route = Drive(fleet, Jobs(3)).Routes[0];

        var twice = new FleetSolution([route, route, route with { VehicleId = 8 }], [new(Key(3)), new(Key(9))]);

        Assert.Equal("unknown duplicate duplicate duplicate duplicate unknown missing_task", CausesOf(fleet, twice));
    }

    [Fact]
    public void A_timetable_that_is_too_hopeful_shows_the_delays_that_would_follow()
    {
        FleetJob[] jobs = [Job(1), Job(2, new TimeWindow(0, 25))];
        var plan = Drive(Fleet([Van()], jobs), Jobs(1, 2));
        var jammed = Fleet([Van()], jobs, seconds: (from, to) => (from, to) == (0, 1) ? 30 : null);

        Assert.Contains("job 2: delay: it is 15 s", string.Join('\n', jammed.ListViolations(plan)));
    }

    [Fact]
    public void Locked_tasks_keep_their_vehicle_and_order_and_others_move_at_a_price()
    {
        PlannedTask[] steps = [new(Key(1), IsLocked: true), new(Key(2)), new(Key(3), IsLocked: true), new(Key(4))];
        var van = Van() with { Steps = steps };
        var fleet = Fleet([van, Van(2)], [Job(1), Job(2), Job(3), Job(4)], changeCost: 7);

        var moved = Drive(fleet, Jobs(1, 3), Jobs(2));

        Assert.Null(fleet.FindFault(moved));
        Assert.Equal((7, 107), (moved.CostOfChanges, moved.Time));
        Assert.Equal("locked", CausesOf(fleet, Drive(fleet, Jobs(3, 1))));
        Assert.Equal("locked locked", CausesOf(fleet, Drive(fleet, Jobs(2), Jobs(1))));
    }

    [Fact]
    public void No_figure_of_the_score_passes_unless_the_replay_gives_it()
    {
        var fleet = Fleet([Van()], [Job(3)]);
        var truth = Drive(fleet, Jobs(3));
        FleetSolution[] claims =
        [
            truth with { Routes = [truth.Routes[0] with { Cost = 59 }] },
            truth with { Routes = [truth.Routes[0] with { Priority = 1 }] },
            truth with { Objective = Objective.Return },
            truth with { Dawn = 1 },
            truth with { CostOfChanges = -1 },
        ];

        Assert.All(claims, claim =>
        {
            Assert.Contains("but the replay gives", fleet.FindFault(claim));
            Assert.Empty(fleet.ListViolations(claim));
            Assert.Equal(truth.Score, fleet.Restate(claim).Score);
        });
    }

    [Fact]
    public void A_cost_beyond_64_bits_is_refused_and_does_not_wrap_round()
    {
        var van = Van() with { Costs = new() { PerWaitHour = RoutingLimits.MostPrice } };
        var fleet = Fleet([van], [Job(3)]);
        const long Wait = 1L << 55;
        FleetStep[] steps =
            [new(StepType.Start, 0), new(StepType.Job, 30) { Id = 3, Waiting = Wait }, new(StepType.End, Wait + 60)];

        Assert.Equal("out_of_range", CausesOf(fleet, new([new(1, steps)], [])));
    }

    [Fact]
    public void A_solution_without_its_reasons_or_loads_is_outdated()
    {
        var fleet = Fleet([Van()], [Job(3), Job(4)]);
        var whole = Drive(fleet, Jobs(3));
        var route = whole.Routes[0];
        var bareRoute = route with { Steps = [.. route.Steps.Select(step => step with { Load = [] })] };

        Assert.True(fleet.IsOutdated(whole with { Unassigned = [new(Key(4))] }));
        Assert.True(fleet.IsOutdated(whole with { Routes = [bareRoute] }));
    }

    private static string CausesOf(Fleet fleet, FleetSolution solution) =>
        string.Join(' ', FleetReplay.FindViolations(fleet, solution).Select(violation => violation.Cause));
}
