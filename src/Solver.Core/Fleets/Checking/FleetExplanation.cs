using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>Tells a fleet's routes step by step, with the cause of each violation beside its step.</summary>
internal static class FleetExplanation
{
    /// <summary>Each route that can be replayed, legal or not, and then the tasks that are left out.</summary>
    public static IEnumerable<string> Lines(Fleet fleet, FleetSolution solution)
    {
        var index = FleetIndex.Of(fleet);
        foreach (var route in solution.Routes.Where(route => !SolutionForm.OfRoute(index, route).Any()))
        {
            foreach (var line in LinesOf(index, new RouteReplay(index, route)))
            {
                yield return line;
            }
        }

        // The reasons are worked out anew, since a file need not give them.
        var isLegal = FleetReplay.FindViolations(fleet, solution).Count == 0;
        foreach (var task in (isLegal ? FleetReplay.Restate(fleet, solution) : solution).Unassigned)
        {
            var reason = task.Reason is null ? "" : $": {task.Reason}";
            yield return $"unassigned: {Violation.NameOf(task.Task)}{Aside(task.Description)}{reason}";
        }
    }

    private static IEnumerable<string> LinesOf(FleetIndex index, RouteReplay replay)
    {
        var route = replay.Route;
        var vehicle = index.Vehicle(route.VehicleId);
        var causes = replay.Findings.ToLookup(violation => violation.Step, violation => violation.Cause);
        var end = route.Steps[^1];
        var distance = end.Distance is { } metres ? $", {metres} m" : "";
        yield return $"vehicle {vehicle.Id}{Aside(vehicle.Description)}: cost {route.Cost}, "
            + $"{end.Driving} s of driving{distance}{Marks(causes[null])}";

        var loads = route.Steps.Select(step => string.Join(',', step.Load)).ToList();
        var loadWidth = loads.Append("load").Max(load => load.Length);
        yield return Row("step", "drive", "arrival", "wait", "setup", "service", "load".PadLeft(loadWidth), "stop");
        foreach (var (position, step) in route.Steps.Index())
        {
            var drive = position == 0 ? 0 : step.Driving - route.Steps[position - 1].Driving;
            var windows = WindowsOf(index, vehicle, step).Select(Describe);
            var stop = Violation.NameOf(step.Type, step.Id) + Aside(step.Description) + string.Concat(windows);
            var load = loads[position].PadLeft(loadWidth);
            var row = Row(position, drive, step.Arrival, step.Waiting, step.Setup, step.Service, load, stop);
            yield return row + Marks(causes[position]);
        }

        yield return "";
    }

    private static IReadOnlyList<TimeWindow> WindowsOf(FleetIndex index, Vehicle vehicle, FleetStep step) =>
        step.Type switch
        {
            StepType.Start or StepType.End => vehicle.Shift.End == long.MaxValue ? [] : [vehicle.Shift],
            StepType.Break => vehicle.Breaks.First(rest => rest.Id == step.Id).Windows,
            _ => index.Task(FleetIndex.KeyOf(step)!.Value).Visit.Windows,
        };

    private static string Describe(TimeWindow window) => $" [{window.Start}, {window.End}]";

    private static string Aside(string? description) => description is null ? "" : $" ({description})";

    private static string Marks(IEnumerable<string> causes) =>
        string.Concat(causes.Distinct().Select(cause => $"  !{cause}"));

    private static string Row(
        object step, object drive, object time, object wait, object setup, object service, string load, string stop) =>
        $"{step,4}  {drive,7}  {time,10}  {wait,7}  {setup,7}  {service,7}  {load}  {stop}";
}
