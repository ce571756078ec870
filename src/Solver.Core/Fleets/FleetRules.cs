using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>
/// The rules for a fleet, wherever it comes from. Each check throws a <see cref="BrokenRuleException"/>, whose path is
/// that of the fleet's JSON form. This part has those for its vehicles and tasks.
/// </summary>
internal static partial class FleetRules
{
    /// <summary>Checks all that can be checked without the travel times.</summary>
    public static void Check(FleetDraft draft)
    {
        CheckCounts(draft.Vehicles.Count, draft.Jobs.Count, draft.Shipments.Count);
        CheckRange((long)(draft.Objective ?? default), (long)Objective.Return, "objective");
        CheckRange(draft.ChangeCost, RoutingLimits.MostPrice, "change_cost");
        var dimensions = draft.Vehicles[0].Capacity.Count;
        CheckCount(dimensions, 0, RoutingLimits.MostDimensions, "vehicles[0].capacity");
        CheckIds(draft.Vehicles.Select((vehicle, index) => (vehicle.Id, $"vehicles[{index}]")));
        foreach (var (index, vehicle) in draft.Vehicles.Index())
        {
            CheckVehicle(vehicle, dimensions, $"vehicles[{index}]");
        }

        CheckTasks(draft, dimensions);
        CheckOpenings(draft);
        CheckSteps(draft);
    }

    /// <summary>A reader calls this before it reads any of them.</summary>
    public static void CheckCounts(int vehicles, int jobs, int shipments)
    {
        CheckCount(vehicles, 1, RoutingLimits.MostVehicles, "vehicles");
        var tasks = jobs + (2L * shipments);
        if (tasks is < 1 or > RoutingLimits.MostTasks)
        {
            throw new BrokenRuleException(
                jobs == 0 && shipments > 0 ? "shipments" : "jobs",
                new Message(
                    "fleet.wrongTaskCount",
                    $"there are {tasks} tasks, but a fleet has 1 to {RoutingLimits.MostTasks}; a shipment is two"));
        }
    }

    public static void CheckCount(int count, int least, int most, string path)
    {
        if (count < least || count > most)
        {
            throw new BrokenRuleException(
                path, new Message("fleet.wrongCount", $"there are {count}, but there must be {least} to {most}"));
        }
    }

    private static void CheckVehicle(Vehicle vehicle, int dimensions, string path)
    {
        ValueRules.CheckWindow(vehicle.Shift, $"{path}.time_window");
        ValueRules.CheckTexts(vehicle.Description, vehicle.Contact, path);
        ValueRules.CheckText(vehicle.Profile, $"{path}.profile");
        ValueRules.CheckText(vehicle.Type, $"{path}.type");
        CheckLoad(vehicle.Capacity, dimensions, long.MaxValue, $"{path}.capacity");
        CheckSpeedFactor(vehicle.SpeedFactor, $"{path}.speed_factor");
        CheckRange(vehicle.MaxTasks ?? 0, int.MaxValue, $"{path}.max_tasks");
        CheckRange(vehicle.MaxTravelTime ?? 0, long.MaxValue, $"{path}.max_travel_time");
        CheckRange(vehicle.MaxDistance ?? 0, long.MaxValue, $"{path}.max_distance");
        CheckRange(vehicle.MaxDuration ?? 0, long.MaxValue, $"{path}.max_duration");
        CheckPrices(vehicle.Costs, $"{path}.costs");
        CheckCount(vehicle.Breaks.Count, 0, RoutingLimits.MostBreaks, $"{path}.breaks");
        CheckIds(vehicle.Breaks.Select((rest, index) => (rest.Id, $"{path}.breaks[{index}]")));
        foreach (var (index, rest) in vehicle.Breaks.Index())
        {
            CheckBreak(rest, dimensions, $"{path}.breaks[{index}]");
        }
    }

    private static void CheckPrices(VehicleCosts costs, string path)
    {
        CheckRange(costs.Fixed, RoutingLimits.MostPrice, $"{path}.fixed");
        CheckRange(costs.PerHour, RoutingLimits.MostPrice, $"{path}.per_hour");
        CheckRange(costs.PerKm, RoutingLimits.MostPrice, $"{path}.per_km");
        CheckRange(costs.PerTaskHour, RoutingLimits.MostPrice, $"{path}.per_task_hour");
        CheckRange(costs.PerWaitHour, RoutingLimits.MostPrice, $"{path}.per_wait_hour");
    }

    private static void CheckBreak(DriverBreak rest, int dimensions, string path)
    {
        ValueRules.CheckSeconds(rest.Service, $"{path}.service");
        ValueRules.CheckText(rest.Description, $"{path}.description");
        CheckWindows(rest.Windows, $"{path}.time_windows");
        if (rest.MaxLoad is { } most)
        {
            CheckLoad(most, dimensions, long.MaxValue, $"{path}.max_load");
        }
    }

