using System.Xml.Linq;
using Solver.Core.Fleets;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using static Solver.Cli.Pictures.Svg;

namespace Solver.Cli.Fleets;

/// <summary>A fleet's routes along their streets or as straight lines, with north at the top.</summary>
internal sealed class RouteMap
{
    private const double MostHeight = 900;

    /// <summary>In degrees. It keeps the scale finite where all places coincide.</summary>
    private const double LeastExtent = 1e-4;

    private readonly FleetSolution _solution;

    /// <summary>By route.</summary>
    private readonly IReadOnlyList<Coordinates>[] _lines;

    private readonly double _middleLongitude;
    private readonly double _north;
    private readonly double _pixelsPerLatitude;
    private readonly double _pixelsPerLongitude;
    private readonly double _dotRadius;

    private RouteMap(FleetSolution solution, Coordinates[] places, IReadOnlyList<Coordinates>[] lines)
    {
        Coordinates[] points = [.. places, .. lines.SelectMany(line => line)];
        _lines = lines;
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
        _dotRadius = Math.Round(Math.Clamp(60 / Math.Sqrt(places.Length), 1.5, 6), 1);
        Height = Math.Ceiling(((_north - south) * _pixelsPerLatitude) + Margin);
    }

    /// <summary>The pixels that it takes below the heading.</summary>
    public double Height { get; }

    /// <summary>Null unless every place of the solution has coordinates.</summary>
    /// <param name="solution">The routes.</param>
    /// <param name="lineOf">Gives the line to draw through a route's places.</param>
    public static RouteMap? Of(
        FleetSolution solution, Func<FleetRoute, IReadOnlyList<Coordinates>, IReadOnlyList<Coordinates>> lineOf)
    {
        var places = solution.Routes.SelectMany(route => route.Steps, (_, step) => step.Place)
            .Concat(solution.Unassigned.Select(task => task.Place))
            .OfType<Place>()
            .ToList();
        Coordinates[] points = [.. places.Select(place => place.Location).OfType<Coordinates>()];
        IReadOnlyList<Coordinates> LineOf(FleetRoute route) =>
            lineOf(route, [.. route.Steps.Select(step => step.Place?.Location).OfType<Coordinates>()]);

        var isComplete = points.Length > 0 && points.Length == places.Count;
        return isComplete ? new(solution, points, [.. solution.Routes.Select(LineOf)]) : null;
    }

    public IEnumerable<XElement> Draw(bool showsStreets)
    {
        var depots = _solution.Routes.SelectMany(route => new[] { route.Steps[0].Place, route.Steps[^1].Place });
        return _solution.Routes.Select(Route)
            .Concat(_solution.Unassigned.Select(Cross))
            .Concat(depots.OfType<Place>().Distinct().Select(Square))
            .Concat(showsStreets ? [Credit()] : []);
    }

    private XElement Credit() => Element(
        "text",
        [
            ("x", Width - Margin), ("y", Header + Height - (Margin / 2)),
            ("text-anchor", "end"), ("font-size", 12), ("fill", Ink),
        ],
        "Roads © OpenStreetMap contributors");

    private XElement Route(FleetRoute route, int number)
    {
        var colour = RouteStyle.ColourOf(number);
        var stops = route.Steps.Where(step => step.Place is not null).ToList();
        var points = string.Join(' ', _lines[number].Select(PointOf));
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

    private (string, object) At(Place? place) => ("transform", $"translate({PointOf(place!.Value.Location!.Value)})");

    private string PointOf(Coordinates location)
    {
        var (longitude, latitude) = location;
        var left = (Width / 2) + ((longitude - _middleLongitude) * _pixelsPerLongitude);
        var top = Header + ((_north - latitude) * _pixelsPerLatitude);
        return $"{left:0.#},{top:0.#}";
    }
}
