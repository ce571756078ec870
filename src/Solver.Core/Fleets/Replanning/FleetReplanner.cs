using Solver.Core.Fleets.Checking;
using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Replanning;

/// <summary>Plans the rest of a fleet's day that is partly done or locked, with few changes.</summary>
/// <example>
/// <code>
/// var day = new DayUnderWay(fleet, plan, Now: 36_000)
/// {
///     Progress = [new(1) { Done = [new(StepType.Job, 7)] }, new(2) { IsOutOfService = true }],
///     ChangeCost = 300,
/// };
/// var rest = FleetReplanner.Plan(day, TimeSpan.FromSeconds(1));
/// </code>
/// </example>
public static class FleetReplanner
{
    /// <summary>The best routes found for the tasks that are not done.</summary>
    /// <remarks>
    /// Goods that are aboard stay with their vehicle, and delivering them comes before all priorities. A vehicle that
    /// is under way takes no job whose goods it has not loaded. What it has collected, served and driven counts against
    /// its limits. A lock holds unless the vehicle could not keep it even without its other tasks. The task then still
    /// stays with that vehicle, or is left out.
    /// </remarks>
    /// <param name="day">How the day stands.</param>
    /// <param name="time">How long to improve. A first solution is always finished.</param>
    /// <param name="threads">How many threads search.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>
    /// Routes that start where and when each vehicle is free, and cost what is still to pay. A vehicle that is under
    /// way and serves nothing more has the way straight to its end, however late, if there is such a way.
    /// </returns>
    /// <exception cref="ArgumentException">The plan or the progress cannot be this fleet's.</exception>
    public static FleetSolution Plan(
        DayUnderWay day, TimeSpan time, int threads = 1, CancellationToken cancellation = default) =>
        Plan(day, Passes.Replanning.TermsFor(time, threads), cancellation);

    /// <summary>
    /// Plans likewise on one thread, within a limit of work instead of time. The same day and effort give the same
    /// routes, however busy the machine is.
    /// </summary>
    /// <param name="day">How the day stands.</param>
    /// <param name="effort">
    /// The work to spend, in units of about a millisecond of one core. A first solution is always finished.
    /// </param>
    /// <param name="cancellation">Gives up.</param>
    /// <exception cref="ArgumentException">The plan or the progress cannot be this fleet's.</exception>
    public static FleetSolution PlanOnEffort(DayUnderWay day, int effort, CancellationToken cancellation = default) =>
        Plan(day, Passes.Replanning.TermsFor(effort), cancellation);

    private static FleetSolution Plan(DayUnderWay day, PassRequest terms, CancellationToken cancellation)
    {
        DayRules.Check(day);
        var done = day.Progress.SelectMany(progress => progress.Done).ToHashSet();
        VehicleDay[] vehicles = [.. day.Fleet.Vehicles.Select(vehicle => new VehicleDay(day, vehicle, done))];
        var givenUp = Stranded(day.Fleet, vehicles, done);
        var open = day.Fleet.Routing.Tasks.Where(task => !done.Contains(task.Key));
        var best = vehicles.Any(vehicle => vehicle.IsInService)
            ? Settle(day, vehicles, [.. open], givenUp, terms, cancellation)
            : new([], []);

        var index = FleetIndex.Of(day.Fleet);
        var unassigned = best.Unassigned.Concat(givenUp.Values).OrderBy(task => index.TaskNumber(task.Task));
        return new(best.Routes, [.. unassigned])
        {
            Objective = day.Fleet.Objective,
            Dawn = day.Now,
            CostOfChanges = (day.ChangeCost ?? day.Fleet.ChangeCost) * CountMoved(index, vehicles, best),
            ComputingTimes = best.ComputingTimes,
        };
    }

    /// <summary>
    /// Goods that turn out to be undeliverable still take up room. They are then given up, and the routes that were
    /// found are fitted around them.
    /// </summary>
    private static FleetSolution Settle(
        DayUnderWay day,
        VehicleDay[] vehicles,
        List<RoutingTask> open,
        Dictionary<TaskKey, UnassignedTask> givenUp,
        PassRequest terms,
        CancellationToken cancellation)
    {
        var aboard = vehicles.SelectMany(vehicle => vehicle.Aboard).Select(task => task.Key).ToHashSet();
        var best = day.Plan;
        while (true)
        {
            var staying = givenUp.Keys.ToHashSet();
            open.RemoveAll(task => staying.Contains(task.Key));
            best = Improve(new(day, vehicles, open, staying, best), vehicles, staying, terms, cancellation);
            var undelivered = best.Unassigned.Where(task => aboard.Contains(task.Task)).ToList();
            if (undelivered.Count == 0)
            {
                return best;
            }

            undelivered.ForEach(task => givenUp.Add(task.Task, task));
            terms = terms with { Time = TimeSpan.Zero };
        }
    }

    private static FleetSolution Improve(
        RestOfDay rest,
        VehicleDay[] vehicles,
        HashSet<TaskKey> givenUp,
        PassRequest terms,
        CancellationToken cancellation)
    {
        var solution = rest.Originals.Count == 0
            ? new([], [])
            : (FleetSolution)Passes.Replanning.Improve(rest.Fleet, toBeat: null, terms, cancellation);
        var routes = vehicles.Where(vehicle => vehicle.IsInService)
            .Select(vehicle => RestInDaysTerms.RouteOf(rest, solution, vehicle, vehicle.Ballast(givenUp)));
        return solution with
        {
            Routes = [.. routes.OfType<FleetRoute>()],
            Unassigned = [.. solution.Unassigned.Select(task => RestInDaysTerms.Unassigned(rest, task))],
        };
    }

    /// <summary>The tasks that no search can help, because of the vehicles that are out of service.</summary>
    private static Dictionary<TaskKey, UnassignedTask> Stranded(
        Fleet fleet, VehicleDay[] vehicles, HashSet<TaskKey> done)
    {
        static UnassignedTask LeftOut(RoutingTask task, Message reason) =>
            new(task.Key) { Place = task.Visit.Place, Description = task.Visit.Description, Reason = reason.Text };

        var stranded = vehicles.Where(vehicle => !vehicle.IsInService)
            .SelectMany(vehicle => vehicle.Aboard, (_, task) => LeftOut(task, FleetLeftOutReasons.GoodsStranded));
        var unserved = fleet.Routing.Tasks.Where(task => !done.Contains(task.Key))
            .Select(task => LeftOut(task, FleetLeftOutReasons.NoVehicle));
        return stranded.Concat(vehicles.Any(vehicle => vehicle.IsInService) ? [] : unserved)
            .DistinctBy(task => task.Task)
            .ToDictionary(task => task.Task);
    }

    /// <summary>The tasks that the plan gave to one vehicle that is in service, and that another now serves.</summary>
    private static int CountMoved(FleetIndex index, VehicleDay[] vehicles, FleetSolution solution)
    {
        var owners = vehicles.Where(vehicle => vehicle.IsInService)
            .SelectMany(vehicle => vehicle.Planned, (vehicle, task) => (task.Key, vehicle.Vehicle.Id))
            .ToDictionary();
        return solution.Routes.Sum(route =>
            index.TasksOf(route).Count(task => owners.GetValueOrDefault(task.Key, route.VehicleId) != route.VehicleId));
    }
}
