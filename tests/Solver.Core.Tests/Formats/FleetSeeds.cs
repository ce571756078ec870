using Solver.Core.Fleets;
using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

/// <summary>Small legal fleets and solutions that between them use every key, for tests and for fuzzing.</summary>
internal static class FleetSeeds
{
    /// <summary>Its stored form is pinned, so add another sample rather than change this one.</summary>
    public const string Full = """
        {"objective": "cost", "change_cost": 50,
         "vehicles": [
          {"id": 1, "start_index": 0, "start": [10, 50], "end_index": 0, "end": [10, 50], "description": "Ann",
           "time_window": [28800, 64800], "capacity": [10, 4], "skills": [2, 1], "type": "van", "phone": 171,
           "costs": {"fixed": 500, "per_hour": 7200, "per_km": 3, "per_task_hour": 360, "per_wait_hour": 36},
           "breaks": [{"id": 5, "time_windows": [[30000, 40000]], "service": 900, "max_load": [9, 4],
            "description": "Tea"}],
           "max_tasks": 9, "max_travel_time": 20000, "max_distance": 90000, "max_duration": 30000,
           "steps": [{"type": "start"}, {"type": "job", "id": 7, "locked": true}, {"type": "break", "id": 5}]},
          {"id": 2, "profile": "bike", "end_index": 0, "capacity": [3, 1], "speed_factor": 0.5,
           "time_window": [30000, 50000]}],
         "jobs": [
          {"id": 7, "location_index": 1, "location": [10.1, 50.1], "setup": 60, "service": 300, "priority": 10,
           "setup_per_type": {"van": 120}, "service_per_type": {"van": 240, "bus": 1}, "delivery": [4, 1],
           "pickup": [1, 0], "skills": [1], "time_windows": [[40000, 41000], [29000, 36000]],
           "description": "Caf\u00e9 王", "address": "1 Quay", "note": "Ring"},
          {"id": 8, "location_index": 2, "amount": [2, 1]},
          {"id": 9, "location_index": 2, "skills": [3]}],
         "shipments": [{"amount": [2, 2], "priority": 1, "skills": [2],
          "pickup": {"id": 7, "location_index": 1, "service": 30}, "delivery": {"id": 7, "location_index": 2}}],
         "matrices": {
          "car": {"distances": [[0, 5000, 4000], [5000, 0, 3000], [4000, 3000, 0]], "periods": [
           {"from": 28800, "durations": [[0, 600, 480], [600, 0, 360], [480, 360, 0]]},
           {"from": 36000, "durations": [[0, 900, 720], [900, 0, 540], [720, 540, 0]]}]},
          "bike": {"durations": [[0, null, 700], [800, 0, 500], [700, 500, 0]],
           "traffic": [{"from": 0, "speed_factor": 1}, {"from": 40000, "speed_factor": 0.8}],
           "costs": [[0, null, 7], [8, 0, 5], [7, 5, 0]]},
          "boat": {"durations": [[0]]}}}
        """;

    /// <summary>Of <see cref="Full"/>, with only the decisions.</summary>
    public const string Decisions = """
        {"unassigned": [{"id": 9}], "routes": [
         {"vehicle": 1, "steps": [{"type": "start", "arrival": 28800}, {"type": "job", "id": 7, "arrival": 29400},
          {"type": "pickup", "id": 7, "arrival": 29760},
          {"type": "break", "id": 5, "arrival": 29790, "waiting_time": 210},
          {"type": "delivery", "id": 7, "arrival": 31260}, {"type": "end", "arrival": 31740}]},
         {"vehicle": 2, "steps": [{"type": "start", "arrival": 30000}, {"type": "job", "id": 8, "arrival": 30000},
          {"type": "end", "arrival": 31400}]}]}
        """;

