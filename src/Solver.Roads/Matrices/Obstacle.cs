using Solver.Core.Messages;
using Solver.Core.Rounds;

namespace Solver.Roads.Matrices;

/// <summary>Tells why no vehicle can call at a place, though the router has answered.</summary>
public static class Obstacle
{
    /// <summary>The words that follow the place's name; null if it can be served.</summary>
    /// <param name="matrix">Its matrix.</param>
    /// <param name="place">Its index there.</param>
    /// <param name="mostMetresToRoad">A router moves a place to the nearest road, however far that is.</param>
    public static Message? At(RoadMatrix matrix, int place, double mostMetresToRoad)
    {
        var metres = Math.Round(matrix.MetresToRoad(place));
        if (double.IsInfinity(metres))
        {
            return new Message("place.offMap", "has no road on the router's map, or none that joins it to the others");
        }

        if (metres > mostMetresToRoad)
        {
            return new Message("place.farFromRoad", $"lies {metres} m from the nearest road");
        }

        // One of two halves is not cut off, so the place itself counts among those that it reaches.
        var others = Enumerable.Range(0, matrix.Side).Where(other => double.IsFinite(matrix.MetresToRoad(other)));
        bool IsJoined(int other) =>
            matrix.Seconds(place, other) != TrafficPeriod.NoWay && matrix.Seconds(other, place) != TrafficPeriod.NoWay;
        var joined = others.Count(IsJoined);
        var isCutOff = 2 * joined < others.Count() || (joined == 1 && others.Count() > 1);
        return isCutOff
            ? new Message("place.cutOff", "is cut off: no road leads there and back from the others")
            : null;
    }

    /// <summary>The whole sentence, from a place's name and what <see cref="At"/> says of it.</summary>
    public static Message Naming(string name, Message obstacle) => new("place.unreachable", $"'{name}' {obstacle}");
}
