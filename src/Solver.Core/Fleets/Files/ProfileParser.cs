using Solver.Core.Messages;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Fleets.Files;

/// <summary>Reads the <c>matrices</c> of a fleet's file straight into the arrays of its tables.</summary>
internal sealed class ProfileParser(JsonPart root, CancellationToken cancellation)
{
    private long _cells;

    public TravelTable TableOf(string name)
    {
        // VROOM still takes its older form, a lone matrix. The clients of openrouteservice send that with a profile of
        // their own, so it serves whichever one all vehicles have.
        if (root["matrices"] is null && root["matrix"] is { } matrix && IsProfileOfAll(name))
        {
            var places = SideOf(matrix);
            var plain = new TravelTable(name, places, [0], Interleave([matrix], places));
            FleetRules.Settle(plain, matrix.Path, _ => matrix.Path);
            return plain;
        }

        var profile = root.Profile(name);
        VroomKeys.CheckSpelling(profile, "traffic");
        var periods = PeriodsOf(profile, "periods");
        var traffic = PeriodsOf(profile, "traffic");
        if (periods.Count > 0 && traffic.Count > 0)
        {
            throw FleetRules.TrafficBesidePeriods(profile.Path);
        }

        JsonPart[] durations = periods is [] ? [profile.Required("durations")] : [.. periods.Select(DurationsOf)];
        var starts = periods.Concat(traffic).Select(period => period.Required("from").Seconds()).DefaultIfEmpty(0);
        var side = SideOf(durations[0]);
        var table = new TravelTable(name, side, [.. starts], Interleave(durations, side))
        {
            SpeedFactors = traffic is [] ? null : [.. traffic.Select(SpeedFactorOf)],
            Metres = profile["distances"] is { } distances ? Interleave([distances], side) : null,
            Costs = profile["costs"] is { } costs ? Interleave([costs], side) : null,
        };
        FleetRules.Settle(table, profile.Path, layer => durations[layer].Path);
        return table;
    }

    private static IReadOnlyList<JsonPart> PeriodsOf(JsonPart profile, string key)
    {
        var periods = profile[key]?.Items ?? [];
        FleetRules.CheckCount(periods.Count, 0, RoutingLimits.MostPeriods, $"{profile.Path}.{key}");
        return periods;
    }

    private static JsonPart DurationsOf(JsonPart period)
    {
        VroomKeys.CheckSpelling(period, VroomKeys.OfProfile);
        return (period["distances"] ?? period["costs"]) is { } misplaced
            ? throw misplaced.Error(
                new Message("fleet.lengthsInPeriod", "only durations change with the period; give this in the profile"))
            : period.Required("durations");
    }

    private static double SpeedFactorOf(JsonPart period)
    {
        VroomKeys.CheckSpelling(period, "from", "speed_factor");
        return period.Required("speed_factor").Number();
    }

    private static int SideOf(JsonPart matrix) => JsonMatrix.SideOf(matrix, RoutingLimits.MostPlaces);

    private int[] Interleave(JsonPart[] layers, int side)
    {
        foreach (var matrix in layers)
        {
            if (SideOf(matrix) is var own && own != side)
            {
                // The fault may lie in one first row, and not in the size of a whole matrix.
                JsonMatrix.CheckShape(matrix, own);
                FleetRules.CheckSide(own, own, side, matrix.Path);
            }
        }

        _cells += (long)layers.Length * side * side;
        FleetRules.CheckCells(_cells, "matrices");
        var cells = GC.AllocateUninitializedArray<int>(layers.Length * side * side);
        foreach (var (layer, matrix) in layers.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            JsonMatrix.Read(matrix, side, cells.AsSpan(Math.Min(layer, cells.Length)), stride: layers.Length);
        }

        return cells;
    }

    private bool IsProfileOfAll(string name) =>
        root.Required("vehicles").Items.All(vehicle => vehicle.ProfileName() == name);
}
