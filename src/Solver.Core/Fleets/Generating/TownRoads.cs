using Solver.Core.Routing;

namespace Solver.Core.Fleets.Generating;

/// <summary>Makes up the distances and travel times of a <see cref="Town"/>. They differ by direction.</summary>
internal static class TownRoads
{
    private const int Hour = 3600;

    /// <summary>The first metres of a leg are on side streets, and the rest on main roads.</summary>
    private const double SideStreetMetres = 1500;

    /// <summary>In metres a second.</summary>
    private const double SideStreetSpeed = 6, MainRoadSpeed = 13;

    /// <summary>The commuters drive towards the centre where their flow is 1, and away from it at −1.</summary>
    private static readonly (long From, double SpeedFactor, int Flow)[] Day =
    [
        (0, 1, 0), (7 * Hour, 0.6, 1), (9 * Hour, 0.9, 0), (16 * Hour, 0.65, -1), (19 * Hour, 1, 0),
    ];

    public static TravelTable Measure(Town town, TrafficKind traffic)
    {
        var side = town.Places.Length;
        var layers = traffic == TrafficKind.Periods ? Day.Length : 1;
        var metres = new int[side * side];
        var seconds = new int[side * side * layers];
        for (var from = 0; from < side; from++)
        {
            for (var to = 0; to < side; to++)
            {
                var leg = (from * side) + to;
                metres[leg] = from == to ? 0 : Metres(town, from, to);
                var unhindered = Seconds(metres[leg]);
                for (var layer = 0; layer < layers; layer++)
                {
                    var slowdown = layers == 1 ? 1 : Slowdown(town, from, to, layer);
                    seconds[(leg * layers) + layer] = (int)Math.Round(unhindered * slowdown);
                }
            }
        }

        long[] starts = traffic == TrafficKind.None ? [0] : [.. Day.Select(period => period.From)];
        return new(TravelProfile.DefaultName, side, starts, seconds)
        {
            Metres = metres,
            SpeedFactors = traffic == TrafficKind.Factors ? [.. Day.Select(period => period.SpeedFactor)] : null,
        };
    }

    /// <summary>Half way between the straight line and the way along a grid of streets.</summary>
    private static int Metres(Town town, int from, int to)
    {
        var east = Math.Abs(town.Points[from].East - town.Points[to].East);
        var north = Math.Abs(town.Points[from].North - town.Points[to].North);
        return town.Exits[from] + (int)((Length((east, north)) + east + north) / 2) + town.Entries[to];
    }

    private static double Seconds(int metres)
    {
        var onSideStreets = Math.Min(metres, SideStreetMetres);
        return (onSideStreets / SideStreetSpeed) + ((metres - onSideStreets) / MainRoadSpeed);
    }

    /// <summary>How many times as long as at night a leg takes in a period.</summary>
    private static double Slowdown(Town town, int from, int to, int period)
    {
        var leaves = Length(town.Points[from]) / town.Radius;
        var reaches = Length(town.Points[to]) / town.Radius;
        var centrality = Math.Max(0.3, 1.6 - ((leaves + reaches) / 2));
        var withCommuters = 1 + (0.3 * Day[period].Flow * Math.Sign(leaves - reaches));
        var usualDelay = (1 / Day[period].SpeedFactor) - 1;
        return 1 + (usualDelay * centrality * withCommuters);
    }

    private static double Length((int East, int North) way) =>
        Math.Sqrt(((double)way.East * way.East) + ((double)way.North * way.North));
}
