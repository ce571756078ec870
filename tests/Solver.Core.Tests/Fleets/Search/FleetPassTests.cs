using Solver.Core.Fleets;
using Solver.Core.Fleets.Generating;
using Solver.Core.Fleets.Search;
using Solver.Core.Passes;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Running;

namespace Solver.Core.Tests.Fleets.Search;

public class FleetPassTests
{
    private static readonly FleetRecipe Everything = new(120)
    {
        Windows = true,
        Shipments = true,
        Breaks = true,
        Skills = true,
        Priorities = true,
        MixedVehicles = true,
        Traffic = TrafficKind.Factors,
    };

    [Theory]
    [InlineData(TrafficKind.None, 12)]
    [InlineData(TrafficKind.Periods, 12)]
    [InlineData(TrafficKind.Factors, 2)]
    public void A_day_with_every_constraint_gets_legal_plans_that_improve(TrafficKind traffic, int vehicles)
    {
        var fleet = FleetGenerator.Generate(Everything with { Traffic = traffic, Vehicles = vehicles }, seed: 1);

        var first = FleetPasses.Run(fleet, LearntState.Empty, effort: 1);
        var second = FleetPasses.Run(fleet, first.Learnt, effort: 200);

        Assert.True(second.Solution!.Score < first.Solution!.Score);
        Assert.Equal((second.Solution.Score, null), (second.Learnt.BestScore, second.Learnt.BoundOnTime));
    }