    private static void CheckTasks(FleetDraft draft, int dimensions)
    {
        foreach (var ofOneType in draft.Visits().GroupBy(task => task.Type))
        {
            CheckIds(ofOneType.Select(task => (task.Visit.Id, task.Path)));
        }

        foreach (var (_, visit, path) in draft.Visits())
        {
            CheckTimes(visit.Setup, visit.SetupPerType, $"{path}.setup");
            CheckTimes(visit.Service, visit.ServicePerType, $"{path}.service");
            CheckWindows(visit.Windows, $"{path}.time_windows");
            ValueRules.CheckTexts(visit.Description, visit.Contact, path);
        }

        foreach (var (index, job) in draft.Jobs.Index())
        {
            CheckAmount(job.Delivery, dimensions, $"jobs[{index}].delivery");
            CheckAmount(job.Pickup, dimensions, $"jobs[{index}].pickup");
            CheckRange(job.Priority, RoutingLimits.MostPriority, $"jobs[{index}].priority");
        }

        foreach (var (index, shipment) in draft.Shipments.Index())
        {
            CheckAmount(shipment.Amount, dimensions, $"shipments[{index}].amount");
            CheckRange(shipment.Priority, RoutingLimits.MostPriority, $"shipments[{index}].priority");
        }
    }

    private static void CheckTimes(long usual, IReadOnlyDictionary<string, long> byType, string path)
    {
        ValueRules.CheckSeconds(usual, path);
        foreach (var (type, seconds) in byType)
        {
            if (type.Length is 0 or > RoutingLimits.LongestText)
            {
                throw new BrokenRuleException(
                    $"{path}_per_type",
                    new Message("fleet.badType", $"a type's name has 1 to {RoutingLimits.LongestText} characters"));
            }

            ValueRules.CheckSeconds(seconds, $"{path}_per_type.{type}");
        }
    }

    private static void CheckWindows(IReadOnlyList<TimeWindow> windows, string path)
    {
        CheckCount(windows.Count, 0, RoutingLimits.MostWindows, path);
        foreach (var (index, window) in windows.Index())
        {
            ValueRules.CheckWindow(window, $"{path}[{index}]");
        }
    }

    private static void CheckOpenings(FleetDraft draft)
    {
        var dawn = draft.Vehicles.Min(vehicle => vehicle.Shift.Start);
        void Check(IReadOnlyList<TimeWindow> windows, string path)
        {
            foreach (var window in windows.Where(window => window.Start - dawn > RoutingLimits.LatestOpening))
            {
                throw new BrokenRuleException(
                    path,
                    new Message(
                        "fleet.opensTooLate",
                        $"opens at {window.Start}, more than a year after the first vehicle may leave at {dawn}; "
                        + $"give every vehicle a time_window on the same clock, in seconds"));
            }
        }

        foreach (var (index, vehicle) in draft.Vehicles.Index())
        {
            Check([vehicle.Shift], $"vehicles[{index}].time_window");
            foreach (var (number, rest) in vehicle.Breaks.Index())
            {
                Check(rest.Windows, $"vehicles[{index}].breaks[{number}].time_windows");
            }
        }

        foreach (var (_, visit, path) in draft.Visits())
        {
            Check(visit.Windows, $"{path}.time_windows");
        }
    }

    private static void CheckIds(IEnumerable<(ulong Id, string Path)> owners)
    {
        var firstOwners = new Dictionary<ulong, string>();
        foreach (var (id, path) in owners)
        {
            if (!firstOwners.TryAdd(id, path))
            {
                throw ValueRules.IdTwice(id, path, firstOwners[id]);
            }
        }
    }

    private static void CheckAmount(IReadOnlyList<long> amount, int dimensions, string path)
    {
        if (amount.Count > 0)
        {
            CheckLoad(amount, dimensions, RoutingLimits.MostAmount, path);
        }
    }

    private static void CheckLoad(IReadOnlyList<long> load, int dimensions, long most, string path)
    {
        if (load.Count != dimensions)
        {
            throw new BrokenRuleException(
                path,
                new Message(
                    "fleet.wrongDimensions",
                    $"has {load.Count} entries, but the first vehicle's capacity has {dimensions}; "
                    + $"all loads must be of one length"));
        }

        foreach (var (dimension, amount) in load.Index())
        {
            CheckRange(amount, most, $"{path}[{dimension}]");
        }
    }

    private static void CheckSpeedFactor(double factor, string path)
    {
        if (factor is not (>= RoutingLimits.LeastSpeedFactor and <= RoutingLimits.MostSpeedFactor))
        {
            throw new BrokenRuleException(
                path, OutOfRange(factor, RoutingLimits.LeastSpeedFactor, RoutingLimits.MostSpeedFactor));
        }
    }

    private static void CheckRange(long value, long most, string path)
    {
        if (value < 0 || value > most)
        {
            throw new BrokenRuleException(path, OutOfRange(value, 0, most));
        }
    }

    private static Message OutOfRange<T>(T value, T least, T most) =>
        new("fleet.outOfRange", $"is {value}, but must be {least} to {most}");
}
