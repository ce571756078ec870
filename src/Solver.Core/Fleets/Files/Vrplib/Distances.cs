using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>The distances of an <see cref="Instance"/>, before they are rounded.</summary>
/// <param name="Side">The number of nodes.</param>
/// <param name="Between">The distance from one node to another.</param>
/// <param name="Longest">No distance is longer, unless it stands for infinity.</param>
/// <param name="HasWholeNumbers">Whether all that the file gives, coordinates or distances, are whole numbers.</param>
internal sealed record Distances(int Side, Func<int, int, double> Between, double Longest, bool HasWholeNumbers)
{
    /// <summary>Whether the file gives them, and not coordinates.</summary>
    public bool AreExplicit { get; private init; }

    /// <summary>Where a VRPLIB file has them.</summary>
    public string Section => AreExplicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION";

    /// <summary>Straight lines between points in a plane.</summary>
    public static Distances Euclidean((double X, double Y)[] points)
    {
        static double Length(double across, double up) => Math.Sqrt((across * across) + (up * up));

        var width = points.Max(point => point.X) - points.Min(point => point.X);
        var height = points.Max(point => point.Y) - points.Min(point => point.Y);
        return new(
            points.Length,
            (from, to) => Length(points[from].X - points[to].X, points[from].Y - points[to].Y),
            Length(width, height),
            Array.TrueForAll(points, point => double.IsInteger(point.X) && double.IsInteger(point.Y)));
    }

    /// <summary>A matrix in one of TSPLIB's formats. All but the full one are symmetric.</summary>
    public static Distances Explicit(VrplibFile file, int side)
    {
        var format = file.Choice(
            "EDGE_WEIGHT_FORMAT", "FULL_MATRIX", "LOWER_ROW", "LOWER_DIAG_ROW", "UPPER_ROW", "UPPER_DIAG_ROW")
            ?? throw file.Missing("EDGE_WEIGHT_FORMAT");
        var isFull = format == "FULL_MATRIX";
        var isLower = format.StartsWith("LOWER", StringComparison.Ordinal);
        var diagonal = format.Contains("DIAG", StringComparison.Ordinal) ? 1 : 0;
        var wanted = isFull ? side * side : (side * (side - 1) / 2) + (diagonal * side);
        var entries = file.Rows("EDGE_WEIGHT").SelectMany(row => row.Numbers().Select(row.NotNegative));
        var weights = entries.Take(wanted + 1).ToList();
        if (weights.Count != wanted)
        {
            throw file.Error(
                "EDGE_WEIGHT",
                new Message("vrplib.wrongWeightCount", $"a {format} for {side} nodes must have {wanted} entries"));
        }

        double InTriangle(int low, int high)
        {
            var above = low * (low - 1) / 2;
            var index = isLower
                ? (high * (high - 1) / 2) + (diagonal * high) + low
                : (low * (side - 1 + diagonal)) - above + (high - low - 1 + diagonal);
            return low == high ? 0 : weights[index];
        }

        return new(
            side,
            (from, to) => isFull ? weights[(from * side) + to] : InTriangle(Math.Min(from, to), Math.Max(from, to)),
            weights.Where(weight => !MeansInfinity(weight)).DefaultIfEmpty().Max(),
            weights.TrueForAll(double.IsInteger))
        {
            AreExplicit = true,
        };
    }

    /// <summary>The <see cref="TravelTable.Seconds"/> of a fleet.</summary>
    /// <exception cref="BrokenRuleException">A leg is too long for one.</exception>
    public int[] Round(Rounding rounding)
    {
        var seconds = new int[Side * Side];
        for (var from = 0; from < Side; from++)
        {
            for (var to = 0; to < Side; to++)
            {
                var distance = Between(from, to);
                var hasWay = !(AreExplicit && MeansInfinity(distance));
                seconds[(from * Side) + to] = hasWay ? Checked(rounding.OfLeg(distance), distance) : int.MaxValue;
            }
        }

        return seconds;
    }

    private static bool MeansInfinity(double weight) => ValueRules.MeansInfinity(int.CreateSaturating(weight));

    private int Checked(long units, double distance) => units <= RoutingLimits.MostSeconds
        ? (int)units
        : throw new BrokenRuleException(
            Section, new Message("vrplib.legTooLong", $"a distance of {distance:0} is too long; scale the file down"));
}
