using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Roads.Geometry;

namespace Solver.Sheets.Stops;

/// <summary>Distances between coordinates, and what they give away about a list of stops.</summary>
internal static class Globe
{
    /// <summary>A stop is far out if it lies beyond this from the middle, and ten times as far as most.</summary>
    private const double FarKm = 100;

    public static double Kilometres(Coordinates from, Coordinates to) => Sphere.Metres(from, to) / 1000;

    public static Coordinates Swap(Coordinates at) => new(Longitude: at.Latitude, Latitude: at.Longitude);

    /// <summary>Tells whether a point is far out among some.</summary>
    public static Predicate<Coordinates> TestForFarOut(IReadOnlyList<Coordinates> points)
    {
        var (middle, far) = points.Count > 0 ? AreaOf(points) : (default, double.PositiveInfinity);
        return at => Kilometres(at, middle) > far;
    }

    /// <summary>Tells of each stop that cannot be where its row says.</summary>
    public static void CheckPlaces(IReadOnlyList<StopRow> stops, Remarks remarks)
    {
        var placed = stops.Where(stop => stop.Location is not null).Select(stop => (stop.Row, At: stop.Location!.Value))
            .ToList();
        if (placed.Count == 0)
        {
            return;
        }

        var (middle, far) = AreaOf(placed.ConvertAll(stop => stop.At));
        foreach (var (row, at) in placed)
        {
            var distance = Kilometres(at, middle);
            if (Math.Abs(at.Latitude) > 90 || (distance > far && Kilometres(Swap(at), middle) <= far))
            {
                remarks.Fault(row, SheetMessages.Swapped(at));
            }
            else if (at == default)
            {
                remarks.Fault(
                    row, new Message("stop.atZero", "0, 0 lies in the Atlantic; look up the stop's coordinates"));
            }
            else if (distance > far && Math.Abs(middle.Latitude) <= 90)
            {
                remarks.Notice(
                    row,
                    new Message(
                        "stop.farOut", $"the stop lies {distance:0} km from the others; are its coordinates right?"));
            }
        }
    }

    /// <summary>The lower one of two in the middle.</summary>
    public static double Median(IEnumerable<double> values)
    {
        List<double> sorted = [.. values.Order()];
        return sorted[(sorted.Count - 1) / 2];
    }

    private static (Coordinates Middle, double FarKm) AreaOf(IReadOnlyList<Coordinates> points)
    {
        var middle = Sphere.MiddleOf(points);
        return (middle, Math.Max(FarKm, 10 * Median(points.Select(at => Kilometres(at, middle)))));
    }
}