    [Fact]
    public void The_same_effort_gives_the_same_plan_on_any_number_of_threads()
    {
        var fleet = FleetGenerator.Generate(new(1100) { Windows = true }, seed: 2);

        var alone = FleetPasses.Solve(fleet, effort: 150);
        var together = FleetPasses.Solve(fleet, effort: 150, threads: 3);

        Assert.Equal(fleet.Pack(alone.Solution), fleet.Pack(together.Solution));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_long_search_that_is_ended_early_has_a_plan_that_was_cooled(bool isEndedByPatience)
    {
        var fleet = FleetGenerator.Generate(new(150) { Windows = true }, seed: 9);
        var cooled = FleetPasses.Solve(fleet, effort: 300).Solution;
        var request = new PassRequest(TimeSpan.MaxValue, FleetPasses.Run(fleet, LearntState.Empty, effort: 1).Learnt)
        {
            Outlook = TimeSpan.FromHours(1),
            Work = (long)((isEndedByPatience ? 60 : 0.6) * Budget.WorkPerSecond),
            StoppingRules = new() { Patience = isEndedByPatience ? TimeSpan.FromSeconds(0.2) : null },
        };

        var outcome = Pass.Solve(new(fleet), request, cancellation: TestContext.Current.CancellationToken);

        Assert.InRange(outcome.Solution!.Time, 0, 1.02 * cooled.Time);
        Assert.InRange(outcome.Work, 0, 3 * Budget.WorkPerSecond);
    }

    [Fact]
    public void Passes_that_overlap_in_any_way_keep_each_others_routes_and_hand_all_routes_round()
    {
        var fleet = FleetGenerator.Generate(new(700) { Windows = true }, seed: 3);
        var stored = FleetPasses.Run(fleet, LearntState.Empty, effort: 1).Learnt;
        LearntState[] beganFrom = [stored, stored];
        var owners = new HashSet<(int Vehicle, int Owner)>();
        int[] endings = [0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0];
        foreach (var worker in endings)
        {
            var ended = FleetPasses.Run(fleet, beganFrom[worker], effort: 10, new(worker, 2)).Learnt;
            var before = stored;

            stored = ended.Merge(stored, common: beganFrom[worker]);

            for (var vehicle = 0; vehicle < fleet.Vehicles.Count; vehicle++)
            {
                int[] RouteIn(LearntState state) => Open(state).Current!.Routes[vehicle].Tasks;
                var hasChanged = !RouteIn(ended).SequenceEqual(RouteIn(beganFrom[worker]));
                Assert.Equal(RouteIn(hasChanged ? ended : before), RouteIn(stored));
                owners.Add((vehicle, Open(stored).Shares.Owners[vehicle]));
            }

            Assert.False(Open(before).BestGrade.IsBetterThan(Open(stored).BestGrade));
            beganFrom[worker] = stored;
        }

        Assert.InRange(owners.Count, 1.9 * fleet.Vehicles.Count, 2 * fleet.Vehicles.Count);
    }

    [Fact]
    public void A_crossover_of_any_two_plans_is_legal_and_no_worse_than_either() => RandomCities.ForAll(10, random =>
    {
        var fleet = FleetGenerator.Generate(Everything with { Vehicles = random.Next(3, 12) }, (ulong)random.Next());
        var common = FleetPasses.Solve(fleet, effort: 20).Learnt;
        var one = Open(FleetPasses.Run(fleet, common, effort: 2).Learnt).Current!;
        var other = Open(FleetPasses.Run(fleet, common, effort: 2, new(1, 2)).Learnt).Current!;

        var joined = Crossover.Join(one, other, ancestor: null, fleet.Size.Customers, Objective.Cost);

        fleet.Check(PlanSolutions.SolutionOf(fleet, new(fleet.Routing), joined));
        Assert.False(one.GradeBy(Objective.Cost).IsBetterThan(joined.GradeBy(Objective.Cost)));
        Assert.False(other.GradeBy(Objective.Cost).IsBetterThan(joined.GradeBy(Objective.Cost)));
    });

    [Fact]
    public void A_search_goes_on_from_a_stored_solution_when_its_learnt_state_is_lost()
    {
        var fleet = FleetGenerator.Generate(new(200) { Windows = true }, seed: 4);
        var stored = FleetPasses.Solve(fleet, effort: 200).Solution;

        var resumed = FleetPasses.Run(fleet, LearntState.FromSolution(fleet, stored), effort: 1);

        Assert.True(resumed.Learnt.BestScore <= stored.Score);
    }

    [Fact]
    public void A_state_that_knows_a_better_plan_than_the_caller_hands_it_in_again()
    {
        var fleet = FleetGenerator.Generate(new(100), seed: 5);
        var (learnt, best) = FleetPasses.Solve(fleet, effort: 50);

        var again = FleetPasses.Run(fleet, learnt.Resume(fleet, kept: null), effort: 1);

        Assert.Equal(best.Score, again.Solution!.Score);
    }

    [Fact]
    public void Locked_tasks_stay_and_a_price_on_changes_keeps_the_others_on_their_vehicles()
    {
        var free = FleetGenerator.Generate(Everything with { Vehicles = 12 }, seed: 6);
        var poor = (FleetSolution)FleetPasses.Run(free, LearntState.Empty, effort: 1).Solution!;
        int CountMoved(Func<TaskKey, bool> isLocked, long changeCost)
        {
            var planned = WithSteps(free, poor, isLocked, changeCost);
            var solution = FleetPasses.Solve(planned, effort: 200).Solution;
            return AssignmentsOf(poor).Except(AssignmentsOf(solution)).Count();
        }

        var moved = CountMoved(_ => false, changeCost: 0);

        Assert.InRange(CountMoved(task => task.Type == StepType.Job && task.Id % 2 == 0, changeCost: 0), 1, moved - 1);
        Assert.InRange(CountMoved(_ => false, changeCost: 100_000), 0, moved / 4);
        Assert.Equal(0, CountMoved(_ => true, changeCost: 0));
    }

    [Fact]
    public void Steps_that_do_not_fit_are_only_a_start_unless_they_are_locked()
    {
        static PlannedTask[] Both(bool isLocked) =>
            [new(new(StepType.Job, 7), isLocked), new(new(StepType.Job, 8), isLocked)];
        static Fleet Overloaded(bool isLocked) => new(
            [new(1, new(0), new(0)) { Capacity = [1], Steps = Both(isLocked) }],
            [new(new(7, new(1))) { Delivery = [1] }, new(new(8, new(1))) { Delivery = [1], Priority = 1 }],
            shipments: [],
            [new("car", [new(0, new[,] { { 0, 5 }, { 5, 0 } })])]);

        var solution = FleetPasses.Solve(Overloaded(isLocked: false), effort: 1).Solution;
        var error = Assert.ThrowsAny<ArgumentException>(() => Overloaded(isLocked: true));

        Assert.Equal(7UL, Assert.Single(solution.Unassigned).Task.Id);
        Assert.StartsWith("vehicles[0].steps: its locked tasks break", error.Message);
    }

    [Fact]
    public void Large_loads_that_fit_in_only_one_way_displace_the_many_small_ones() => RandomCities.ForAll(5, random =>
    {
        // Each lorry must take two large loads that fill it, and so all small ones must go by van.
        int[] large = [51, 49, 56, 44, 61, 39, 66, 34, 69, 31];
        int[] amounts = [.. large, .. Enumerable.Repeat(2, 60)];
        var town = FleetGenerator.Generate(new(amounts.Length), (ulong)random.Next());
        var depot = town.Vehicles[0].Start;
        Vehicle Carrying(long capacity, int id) => new((ulong)id, depot, depot) { Capacity = [capacity] };
        Vehicle[] vehicles = [.. Enumerable.Repeat(100L, 5).Concat(Enumerable.Repeat(30L, 5)).Select(Carrying)];
        FleetJob[] jobs = [.. town.Jobs.Zip(amounts, (job, amount) => new FleetJob(job.Visit) { Delivery = [amount] })];
        var fleet = new Fleet(vehicles, jobs, shipments: [], town.Routing.Tables, Objective.Cost);

        Assert.Empty(FleetPasses.Solve(fleet, effort: 500).Solution.Unassigned);
    });

    [Fact]
    public void The_objective_of_the_return_spreads_the_tasks_and_that_of_the_cost_does_not()
    {
        var cheap = FleetGenerator.Generate(new(60) { Vehicles = 8 }, seed: 7);
        var early = new Fleet(cheap.Vehicles, cheap.Jobs, cheap.Shipments, cheap.Routing.Tables, Objective.Return);

        var cheapest = FleetPasses.Solve(cheap, effort: 200).Solution;
        var earliest = FleetPasses.Solve(early, effort: 200).Solution;

        Assert.True(earliest.LastReturn < cheapest.LastReturn && cheapest.Cost < earliest.Cost);
        Assert.Equal(8, earliest.Routes.Count);
    }

    [Fact]
    public void A_damaged_state_is_refused()
    {
        var bytes = FleetPasses.Solve(FleetGenerator.Generate(new(20), seed: 8), effort: 1).Learnt.ToBytes();

        Assert.All(
            Enumerable.Range(1, bytes.Length - 1),
            length => Assert.Throws<InvalidDataException>(() => LearntState.FromBytes(bytes[..length])));
    }

    private static FleetKnowledge Open(LearntState state) => FleetKnowledgeFormat.Read(state.ToBytes());

    private static IEnumerable<(ulong Vehicle, TaskKey Task)> AssignmentsOf(FleetSolution solution) =>
        from route in solution.Routes
        from step in route.Steps
        where step.Type is StepType.Job or StepType.Pickup or StepType.Delivery
        select (route.VehicleId, new TaskKey(step.Type, step.Id!.Value));

    private static Fleet WithSteps(Fleet fleet, FleetSolution solution, Func<TaskKey, bool> isLocked, long changeCost)
    {
        var steps = AssignmentsOf(solution)
            .ToLookup(step => step.Vehicle, step => new PlannedTask(step.Task, isLocked(step.Task)));
        Vehicle[] vehicles = [.. fleet.Vehicles.Select(vehicle => vehicle with { Steps = [.. steps[vehicle.Id]] })];
        return new(vehicles, fleet.Jobs, fleet.Shipments, fleet.Routing.Tables, fleet.Objective, changeCost);
    }
}
