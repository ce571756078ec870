using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>What a task or a break asks of one vehicle.</summary>
internal static class TaskDemands
{
    /// <summary>The seconds of setup, for a vehicle that comes from a place or from an open start.</summary>
    public static long SetupFor(this Visit visit, Vehicle vehicle, int? from) =>
        from == visit.Place.Index ? 0 : ByType(visit.SetupPerType, vehicle) ?? visit.Setup;

    public static long ServiceFor(this Visit visit, Vehicle vehicle) =>
        ByType(visit.ServicePerType, vehicle) ?? visit.Service;

    /// <summary>The seconds of setup and service together.</summary>
    public static long WorkFor(this Visit visit, Vehicle vehicle, int? from) =>
        visit.SetupFor(vehicle, from) + visit.ServiceFor(vehicle);

    public static bool HasSkillsFor(this Vehicle vehicle, RoutingTask task) =>
        task.Skills.Count == 0 || task.Skills.All(vehicle.Skills.Contains);

    /// <summary>The first moment, from a given one on, that lies in a window; null if all have closed.</summary>
    public static long? FirstOpenFrom(this IReadOnlyList<TimeWindow> windows, long moment)
    {
        long? first = windows.Count == 0 ? moment : null;
        for (var index = 0; index < windows.Count; index++)
        {
            if (moment <= windows[index].End)
            {
                first = Math.Min(first ?? long.MaxValue, Math.Max(moment, windows[index].Start));
            }
        }

        return first;
    }

    /// <summary>The last moment, up to a given one, that lies in a window; null if none has opened.</summary>
    public static long? LastOpenUntil(this IReadOnlyList<TimeWindow> windows, long moment) => windows.Count == 0
        ? moment
        : windows.Where(window => window.Start <= moment).Max(window => (long?)Math.Min(moment, window.End));

    private static long? ByType(IReadOnlyDictionary<string, long> seconds, Vehicle vehicle) =>
        vehicle.Type is { } type && seconds.TryGetValue(type, out var own) ? own : null;
}
