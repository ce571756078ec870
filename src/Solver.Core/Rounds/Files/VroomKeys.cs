using Solver.Core.Messages;

namespace Solver.Core.Rounds.Files;

/// <summary>
/// Refuses by name each of VROOM's keys that would change the answer and is not honoured, and each key that looks like
/// a slip for one of VROOM's. Any other key is its writer's own, and is passed over.
/// </summary>
internal static class VroomKeys
{
    public static readonly string[] OfVehicle =
    [
        "id", "profile", "description", "start", "start_index", "end", "end_index", "capacity", "costs", "skills",
        "type", "time_window", "breaks", "speed_factor", "max_tasks", "max_travel_time", "max_distance", "steps",
    ];

    private static readonly string[] OfRoot = ["vehicles", "jobs", "shipments", "matrices", "matrix"];

    private static readonly string[] OfProfile = ["periods", "from", "durations", "distances", "costs"];

    private static readonly string[] OfJob =
    [
        "id", "description", "location", "location_index", "setup", "service", "setup_per_type", "service_per_type",
        "amount", "delivery", "pickup", "skills", "priority", "time_windows",
    ];

    // These are made once, since each stop is checked for them.
    private static readonly Message Skills = new("vroom.skills", "a job that needs skills");
    private static readonly Message Priority = new("vroom.priority", "a priority, since all jobs count alike");
    private static readonly Message SetupTime = new("vroom.setupTime", "a setup time; add it to 'service'");

    private static readonly Message ServiceByType =
        new("vroom.serviceByType", "a service time by type; put it in 'service'");

    public static void CheckRoot(JsonPart root)
    {
        if (root["vehicles"] is null && root["routes"] is not null)
        {
            throw root.Error(new Message("round.isSolution", "this is a solution, not a round"));
        }

        CheckSpelling(root, OfRoot);
        RefuseIfAny(root["shipments"], new Message("vroom.shipment", "a pickup that is tied to a delivery"));
        if (root.Required("vehicles") is { Items.Count: not 1 } vehicles)
        {
            throw vehicles.Error(
                new Message(
                    "round.severalVehicles",
                    $"there are {vehicles.Items.Count}, but a round has one; give each a file of its own"));
        }
    }

    public static void CheckJob(JsonPart job)
    {
        CheckSpelling(job, OfJob);
        RefuseIfAny(job["skills"], Skills);
        RefuseUnlessBlank(job["priority"], Priority);
        RefuseUnlessBlank(job["setup"], SetupTime);
        RefuseUnlessBlank(job["setup_per_type"], SetupTime);
        Refuse(job["service_per_type"], part => part.Members.Any(), ServiceByType);
    }

    public static void CheckProfile(JsonPart profile)
    {
        CheckSpelling(profile, OfProfile);
        Refuse(
            profile["costs"],
            _ => true,
            new Message("vroom.costMatrix", "a cost matrix, since it minimises the time of return"));
    }

    public static void CheckVehicle(JsonPart vehicle, IReadOnlyList<JsonPart> jobs, Courier courier)
    {
        RefuseIfAny(vehicle["breaks"], new Message("vroom.breaks", "breaks"));
        RefuseIfAny(vehicle["steps"], new Message("vroom.givenRoute", "a route that is given"));
        RefuseUnlessBlank(
            vehicle["costs"]?["per_km"],
            new Message("vroom.costByDistance", "a cost by distance, since it minimises the time of return"));
        Refuse(
            vehicle["speed_factor"],
            factor => factor.Number() != 1,
            new Message("vroom.speedFactor", "a speed factor; scale the durations"));
        Refuse(
            vehicle["max_tasks"],
            most => most.Number() < jobs.Count,
            new Message("vroom.taskLimit", "a limit below the number of jobs"));
        Refuse(vehicle["max_distance"], _ => true, new Message("vroom.distanceLimit", "a limit on distance"));
        Refuse(
            vehicle["max_travel_time"],
            most => most.Seconds() < courier.Shift.End - courier.Shift.Start,
            new Message("vroom.drivingLimit", "a limit on driving that is shorter than the vehicle's time_window"));
        foreach (var (unit, capacity) in (vehicle["capacity"]?.Items ?? []).Index())
        {
            // The load is highest if the jobs that pick up more than they deliver come first.
            double Amount(JsonPart? amounts) => amounts?.Items.ElementAtOrDefault(unit)?.Number() ?? 0;
            var load = jobs.Sum(job => Math.Max(Amount(job["delivery"] ?? job["amount"]), Amount(job["pickup"])));
            Refuse(
                capacity,
                _ => load > capacity.Number(),
                new Message("vroom.capacity", $"a capacity that binds: the load may reach {load}"));
        }
    }

    public static void CheckSpelling(JsonPart owner, string[] keys)
    {
        foreach (var member in owner.Members.Where(member => !keys.Contains(member.Key)))
        {
            if (Array.Find(keys, key => Skeleton(key) == Skeleton(member.Key!)) is { } meant && owner[meant] is null)
            {
                throw member.Error(new Message("vroom.misspeltKey", $"there is no such key here; is '{meant}' meant?"));
            }
        }
    }

    private static string Skeleton(string key) =>
        string.Concat(key.Where(char.IsLetterOrDigit)).ToUpperInvariant().TrimEnd('S');

    private static void RefuseIfAny(JsonPart? list, Message what) => Refuse(list, part => part.Items.Count > 0, what);

    private static void RefuseUnlessBlank(JsonPart? value, Message what) => Refuse(value, part => !part.IsBlank, what);

    private static void Refuse(JsonPart? part, Func<JsonPart, bool> changesTheAnswer, Message what)
    {
        if (part is not null && changesTheAnswer(part))
        {
            throw part.Error(new Message("vroom.notHonoured", $"Solver does not honour {what}"));
        }
    }
}
