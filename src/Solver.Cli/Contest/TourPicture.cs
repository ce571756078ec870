using System.Xml.Linq;
using Solver.Core.Cities;
using Solver.Core.Pictures;
using static Solver.Cli.Pictures.Svg;

namespace Solver.Cli.Contest;

/// <summary>Draws a legal tour on its city's heat map as SVG, in the colours of the web app's dark theme.</summary>
internal sealed class TourPicture(string name, City city, Tour tour)
{
    // Lengths are pixels.
    private const double LargestBlock = 110;
    private const double SmallestCell = 7;
    private const double ArrowSpacing = 110;

    /// <summary>From this many pixels a block, the streets show and the robot keeps to the right.</summary>
    private const double StreetScale = 14;

    private const int Shades = 16;
    private const string Route = "#4fdcff";

    /// <summary>Pixels a block.</summary>
    private readonly double _scale = Math.Min(LargestBlock, (Width - (2 * Margin)) / Math.Max(city.Rows, city.Columns));

    private bool ShowsStreets => _scale >= StreetScale;

    public XElement Draw()
    {
        var height = Math.Ceiling(Header + (city.Rows * _scale) + Margin);
        var waiting = city.Customers.ToHashSet();
        return Page(
            name,
            height,
            Caption(),
            Heat(),
            Line(),
            Arrows(),
            tour.Crossings.Where(waiting.Remove).Select((at, index) => Pin(at, $"{index + 1}", "#ffffff")),
            Pin(city.Depot, "D", "#ffc24b"));
    }

    /// <summary>From navy for the quickest crossings to wine for the slowest.</summary>
    private static string Shade(int shade)
    {
        var share = shade / (Shades - 1.0);
        return $"#{(int)(19 + (115 * share * share)):x2}{(int)(29 + (25 * share)):x2}{(int)(61 + (34 * share)):x2}";
    }

    private double Left(double column) => Math.Round((Width / 2) + ((column - ((city.Columns + 1) / 2.0)) * _scale), 1);

    private double Top(double row) => Math.Round(Header + ((row - 0.5) * _scale), 1);

    private XElement[] Caption()
    {
        var driving = (tour.Crossings.Count - 1L) * Rules.StreetSeconds;
        var waiting = Replay.Visits(city, tour.Crossings).Sum(visit => (long)visit.Wait);
        return Heading(
            $"{tour.Time} s · {name}",
            $"{city.Rows} × {city.Columns} · driving {driving} s, waiting {waiting} s, "
            + $"crossing {tour.Time - driving - waiting} s · D is the depot; warmer crossings are slower");
    }

    /// <summary>One path for each shade, which keeps the file small; then the streets over them.</summary>
    private IEnumerable<XElement> Heat()
    {
        var span = (int)Math.Ceiling(SmallestCell / _scale);
        var grid = new HeatGrid(city, span);
        var (low, high) = grid.Range();
        var cells =
            from row in Enumerable.Range(0, grid.Rows)
            from column in Enumerable.Range(0, grid.Columns)
            let share = high > low ? (grid.MeanDelay(row, column) - low) / (high - low) : 0.3
            let right = Left(Math.Min((column + 1) * span, city.Columns) + 0.5)
            let bottom = Top(Math.Min((row + 1) * span, city.Rows) + 0.5)
            let left = Left((column * span) + 0.5)
            group $"M{left} {Top((row * span) + 0.5)}H{right}V{bottom}H{left}z"
                by Math.Clamp((int)(share * Shades), 0, Shades - 1);
        foreach (var shade in cells)
        {
            yield return Element(
                "path", [("d", string.Concat(shade)), ("fill", Shade(shade.Key)), ("shape-rendering", "crispEdges")]);
        }

        if (ShowsStreets)
        {
            var streets = Enumerable.Range(1, city.Rows)
                .Select(row => $"M{Left(0.5)} {Top(row)}H{Left(city.Columns + 0.5)}")
                .Concat(Enumerable.Range(1, city.Columns)
                    .Select(column => $"M{Left(column)} {Top(0.5)}V{Top(city.Rows + 0.5)}"));
            yield return Element(
                "path",
                [("d", string.Concat(streets)), ("stroke", Ground), ("stroke-width", Math.Round(_scale * 0.3))]);
        }
    }

    private XElement Line()
    {
        var walk = tour.Crossings;
        var points = ShowsStreets
            ? walk.Zip(walk.Skip(1)).SelectMany(street => new[]
            {
                OnLane(street.First, street.Second, 0.2), OnLane(street.First, street.Second, 0.8),
            })
            : walk.Select(at => $"{Left(at.Y)},{Top(at.X)}");
        return Element(
            "polyline",
            [
                ("points", string.Join(' ', points)), ("fill", "none"), ("stroke", Route),
                ("stroke-width", Math.Round(Math.Clamp(_scale * 0.1, 2.5, 6), 1)), ("stroke-linejoin", "round"),
            ]);
    }

    private IEnumerable<XElement> Arrows()
    {
        var walk = tour.Crossings;
        var stride = (int)Math.Ceiling(ArrowSpacing / _scale);
        var reach = (int)Math.Ceiling(8 / _scale);
        for (var step = stride / 2; step + reach < walk.Count; step += stride)
        {
            var from = walk[step];
            var to = walk[step + reach];
            var degrees = Math.Round(double.RadiansToDegrees(Math.Atan2(to.X - from.X, to.Y - from.Y)));
            var place = $"translate({OnLane(from, to, 0.5)}) rotate({degrees}) scale({(_scale > 40 ? 1.6 : 1)})";
            yield return Element("path", [("d", "M6 0-4 5V-5z"), ("fill", Route), ("transform", place)]);
        }
    }

    /// <summary>A point between two crossings. Up close it keeps right, so that two ways show as two.</summary>
    private string OnLane(Crossing from, Crossing to, double share)
    {
        var down = to.X - from.X;
        var across = to.Y - from.Y;
        var lane = ShowsStreets ? 0.07 : 0;
        return $"{Left(from.Y + (across * share) - (down * lane))},{Top(from.X + (down * share) + (across * lane))}";
    }

    private XElement Pin(Crossing at, string label, string colour)
    {
        var radius = Math.Round(Math.Clamp(_scale * 0.27, 10, 26));
        return Element(
            "g",
            [("transform", $"translate({Left(at.Y)},{Top(at.X)})")],
            Element("title", [], at.ToString()),
            Element("circle", [("r", radius), ("fill", colour), ("stroke", Ground), ("stroke-width", 2)]),
            Element(
                "text",
                [("dy", "0.36em"), ("text-anchor", "middle"), ("font-size", radius), ("font-weight", 700)],
                label));
    }
}
