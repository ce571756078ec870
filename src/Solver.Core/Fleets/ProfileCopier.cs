using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>Makes a fleet's tables from the profiles of one of the library's users.</summary>
internal sealed class ProfileCopier(IEnumerable<TravelProfile> profiles)
{
    private readonly ILookup<string, TravelProfile> _profiles = profiles.ToLookup(profile => profile.Name);
    private long _cells;

    /// <exception cref="BrokenRuleException">There is not one such profile, or it breaks a rule.</exception>
    public TravelTable TableOf(string name)
    {
        var path = $"matrices.{name}";
        if (_profiles[name].ToList() is not [var profile])
        {
            throw new BrokenRuleException(
                path, new Message("fleet.notOneProfile", "a vehicle has this profile, so there must be exactly one"));
        }

        var layers = profile.Periods.Count;
        FleetRules.CheckCount(layers, 1, RoutingLimits.MostPeriods, $"{path}.periods");
        FleetRules.CheckCount(profile.Traffic.Count, 0, RoutingLimits.MostPeriods, $"{path}.traffic");
        var hasTraffic = profile.Traffic.Count > 0;
        if (hasTraffic && layers > 1)
        {
            throw FleetRules.TrafficBesidePeriods(path);
        }

        string DurationsPath(int period) => $"{path}.periods[{period}].durations";
        var side = profile.Periods[0].Durations.GetLength(0);
        FleetRules.CheckCount(side, 1, RoutingLimits.MostPlaces, DurationsPath(0));
        var starts = hasTraffic
            ? profile.Traffic.Select(factor => factor.From)
            : profile.Periods.Select(period => period.From);
        var seconds = Interleave([.. profile.Periods.Select(period => period.Durations)], side, DurationsPath);
        var table = new TravelTable(name, side, [.. starts], seconds)
        {
            SpeedFactors = hasTraffic ? [.. profile.Traffic.Select(factor => factor.SpeedFactor)] : null,
            Metres = profile.Distances is { } metres ? Interleave([metres], side, _ => $"{path}.distances") : null,
            Costs = profile.Costs is { } costs ? Interleave([costs], side, _ => $"{path}.costs") : null,
        };
        FleetRules.Settle(table, path, DurationsPath);
        return table;
    }

    private int[] Interleave(int[][,] layers, int side, Func<int, string> pathOf)
    {
        _cells += (long)layers.Length * side * side;
        FleetRules.CheckCells(_cells, "matrices");
        var cells = new int[layers.Length * side * side];
        foreach (var (layer, matrix) in layers.Index())
        {
            FleetRules.CheckSide(matrix.GetLength(0), matrix.GetLength(1), side, pathOf(layer));
            var given = Matrices.CellsOf(matrix);
            for (var leg = 0; leg < given.Length; leg++)
            {
                cells[(leg * layers.Length) + layer] = given[leg];
            }
        }

        return cells;
    }
}
