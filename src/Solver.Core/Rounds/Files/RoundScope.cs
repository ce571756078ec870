using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Routing.Json;

namespace Solver.Core.Rounds.Files;

/// <summary>Tells whether a file in VROOM's format is a round, or asks for more than a round honours.</summary>
internal static class RoundScope
{
    // These are made once, since each stop is checked for them.
    private static readonly Message Skills = new("vroom.skills", "a job that needs skills");
    private static readonly Message Priority = new("vroom.priority", "a priority, since all jobs count alike");
    private static readonly Message SetupTime = new("vroom.setupTime", "a setup time; add it to 'service'");

    private static readonly Message ServiceByType =
        new("vroom.serviceByType", "a service time by type; put it in 'service'");

    /// <summary>Whether it is a round, if it is legal at all.</summary>
    public static bool Holds(JsonPart root)
    {
        VroomKeys.CheckRoot(root);
        return FindExcess(root) is null
            && (root["jobs"]?.Items.Count ?? 0) <= RoundLimits.MostJobs
            && !UsesKeyOfFleets(root);
    }

    /// <summary>The refusal of the first of VROOM's keys that would change the answer, and is not honoured.</summary>
    public static BadFileException? FindExcess(JsonPart root)
    {
        if (IfAny(root["shipments"], new Message("vroom.shipment", "a pickup that is tied to a delivery")) is { } tied)
        {
            return tied;
        }

        var vehicles = root.Required("vehicles");
        if (vehicles.Items is not [var vehicle])
        {
            return vehicles.Error(
                new Message(
                    "round.severalVehicles",
                    $"there are {vehicles.Items.Count}, but a round has one; give each a file of its own"));
        }

        var jobs = root["jobs"]?.Items ?? [];
        return jobs.Select(InJob).FirstOrDefault(excess => excess is not null)
            ?? InProfile(ProfileOf(root, vehicle))
            ?? InVehicle(vehicle, jobs.Count)
            ?? InCapacity(vehicle, jobs);
    }

    /// <summary>
    /// Whether one of the keys that Solver adds for fleets could change the answer. In a round they may also be their
    /// writer's own, so a value of another shape counts for nothing.
    /// </summary>
    private static bool UsesKeyOfFleets(JsonPart root)
    {
        static double? NumberOf(JsonPart? part) => part?.Kind == JsonTokenType.Number ? part.Number() : null;
        static bool ChangesSpeed(JsonPart entry) => entry.Kind == JsonTokenType.StartObject
            && NumberOf(entry["speed_factor"]) is not (null or 1);

        var vehicle = root.Required("vehicles").Items[0];
        var traffic = ProfileOf(root, vehicle)?["traffic"];
        return (root["objective"] is { Kind: JsonTokenType.String } objective && objective.String() == "cost")
            || NumberOf(vehicle["max_duration"]) < LengthOfShift(vehicle)
            || NumberOf(vehicle["costs"]?["per_wait_hour"]) > 0
            || (traffic?.Kind == JsonTokenType.StartArray && traffic.Items.Any(ChangesSpeed));
    }

    private static JsonPart? ProfileOf(JsonPart root, JsonPart vehicle) => root["matrices"]?[vehicle.ProfileName()];

    private static long LengthOfShift(JsonPart vehicle) => vehicle.Shift().End - vehicle.Shift().Start;

    private static BadFileException? InJob(JsonPart job) =>
        IfAny(job["skills"], Skills)
        ?? UnlessBlank(job["priority"], Priority)
        ?? UnlessBlank(job["setup"], SetupTime)
        ?? UnlessBlank(job["setup_per_type"], SetupTime)
        ?? If(job["service_per_type"], part => part.Members.Any(), ServiceByType);

    private static BadFileException? InProfile(JsonPart? profile)
    {
        var periods = profile?["periods"]?.Items ?? [];
        var costs = profile?["costs"] ?? periods.Select(period => period["costs"]).OfType<JsonPart>().FirstOrDefault();
        return If(
            costs, _ => true, new Message("vroom.costMatrix", "a cost matrix, since it minimises the time of return"));
    }

    private static BadFileException? InVehicle(JsonPart vehicle, int jobs) =>
        IfAny(vehicle["breaks"], new Message("vroom.breaks", "breaks"))
        ?? IfAny(vehicle["steps"], new Message("vroom.givenRoute", "a route that is given"))
        ?? UnlessBlank(
            vehicle["costs"]?["per_km"],
            new Message("vroom.costByDistance", "a cost by distance, since it minimises the time of return"))
        ?? If(
            vehicle["speed_factor"],
            factor => factor.Number() != 1,
            new Message("vroom.speedFactor", "a speed factor; scale the durations"))
        ?? If(
            vehicle["max_tasks"],
            most => most.Number() < jobs,
            new Message("vroom.taskLimit", "a limit below the number of jobs"))
        ?? If(vehicle["max_distance"], _ => true, new Message("vroom.distanceLimit", "a limit on distance"))
        ?? If(
            vehicle["max_travel_time"],
            most => most.Seconds() < LengthOfShift(vehicle),
            new Message("vroom.drivingLimit", "a limit on driving that is shorter than the vehicle's time_window"));

    private static BadFileException? InCapacity(JsonPart vehicle, IReadOnlyList<JsonPart> jobs)
    {
        // More jobs than a round has are refused by their number, and would make these sums slow.
        var capacities = jobs.Count <= RoundLimits.MostJobs ? vehicle["capacity"]?.Items : null;
        foreach (var (unit, capacity) in (capacities ?? []).Index())
        {
            // The load is highest if the jobs that pick up more than they deliver come first.
            double Amount(JsonPart? amounts) => amounts?.Items.ElementAtOrDefault(unit)?.Number() ?? 0;
            var load = jobs.Sum(job => Math.Max(Amount(job["delivery"] ?? job["amount"]), Amount(job["pickup"])));
            if (load > capacity.Number())
            {
                return Refusal(
                    capacity, new Message("vroom.capacity", $"a capacity that binds: the load may reach {load}"));
            }
        }

        return null;
    }

    private static BadFileException? IfAny(JsonPart? list, Message what) =>
        If(list, part => part.Items.Count > 0, what);

    private static BadFileException? UnlessBlank(JsonPart? value, Message what) =>
        If(value, part => !part.IsBlank, what);

    private static BadFileException? If(JsonPart? part, Func<JsonPart, bool> changesTheAnswer, Message what) =>
        part is not null && changesTheAnswer(part) ? Refusal(part, what) : null;

    private static BadFileException Refusal(JsonPart part, Message what) =>
        part.Error(new Message("vroom.notHonoured", $"Solver does not honour {what}"));
}
