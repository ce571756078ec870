using System.Xml.Linq;
using Solver.Core.Fleets;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using static Solver.Cli.Pictures.Svg;

namespace Solver.Cli.Fleets;

/// <summary>A fleet's routes as straight lines between their places, with north at the top.</summary>
internal sealed class RouteMap
{
    private const double MostHeight = 900;

    /// <summary>In degrees. It keeps the scale finite where all places coincide.</summary>
    private const double LeastExtent = 1e-4;

    private readonly FleetSolution _solution;
    private readonly double _middleLongitude;
    private readonly double _north;
    private readonly double _pixelsPerLatitude;
    private readonly double _pixelsPerLongitude;
    private readonly double _dotRadius;

    private RouteMap(FleetSolution solution, Coordinates[] points)
    {
        var west = points.Min(point => point.Longitude);
        var east = points.Max(point => point.Longitude);
        var south = points.Min(point => point.Latitude);
        _solution = solution;
        _north = points.Max(point => point.Latitude);
        _middleLongitude = (west + east) / 2;

        // Degrees of longitude narrow towards the poles.
        var narrowing = Math.Cos(double.DegreesToRadians((south + _north) / 2));
        var breadth = Math.Max(LeastExtent, (east - west) * narrowing);
        var depth = Math.Max(LeastExtent, _north - south);
        _pixelsPerLatitude = Math.Min((Width - (2 * Margin)) / breadth, MostHeight / depth);
        _pixelsPerLongitude = _pixelsPerLatitude * narrowing;
        _dotRadius = Math.Round(Math.Clamp(60 / Math.Sqrt(points.Length), 1.5, 6), 1);
        Height = Math.Ceiling(((_north - south) * _pixelsPerLatitude) + Margin);
    }

    /// <summary>The pixels that it takes below the heading.</summary>
    public double Height { get; }

    /// <summary>Null unless every place of the solution has coordinates.</summary>
    public static RouteMap? Of(FleetSolution solution)
    {
        var places = solution.Routes.SelectMany(route => route.Steps, (_, step) => step.Place)
            .Concat(solution.Unassigned.Select(task => task.Place))
            .OfType<Place>()
            .ToList();
        Coordinates[] points = [.. places.Select(place => place.Location).OfType<Coordinates>()];
        return points.Length > 0 && points.Length == places.Count ? new(solution, points) : null;
    }

    public IEnumerable<XElement> Draw()
    {
        var depots = _solution.Routes.SelectMany(route => new[] { route.Steps[0].Place, route.Steps[^1].Place });
        return _solution.Routes.Select(Route)
            .Concat(_solution.Unassigned.Select(Cross))
            .Concat(depots.OfType<Place>().Distinct().Select(Square));
    }

    private XElement Route(FleetRoute route, int number)
    {
        var colour = RouteStyle.ColourOf(number);
        var stops = route.Steps.Where(step => step.Place is not null).ToList();
        var points = string.Join(' ', stops.Select(step => PointOf(step.Place)));
        return Element(
            "g",
            [("class", "route"), ("fill", colour)],
            Title(RouteStyle.NameOf(route)),
            Element(
                "polyline",
                [("points", points), ("fill", "none"), ("stroke", colour), ("stroke-width", _dotRadius / 2)]),
            stops.Where(step => step.Type is not (StepType.Start or StepType.End)).Select(Dot));
    }

    private XElement Dot(FleetStep step) =>
        Element("circle", [("r", _dotRadius), At(step.Place)], Title(RouteStyle.NameOf(step)));

    private XElement Cross(UnassignedTask task) => Element(
        "path",
        [
            ("class", "unassigned"), ("d", "M-5-5 5 5M-5 5 5-5"), ("stroke", RouteStyle.Unassigned),
            ("stroke-width", 2.5), At(task.Place),
        ],
        Title(RouteStyle.NameOf(task)));

    private XElement Square(Place depot) =>
        Element("path", [("d", "M-8-8H8V8H-8z"), ("fill", Ink), ("stroke", Ground), ("stroke-width", 2), At(depot)]);

    private (string, object) At(Place? place) => ("transform", $"translate({PointOf(place)})");

    private string PointOf(Place? place)
    {
        var (longitude, latitude) = place!.Value.Location!.Value;
        var left = (Width / 2) + ((longitude - _middleLongitude) * _pixelsPerLongitude);
        var top = Header + ((_north - latitude) * _pixelsPerLatitude);
        return $"{left:0.#},{top:0.#}";
    }
}
