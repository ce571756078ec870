using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using static Solver.Core.Tests.Fleets.Line;

namespace Solver.Core.Tests.Fleets;

public sealed class FleetReasonTests
{
    private const int Fleets = 1500;

    [Theory]
    [InlineData("skill", "no vehicle has the skills for it")]
    [InlineData("size", "too large for every vehicle that has the skills for it")]
    [InlineData("island", "no vehicle has a way there")]
    [InlineData("dead end", "no vehicle has a way back from there")]
    [InlineData("evening", "opens after the shift of every vehicle that could take it has ended")]
    [InlineData("dawn", "closed before any vehicle can reach it")]
    [InlineData("late", "no vehicle can serve it and be back before its shift ends")]
    [InlineData("range", "no vehicle can serve it alone without exceeding max_distance")]
    [InlineData("full", "no room in these routes without exceeding a capacity")]
    [InlineData("count", "no room in these routes without exceeding max_tasks")]
    [InlineData("clash", "no room in these routes without missing a time window or the end of a shift")]
    [InlineData(
        "lunch",
        "no room was found in these routes without missing a time window or the end of a shift, or missing a break")]
    [InlineData("nothing", "it would still fit, but the search was stopped first")]
    public void The_reason_names_what_keeps_a_job_out(string trouble, string reason)
    {
        var van = Van() with
        {
            Shift = new(0, 200),
            MaxDistance = trouble == "range" ? 900 : null,
            MaxTasks = trouble == "count" ? 1 : null,
            Breaks = trouble == "lunch" ? [new(1) { Service = 50, Windows = [new(45, 45)] }] : [],
        };
        var job = trouble switch
        {
            "skill" => Job(5) with { Skills = [1] },
            "size" => Job(5) with { Pickup = [11] },
            "evening" => Job(5, new TimeWindow(201, 300)),
            "dawn" => Job(5, new TimeWindow(0, 49)),
            "late" => Job(5, new TimeWindow(151, 300)),
            "full" => Job(5) with { Delivery = [5] },
            "lunch" => Job(5, new TimeWindow(60, 70)),
            "clash" => Job(5, new TimeWindow(50, 55)),
            _ => Job(5),
        };
        int? Seconds(int from, int to) =>
            from != to && (trouble, from, to) is ("island", _, 5) or ("dead end", 5, _) ? TrafficPeriod.NoWay : null;
        var fleet = Fleet([van], [Job(1, new TimeWindow(20, 60)) with { Delivery = [6] }, job], seconds: Seconds);

        Assert.Equal(reason, Assert.Single(Drive(fleet, Jobs(1)).Unassigned).Reason);
    }

    [Fact]
    public void A_job_that_a_detour_reaches_in_time_is_not_said_to_be_out_of_reach()
    {
        var fleet = Fleet(
            [Van()], [Job(1), Job(5, new TimeWindow(0, 60))], seconds: (from, to) => (from, to) == (0, 5) ? 99 : null);

        Assert.StartsWith("no vehicle can serve it alone", Drive(fleet).Unassigned[1].Reason);
        Assert.Equal(FleetLeftOutReasons.WouldFit.Text, Drive(fleet, Jobs(1)).Unassigned[0].Reason);
    }

    /// <summary>A claim that something is impossible is refuted by any legal route that does it.</summary>
    [Fact]
    public void No_reason_is_refuted_by_another_route()
    {
        var codes = new HashSet<string>();
        for (var seed = 0; seed < Fleets; seed++)
        {
            var fleet = RandomFleets.Tiny(seed);
            var solution = RandomPlans.Legal(fleet, new(seed));
            Assert.Null(fleet.FindFault(solution));
            var reasons = solution.Unassigned.ToDictionary(task => task.Task, task => task.Reason!);
            foreach (var request in RandomPlans.Requests(fleet).Where(tasks => reasons.ContainsKey(tasks[0].Key)))
            {
                var reason = FleetLeftOutReasons.Of(reasons[request[0].Key]);
                codes.Add(reason.Code);
                Assert.Equal(reason.Text, reasons[request[^1].Key]);
                Assert.True(Holds(reason, fleet, solution, request), $"seed {seed}: {reason}");
            }
        }

        Assert.DoesNotContain(Message.Verbatim("").Code, codes);
        Assert.True(codes.Count >= 11, string.Join(' ', codes));
    }

    [Fact]
    public void Another_programs_reason_stays_as_it_is() =>
        Assert.Equal(Message.Verbatim("the van is full"), FleetLeftOutReasons.Of("the van is full"));

    private static bool Holds(Message reason, Fleet fleet, FleetSolution solution, RoutingTask[] request)
    {
        var index = FleetIndex.Of(fleet);
        bool CanDrive(Func<Vehicle, IEnumerable<RoutingTask[]>> orders) =>
            fleet.Vehicles.Any(vehicle => orders(vehicle).Any(order => RandomPlans.CanDrive(fleet, vehicle, order)));
        IEnumerable<RoutingTask[]> InPresentRoute(Vehicle vehicle) => RandomPlans.Insertions(
            [.. solution.Routes.Where(route => route.VehicleId == vehicle.Id).SelectMany(index.TasksOf)], request);
        IEnumerable<RoutingTask[]> WithAnyOther(Vehicle vehicle) => RandomPlans.Requests(fleet)
            .Where(other => other[0] != request[0])
            .SelectMany(other => RandomPlans.Insertions(other, request));

        return reason.Code switch
        {
            "unassigned.wouldFit" => CanDrive(InPresentRoute),
            "unassigned.noRoom" => !CanDrive(InPresentRoute),
            "unassigned.notAlone" => !CanDrive(_ => [request]),
            "unassigned.noRoomFound" or "unassigned.noRoomFoundWithout" => true,
            _ => !CanDrive(vehicle => [request, .. InPresentRoute(vehicle), .. WithAnyOther(vehicle)]),
        };
    }
}
