using Solver.Core.Messages;

namespace Solver.Core.Routing.Json;

/// <summary>
/// Refuses each key that looks like a slip for one of VROOM's. Any other key is its writer's own, and is passed over.
/// </summary>
internal static class VroomKeys
{
    public static readonly string[] OfVehicle =
    [
        "id", "profile", "description", "start", "start_index", "end", "end_index", "capacity", "costs", "skills",
        "type", "time_window", "breaks", "speed_factor", "max_tasks", "max_travel_time", "max_distance", "steps",
    ];

    public static readonly string[] OfProfile = ["periods", "from", "durations", "distances", "costs"];

    /// <summary>Of a shipment's pickup or delivery.</summary>
    public static readonly string[] OfVisit =
    [
        "id", "description", "location", "location_index", "setup", "service", "setup_per_type", "service_per_type",
        "time_windows",
    ];

    public static readonly string[] OfJob = [.. OfVisit, "amount", "delivery", "pickup", "skills", "priority"];

    private static readonly string[] OfRoot = ["vehicles", "jobs", "shipments", "matrices", "matrix"];

    public static void CheckRoot(JsonPart root)
    {
        if (root["vehicles"] is null && root["routes"] is not null)
        {
            throw root.Error(new Message("round.isSolution", "this is a solution, not a problem"));
        }

        CheckSpelling(root, OfRoot);
    }

    public static void CheckSpelling(JsonPart owner, params string[] keys)
    {
        foreach (var member in owner.Members.Where(member => !keys.Contains(member.Key)))
        {
            var skeleton = Skeleton(member.Key!);
            if (Array.Find(keys, key => Skeleton(key) == skeleton) is { } meant && owner[meant] is null)
            {
                throw member.Error(new Message("vroom.misspeltKey", $"there is no such key here; is '{meant}' meant?"));
            }
        }
    }

    private static string Skeleton(string key) =>
        string.Concat(key.Where(char.IsLetterOrDigit)).ToUpperInvariant().TrimEnd('S');
}
