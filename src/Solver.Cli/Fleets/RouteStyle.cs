using Solver.Core.Fleets;
using Solver.Core.Routing;

namespace Solver.Cli.Fleets;

/// <summary>The colours and names by which a map and a timeline show the same routes.</summary>
internal static class RouteStyle
{
    public const string Unassigned = "#ff5c6c";

    /// <summary>Steps of the golden angle keep any number of hues apart.</summary>
    public static string ColourOf(int route) => $"hsl({(190 + (route * 137.5)) % 360:0}, 80%, 65%)";

    public static string NameOf(FleetRoute route) => Named($"vehicle {route.VehicleId}", route.Description);

    public static string NameOf(FleetStep step) => NameOf(step.Type, step.Id, step.Description);

    public static string NameOf(UnassignedTask task) =>
        $"{NameOf(task.Task.Type, task.Task.Id, task.Description)} is unassigned: {task.Reason}";

    private static string NameOf(StepType type, ulong? id, string? description) =>
        Named($"{type} {id}".TrimEnd().ToLowerInvariant(), description);

    private static string Named(string name, string? description) =>
        description is null ? name : $"{name} ({description})";
}
