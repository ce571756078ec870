using System.Runtime.CompilerServices;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>The rules for a fleet's travel times, and for what its vehicles and tasks ask of them.</summary>
internal static partial class FleetRules
{
    /// <summary>Checks the size of all matrices so far, before room is made for the last of them.</summary>
    public static void CheckCells(long cells, string path)
    {
        if (cells > RoutingLimits.MostCells)
        {
            throw new BrokenRuleException(
                path,
                new Message(
                    "fleet.tooManyCells",
                    $"the matrices have {cells} entries in all, more than the limit of {RoutingLimits.MostCells}; "
                    + $"'traffic' needs only one for all times of day"));
        }
    }

    /// <summary>Checks that a further matrix of a profile has the size of its first.</summary>
    public static void CheckSide(int rows, int columns, int side, string path)
    {
        if (rows != side || columns != side)
        {
            throw new BrokenRuleException(
                path,
                new Message(
                    "fleet.wrongMatrixSize",
                    $"is {rows}×{columns}, but all matrices of its profile must be {side}×{side}"));
        }
    }

    public static BrokenRuleException TrafficBesidePeriods(string profile) => new(
        $"{profile}.traffic",
        new Message("fleet.trafficBesidePeriods", "a profile has either 'periods', or 'durations' with 'traffic'"));

    /// <summary>Checks a new table, and gives all legs without a way one form.</summary>
    /// <param name="table">Nobody else holds its arrays yet.</param>
    /// <param name="path">That of its profile.</param>
    /// <param name="durationsPath">That of each layer.</param>
    public static void Settle(TravelTable table, string path, Func<int, string> durationsPath)
    {
        var periods = table.SpeedFactors is null ? $"{path}.periods" : $"{path}.traffic";
        for (var period = 0; period < table.Starts.Length; period++)
        {
            ValueRules.CheckStart(table.Starts, period, $"{periods}[{period}].from");
            CheckSpeedFactor(table.SpeedFactors?[period] ?? 1, $"{periods}[{period}].speed_factor");
        }

        var longest = SettleSeconds(table, durationsPath);
        foreach (var (period, factor) in (table.SpeedFactors ?? []).Index())
        {
            if (longest / factor > RoutingLimits.MostSeconds)
            {
                throw new BrokenRuleException(
                    $"{periods}[{period}].speed_factor",
                    new Message(
                        "fleet.trafficTooSlow",
                        $"makes a leg of {longest} seconds longer than the limit of {RoutingLimits.MostSeconds}"));
            }
        }

        SettleLengths(table, table.Metres, $"{path}.distances");
        SettleLengths(table, table.Costs, $"{path}.costs");
    }

    /// <summary>Checks that the tables have every place, and what each vehicle's prices and limits need.</summary>
    public static void CheckAgainstTables(FleetDraft draft, RoutingProblem problem)
    {
        foreach (var (index, vehicle) in draft.Vehicles.Index())
        {
            var path = $"vehicles[{index}]";
            var table = problem.TableOf(vehicle);
            CheckPlace(vehicle.Start, table.Side, $"{path}.start_index");
            CheckPlace(vehicle.End, table.Side, $"{path}.end_index");
            CheckNeeds(vehicle, table, path);
        }

        var leastSide = problem.Tables.Min(table => table.Side);
        foreach (var (_, visit, path) in draft.Visits())
        {
            CheckPlace(visit.Place, leastSide, $"{path}.location_index");
        }
    }

    private static void CheckPlace(Place? place, int side, string path)
    {
        if (place is { } known)
        {
            ValueRules.CheckIndex(known, side, path);
            ValueRules.CheckCoordinates(known, path);
        }
    }

    private static void CheckNeeds(Vehicle vehicle, TravelTable table, string path)
    {
        var pricesDistance = vehicle.Costs.PerKm != 0;
        var pricesTime = vehicle.Costs.PerHour != new VehicleCosts().PerHour;
        if (table.Costs is not null && (pricesTime || pricesDistance))
        {
            throw new BrokenRuleException(
                pricesTime ? $"{path}.costs.per_hour" : $"{path}.costs.per_km",
                new Message(
                    "fleet.pricedTwice", $"the profile '{table.Name}' has 'costs', which already price each leg"));
        }

        if (table.Metres is null && (pricesDistance || vehicle.MaxDistance is not null))
        {
            throw new BrokenRuleException(
                pricesDistance ? $"{path}.costs.per_km" : $"{path}.max_distance",
                new Message("fleet.needsDistances", $"needs 'distances' in the profile '{table.Name}'"));
        }
    }

    /// <returns>The seconds of the longest leg.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SettleSeconds(TravelTable table, Func<int, string> durationsPath)
    {
        var longest = 0;
        var layers = table.Layers;
        var legs = table.Side * table.Side;
        for (var leg = 0; leg < legs; leg++)
        {
            var periods = table.Seconds.AsSpan(leg * layers, layers);
            foreach (var seconds in periods)
            {
                if ((uint)seconds > RoutingLimits.MostSeconds)
                {
                    SettleUnusualLeg(periods, leg / table.Side, leg % table.Side, durationsPath);
                    break;
                }
            }

            longest = Math.Max(longest, periods[0]);
        }

        return longest;
    }

    /// <summary>Staying at a place is always possible, whatever an export has put on the diagonal for it.</summary>
    private static void SettleUnusualLeg(Span<int> periods, int from, int to, Func<int, string> durationsPath)
    {
        for (var period = 0; period < periods.Length; period++)
        {
            if (periods[period] == TrafficPeriod.NoWay || ValueRules.MeansInfinity(periods[period]))
            {
                periods[period] = from == to ? 0 : TrafficPeriod.NoWay;
            }

            var seconds = periods[period];
            if (!ValueRules.IsLegalLeg(seconds, inFirstPeriod: periods[0]))
            {
                throw ValueRules.BadLeg(seconds, $"{durationsPath(period)}[{from}][{to}]");
            }
        }
    }

    /// <summary>Where there is no way, and from a place to itself, null and infinity count as 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SettleLengths(TravelTable table, Span<int> lengths, string path)
    {
        for (var leg = 0; leg < lengths.Length; leg++)
        {
            if ((uint)lengths[leg] <= RoutingLimits.MostLength)
            {
                continue;
            }

            var (from, to) = Math.DivRem(leg, table.Side);
            if (from != to && table.Seconds[leg * table.Layers] != TrafficPeriod.NoWay)
            {
                throw new BrokenRuleException(
                    $"{path}[{from}][{to}]",
                    new Message(
                        "fleet.badLength",
                        $"must be 0 to {RoutingLimits.MostLength}; for no way, make the leg's duration null"));
            }

            lengths[leg] = 0;
        }
    }
}
