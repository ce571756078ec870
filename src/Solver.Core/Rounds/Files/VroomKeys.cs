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

    public static void CheckRoot(JsonPart root)
    {
        if (root["vehicles"] is null && root["routes"] is not null)
        {
            throw root.Error("this is a solution, not a round");
        }

        CheckSpelling(root, OfRoot);
        RefuseIfAny(root["shipments"], "a pickup that is tied to a delivery");
        if (root.Required("vehicles") is { Items.Count: not 1 } vehicles)
        {
            throw vehicles.Error($"there are {vehicles.Items.Count}, but a round has one; give each a file of its own");
        }
    }

    public static void CheckJob(JsonPart job)
    {
        CheckSpelling(job, OfJob);
        RefuseIfAny(job["skills"], "a job that needs skills");
        RefuseUnlessBlank(job["priority"], "a priority, since all jobs count alike");
        RefuseUnlessBlank(job["setup"], "a setup time; add it to 'service'");
        RefuseUnlessBlank(job["setup_per_type"], "a setup time; add it to 'service'");
        Refuse(job["service_per_type"], part => part.Members.Any(), "a service time by type; put it in 'service'");
    }

    public static void CheckProfile(JsonPart profile)
    {
        CheckSpelling(profile, OfProfile);
        Refuse(profile["costs"], _ => true, "a cost matrix, since it minimises the time of return");
    }

    public static void CheckVehicle(JsonPart vehicle, IReadOnlyList<JsonPart> jobs, Courier courier)
    {
        RefuseIfAny(vehicle["breaks"], "breaks");
        RefuseIfAny(vehicle["steps"], "a route that is given");
        RefuseUnlessBlank(vehicle["costs"]?["per_km"], "a cost by distance, since it minimises the time of return");
        Refuse(vehicle["speed_factor"], factor => factor.Number() != 1, "a speed factor; scale the durations");
        Refuse(vehicle["max_tasks"], most => most.Number() < jobs.Count, "a limit below the number of jobs");
        Refuse(vehicle["max_distance"], _ => true, "a limit on distance");
        Refuse(
            vehicle["max_travel_time"],
            most => most.Seconds() < courier.Shift.End - courier.Shift.Start,
            "a limit on driving that is shorter than the vehicle's time_window");
        foreach (var (unit, capacity) in (vehicle["capacity"]?.Items ?? []).Index())
        {
            // The load is highest if the jobs that pick up more than they deliver come first.
            double Amount(JsonPart? amounts) => amounts?.Items.ElementAtOrDefault(unit)?.Number() ?? 0;
            var load = jobs.Sum(job => Math.Max(Amount(job["delivery"] ?? job["amount"]), Amount(job["pickup"])));
            Refuse(capacity, _ => load > capacity.Number(), $"a capacity that binds: the load may reach {load}");
        }
    }

    public static void CheckSpelling(JsonPart owner, string[] keys)
    {
        foreach (var member in owner.Members.Where(member => !keys.Contains(member.Key)))
        {
            if (Array.Find(keys, key => Skeleton(key) == Skeleton(member.Key!)) is { } meant && owner[meant] is null)
            {
                throw member.Error($"there is no such key here; is '{meant}' meant?");
            }
        }
    }

    private static string Skeleton(string key) =>
        string.Concat(key.Where(char.IsLetterOrDigit)).ToUpperInvariant().TrimEnd('S');

    private static void RefuseIfAny(JsonPart? list, string what) => Refuse(list, part => part.Items.Count > 0, what);

    private static void RefuseUnlessBlank(JsonPart? value, string what) => Refuse(value, part => !part.IsBlank, what);

    private static void Refuse(JsonPart? part, Func<JsonPart, bool> changesTheAnswer, string what)
    {
        if (part is not null && changesTheAnswer(part))
        {
            throw part.Error($"Solver does not honour {what}");
        }
    }
}