    /// <summary>From the depot the three customers lie 5, 10 and √2 away.</summary>
    public const string Capacitated = """
        NAME : tiny
        COMMENT : "Made up: no benchmark"
        TYPE : CVRP
        DIMENSION : 4
        EDGE_WEIGHT_TYPE : EUC_2D
        CAPACITY : 10
        NODE_COORD_SECTION
        1 0 0
        2 3 4
        3 6 8
        4 1 1
        DEMAND_SECTION
        1 0
        2 4
        3 5
        4 6
        DEPOT_SECTION
        1
        -1
        EOF
        """;

    /// <summary>Two depots, and two vehicles that differ in all they can.</summary>
    public const string Mixed = """
        NAME: mixed
        TYPE: MDVRPTW
        DIMENSION: 4
        VEHICLES: 2
        EDGE_WEIGHT_TYPE: EUC_2D
        VEHICLES_MAX_DURATION: 30
        SERVICE_TIME: 2
        NODE_COORD_SECTION
        1 0 0
        2 10 0
        3 9 1
        4 11 1
        DEMAND_SECTION
        1 0
        2 0
        3 1
        4 2
        TIME_WINDOW_SECTION
        1 0 200
        2 0 200
        3 0 90
        4 100 120
        CAPACITY_SECTION
        1 5
        2 7
        VEHICLES_DEPOT_SECTION
        1 1
        2 2
        VEHICLES_FIXED_COST_SECTION
        1 0
        2 100
        VEHICLES_UNIT_DISTANCE_COST_SECTION
        1 1
        2 2
        VEHICLES_ALLOWED_CLIENTS_SECTION
        1 3
        2 3 4
        DEPOT_SECTION
        1
        2
        EOF
        """;

    public const string Solomon = """
        T3

        VEHICLE
        NUMBER     CAPACITY
          2         10

        CUSTOMER
        CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

            0      0         0          0          0       100          0
            1      3         4          4         20        30          2
            2      2         2          5          0        10          2
        """;

    private const string OlderForm = """
        // VROOM's older keys.
        {"vehicles": [{"id": 1, "end_index": 0, "capacity": [1]}, {"id": 2, "start_index": 1, "capacity": [2]},],
         "jobs": [{"id": 1, "location_index": 1, "amount": [2]}], "matrix": [[0, 9.5], [9, 0]]}
        """;

    public static Fleet Fleet { get; } = Read(Full);

    public static FleetSolution Solution { get; } = (FleetSolution)Fleet.Restate(ReadSolution(Decisions, Fleet));

    public static IReadOnlyList<byte[]> Fleets { get; } =
        [SavedForms.Utf8(Full), SavedForms.Utf8(OlderForm), SavedForms.All["gzip"](OlderForm)];

    /// <summary>Of <see cref="Fleet"/>.</summary>
    public static IReadOnlyList<byte[]> Solutions { get; } =
    [
        SavedForms.Utf8(Decisions),
        SavedForms.Utf8(SavedForms.Text(Solution, FleetSolutionWriter.Write).Replace("  ", "")),
    ];

    public static IReadOnlyList<byte[]> Instances { get; } =
        [SavedForms.Utf8(Capacitated), SavedForms.Utf8(Mixed), SavedForms.Utf8(Solomon)];

    public static Fleet Read(string text, string name = "day.json") =>
        (Fleet)FileKinds.ReadProblem(new MemoryStream(SavedForms.Utf8(text)), name);

    public static FleetSolution ReadSolution(string text, Fleet? fleet, string name = "day.solution.json") =>
        (FleetSolution)FileKinds.ReadSolution(new MemoryStream(SavedForms.Utf8(text)), name, fleet);

    /// <summary>A text with the first of some part replaced. In both, ' stands for ".</summary>
    public static string With(this string text, string old, string replacement)
    {
        var start = text.IndexOf(old.Replace('\'', '"'), StringComparison.Ordinal);
        ArgumentOutOfRangeException.ThrowIfNegative(start, old);
        return text[..start] + replacement.Replace('\'', '"') + text[(start + old.Length)..];
    }
}
