using System.Net;
using System.Text.Json;
using Solver.Core.Rounds;
using Solver.Roads.Calls;

namespace Solver.Roads.Routers;

/// <summary>One profile of one routing server. Each call is one request, within its limits. Thread-safe.</summary>
internal abstract class Router(ServiceLink link, string profile, RouterLimits limits)
{
    /// <summary>No leg takes 20 days, or is longer than once round the globe.</summary>
    private const double MostSeconds = 1_728_000;

    private const double MostMetres = 40_000_000;

    /// <summary>Between two places on one stretch of road, OSRM's rounding can give a little below 0.</summary>
    private const double LeastValue = -10;

    private volatile RouterLimits _limits = limits;

    public ServiceLink Link => link;

    /// <summary>The server's own name for the profile.</summary>
    public string Profile => profile;

    /// <summary>Whether its travel times can depend on the time of day.</summary>
    public virtual bool KnowsHours => false;

    public virtual RouterLimits LimitsAt(DateTime? departure) => _limits;

    /// <param name="sources">The places that are left.</param>
    /// <param name="targets">The places that are reached.</param>
    /// <param name="departure">On the local clock; only if it <see cref="KnowsHours"/>.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <exception cref="ObjectionException">The page must be asked for in another form.</exception>
    public abstract Task<Page> FetchPageAsync(
        Coordinates[] sources, Coordinates[] targets, DateTime? departure, CancellationToken cancellation);

    /// <summary>The legs of a route through two or more places, at each of which it may turn round.</summary>
    /// <exception cref="ObjectionException">The route must be asked for in another form.</exception>
    public abstract Task<StreetLeg[]> FetchLegsAsync(Coordinates[] places, CancellationToken cancellation);

    /// <summary>Lowers the limits below a page that was refused, and tells whether there is any smaller page.</summary>
    public bool TryShrinkBelow(int sources, int targets, Objection objection)
    {
        var known = _limits;
        var points = Math.Max(2, (sources + targets) / 2);
        _limits = objection == Objection.TooLarge
            ? known with { Pairs = Math.Clamp(PairsBelow(sources * targets), 1, known.Pairs) }
            : known with
            {
                Points = Math.Min(known.Points, points),
                PointsOfLine = Math.Min(known.PointsOfLine, points),
            };
        return sources * targets > 1;
    }

    /// <summary>The limit to try next, after so many pairs were too many.</summary>
    protected virtual int PairsBelow(int refused) => refused / 2;

    /// <summary>What a refusal means, if the server's own codes say.</summary>
    protected abstract Objection? ObjectionIn(JsonElement refusal);

    /// <summary>The body of a successful reply.</summary>
    protected JsonElement BodyOf(Reply reply)
    {
        if (reply.IsSuccess)
        {
            return reply.Body;
        }

        var objection = reply.Status switch
        {
            HttpStatusCode.RequestUriTooLong or HttpStatusCode.RequestHeaderFieldsTooLarge => Objection.UrlTooLong,
            HttpStatusCode.RequestEntityTooLarge => Objection.TooLarge,
            _ => ObjectionIn(reply.Body),
        };
        throw objection is { } known ? new ObjectionException(known, link.Refusal(reply)) : link.Refusal(reply);
    }

    /// <summary>Makes a page of a reply's cells, and throws if one is absurd.</summary>
    /// <param name="sources">As the reply gives them.</param>
    /// <param name="targets">Likewise.</param>
    /// <param name="cellAt">By source and target; the seconds are null where there is no way.</param>
    protected static Page PageOf(
        Waypoint[] sources, Waypoint[] targets, Func<int, int, (double? Seconds, double? Metres)> cellAt)
    {
        var cells = sources.Length * targets.Length;
        var page = new Page(sources, targets, new int[cells], new int[cells]);
        for (var cell = 0; cell < cells; cell++)
        {
            var (seconds, metres) = cellAt(cell / targets.Length, cell % targets.Length);
            page.Seconds[cell] = seconds is null ? TrafficPeriod.NoWay : Whole(seconds, MostSeconds);
            page.Metres[cell] = seconds is null ? 0 : Whole(metres, MostMetres);
        }

        return page;
    }

    /// <summary>Reads the <c>durations</c> and <c>distances</c> that OSRM and openrouteservice give alike.</summary>
    protected static Func<int, int, (double?, double?)> CellsOf(JsonElement table, int rows, int columns)
    {
        JsonElement[][] RowsOf(string key) =>
            Array.ConvertAll(table.GetProperty(key).Items(rows), row => row.Items(columns));
        static double? NumberOf(JsonElement cell) => cell.ValueKind == JsonValueKind.Null ? null : cell.GetDouble();

        var durations = RowsOf("durations");
        var distances = RowsOf("distances");
        return (row, column) => (NumberOf(durations[row][column]), NumberOf(distances[row][column]));
    }

    /// <summary>The part of a route's line between two of its points, both included.</summary>
    protected static Coordinates[] Stretch(Coordinates[] line, int first, int last) =>
        first >= 0 && first <= last && last < line.Length
            ? line[first..(last + 1)]
            : throw new FormatException("A leg lies outside its route's line.");

    private static int Whole(double? value, double most) => value >= LeastValue && value <= most
        ? (int)Math.Round(Math.Max(0, value.Value), MidpointRounding.AwayFromZero)
        : throw new FormatException("A cell is out of range.");
}
