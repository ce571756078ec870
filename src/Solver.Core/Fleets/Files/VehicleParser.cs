using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Fleets.Files;

/// <summary>One of the <c>vehicles</c> of a fleet's file.</summary>
internal static class VehicleParser
{
    private static readonly string[] Keys = [.. VroomKeys.OfVehicle, "max_duration"];
    private static readonly string[] KeysOfCosts = ["fixed", "per_hour", "per_km", "per_task_hour", "per_wait_hour"];
    private static readonly string[] KeysOfBreak = ["id", "time_windows", "service", "description", "max_load"];
    private static readonly string[] KeysOfStep = ["type", "id", "locked"];

    public static Vehicle Parse(JsonPart vehicle)
    {
        VroomKeys.CheckSpelling(vehicle, Keys);
        return new(vehicle.Required("id").Id(), vehicle.Terminus("start"), vehicle.Terminus("end"))
        {
            Profile = vehicle.ProfileName(),
            Shift = vehicle.Shift(),
            Capacity = vehicle.Amounts("capacity"),
            Skills = vehicle.Skills(),
            Type = vehicle["type"]?.String(),
            Costs = vehicle["costs"] is { } costs ? CostsOf(costs) : new(),
            Breaks = InPossibleOrder([.. (vehicle["breaks"]?.Items ?? []).Select(BreakOf)]),
            SpeedFactor = vehicle["speed_factor"]?.Number() ?? 1,
            MaxTasks = vehicle["max_tasks"] is { } most ? int.CreateSaturating(most.WholeNumber()) : null,
            MaxTravelTime = vehicle["max_travel_time"]?.Seconds(),
            MaxDistance = vehicle["max_distance"]?.WholeNumber(),
            MaxDuration = vehicle["max_duration"]?.Seconds(),
            Steps = [.. (vehicle["steps"]?.Items ?? []).Where(step => step.StepType().IsTask()).Select(PlannedOf)],
            Description = vehicle["description"]?.String(),
            Contact = vehicle.Contact(),
        };
    }

    private static VehicleCosts CostsOf(JsonPart costs)
    {
        VroomKeys.CheckSpelling(costs, KeysOfCosts);
        var usual = new VehicleCosts();
        return new()
        {
            Fixed = costs["fixed"]?.WholeNumber() ?? usual.Fixed,
            PerHour = costs["per_hour"]?.WholeNumber() ?? usual.PerHour,
            PerKm = costs["per_km"]?.WholeNumber() ?? usual.PerKm,
            PerTaskHour = costs["per_task_hour"]?.WholeNumber() ?? usual.PerTaskHour,
            PerWaitHour = costs["per_wait_hour"]?.WholeNumber() ?? usual.PerWaitHour,
        };
    }

    private static DriverBreak BreakOf(JsonPart rest)
    {
        VroomKeys.CheckSpelling(rest, KeysOfBreak);
        return new(rest.Required("id").Id())
        {
            Service = rest["service"]?.Seconds() ?? 0,
            Windows = rest.Windows(),
            MaxLoad = rest["max_load"] is null ? null : rest.Amounts("max_load"),
            Description = rest["description"]?.String(),
        };
    }

    /// <summary>
    /// Breaks are taken as they are listed. VROOM sorts them by their first windows, though, so its users may list them
    /// in an order that those windows forbid. Only then are they sorted here, since the vehicle could never leave.
    /// </summary>
    private static DriverBreak[] InPossibleOrder(DriverBreak[] breaks)
    {
        var now = 0L;
        foreach (var rest in breaks)
        {
            var open = rest.Windows.Where(window => window.End >= now).ToList();
            if (open is [] && rest.Windows.Count > 0)
            {
                return [.. breaks.OrderBy(each => each.Windows.DefaultIfEmpty().Min(window => window.Start))];
            }

            now = Math.Max(now, open.DefaultIfEmpty().Min(window => window.Start)) + rest.Service;
        }

        return breaks;
    }

    private static PlannedTask PlannedOf(JsonPart step)
    {
        VroomKeys.CheckSpelling(step, KeysOfStep);
        return new(new(step.StepType(), step.Required("id").Id()), step["locked"]?.Boolean() ?? false);
    }
}
