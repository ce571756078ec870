using System.Net;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Roads.Addresses;
using Solver.Roads.Calls;
using Solver.Roads.Matrices;
using Solver.Roads.Routers;
using Solver.Roads.Setup;
using Solver.Roads.Streets;

namespace Solver.Roads;

/// <summary>One matrix that is wanted.</summary>
/// <param name="Profile">The vehicles'.</param>
/// <param name="Places">They may repeat.</param>
/// <param name="Departure">On the places' own clock; null for times that hold all day.</param>
public sealed record MatrixQuestion(string Profile, IReadOnlyList<Coordinates> Places, DateTime? Departure = null)
{
    /// <summary>
    /// How many of the first places the asker has all legs among. Those are not fetched, and mean nothing in the
    /// answer.
    /// </summary>
    public int KnownPlaces { get; init; }
}

/// <summary>The operator's routers and geocoder, with all that they have answered so far. Thread-safe.</summary>
public sealed class RoadServices : IDisposable
{
    /// <summary>Room for the pages of the largest sheet at all its hours.</summary>
    private const long BytesOfPagesInMemory = 160_000_000;

    /// <summary>A page of Valhalla's takes under 1 MB, and a long route a few.</summary>
    private const int MostReplyBytes = 32_000_000;

    private readonly HttpClient _http;
    private readonly IPageStore _pages;
    private readonly Dictionary<string, (Router Router, StreetFinder Streets)> _byProfile = [];

    /// <param name="settings">The servers.</param>
    /// <param name="book">Remembers addresses.</param>
    /// <param name="pageFolder">Keeps the pages of matrices; null to keep them in memory.</param>
    /// <param name="isFresh">Whether the pages that are in that folder already are passed over.</param>
    public RoadServices(RoadSettings settings, IAddressBook book, string? pageFolder = null, bool isFresh = false)
        : this(settings, book, pageFolder, isFresh, NewHandler(), TimeProvider.System)
    {
    }

    internal RoadServices(
        RoadSettings settings,
        IAddressBook book,
        string? pageFolder,
        bool isFresh,
        HttpMessageHandler handler,
        TimeProvider clock)
    {
        Settings = settings;
        _http = new(handler) { Timeout = Timeout.InfiniteTimeSpan, MaxResponseContentBufferSize = MostReplyBytes };

        // Nominatim's policy demands that a program names itself.
        var version = typeof(RoadServices).Assembly.GetName().Version!.ToString(fieldCount: 3);
        _http.DefaultRequestHeaders.UserAgent.ParseAdd($"Solver/{version} (route planning)");
        _pages = pageFolder is null
            ? new PagesInMemory(BytesOfPagesInMemory, clock)
            : new PagesInFolder(pageFolder, isFresh, clock);
        Places = new(book, settings.ConnectGeocoder(_http, clock));
        foreach (var choice in settings.Routers.OrderByDescending(choice => choice.IsForOneProfile))
        {
            foreach (var (profile, router) in choice.Connect(new(choice.Address, _http, clock)))
            {
                _byProfile.TryAdd(profile, (router, new(router)));
            }
        }

        var usual = settings.Routers.SelectMany(choice => choice.UsualProfiles).Distinct();
        Profiles = [.. usual.OrderBy(profile => profile != TravelProfile.DefaultName)];
    }

    public RoadSettings Settings { get; }

    public PlaceFinder Places { get; }

    /// <summary>The vehicles' profiles to choose from. The first is the one to take if none is named.</summary>
    public IReadOnlyList<string> Profiles { get; }

    /// <summary>Whether a profile's router can give travel times by the time of day.</summary>
    public bool KnowsHours(string profile) => _byProfile.TryGetValue(profile, out var found) && found.Router.KnowsHours;

    /// <summary>Why there will be no such matrix, if that is known without asking.</summary>
    public Message? FindObjection(string profile, bool hasDeparture)
    {
        if (!_byProfile.TryGetValue(profile, out var found))
        {
            var served = string.Join(", ", Profiles);
            return new Message("roads.noProfile", $"no router serves the profile '{profile}', but only: {served}");
        }

        return hasDeparture && !found.Router.KnowsHours
            ? new Message(
                "roads.noHours",
                $"{found.Router.Link.Address.Product} has the same travel times all day; give traffic as factors")
            : null;
    }

    /// <summary>The matrices, in the order of the questions; null if the lookup has paused.</summary>
    /// <exception cref="RoadServiceException">A router has failed. The pages that have come are kept.</exception>
    public async Task<IReadOnlyList<RoadMatrix>?> FetchAsync(IReadOnlyList<MatrixQuestion> questions, Lookup lookup)
    {
        var sides = questions.Select(question => (long)question.Places.Distinct().Count()).ToList();
        var total = sides.Sum(side => side * side);
        var done = 0L;
        var matrices = new List<RoadMatrix>();
        foreach (var (question, side) in questions.Zip(sides))
        {
            // Each is begun only now, so that it finds the pages of those before it.
            var router = Find(question.Profile, question.Departure is not null).Router;
            var fetch = new MatrixFetch(router, _pages, question.Places, question.Departure);
            fetch.Matrix.PassOver(
                question.Places.Take(question.KnownPlaces), question.Places.Skip(question.KnownPlaces));
            done += side * side;
            bool MayGoOn() => lookup.MayGoOn(new(LookupStage.Legs, done - fetch.Matrix.CellsLacking, total));
            if (!await fetch.TryCompleteAsync(MayGoOn, lookup.Cancellation))
            {
                return null;
            }

            matrices.Add(fetch.Matrix);
        }

        return matrices;
    }

    /// <summary>One leg from each place of a route to the next; null where there is no way.</summary>
    /// <exception cref="RoadServiceException">The router has failed.</exception>
    public Task<StreetLeg?[]> FindStreetsAsync(
        string profile, IEnumerable<Coordinates> route, CancellationToken cancellation) =>
        Find(profile, hasDeparture: false).Streets.FindAsync(route, cancellation);

    /// <summary>The streets of a whole route, as one line.</summary>
    /// <exception cref="RoadServiceException">The router has failed, or knows no way for a leg.</exception>
    public async Task<IReadOnlyList<Coordinates>> FindLineAsync(
        string profile, IReadOnlyList<Coordinates> route, CancellationToken cancellation)
    {
        // A place off the road that is visited twice in a row would add a spike to the line.
        Coordinates[] places = [.. route.Where((place, index) => index == 0 || place != route[index - 1])];
        var line = new List<Coordinates>();
        foreach (var (index, leg) in (await FindStreetsAsync(profile, places, cancellation)).Index())
        {
            var points = leg?.Line ?? throw NoWay(places[index], places[index + 1]);
            line.AddRange(line is [.., var last] && last == points[0] ? points.Skip(1) : points);
        }

        return line is [] ? places : line;
    }

    public void Dispose() => _http.Dispose();

    private static RoadServiceException NoWay(Coordinates from, Coordinates to) => new(
        new Message(
            "roads.noWay",
            $"the router knows no way from [{from.Longitude}, {from.Latitude}] to [{to.Longitude}, {to.Latitude}]"));

    /// <summary>It follows no redirect, so it only ever talks to the servers that the operator has named.</summary>
    private static SocketsHttpHandler NewHandler() => new()
    {
        AllowAutoRedirect = false,
        AutomaticDecompression = DecompressionMethods.GZip,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),

        // OSRM closes a connection that has been idle for 5 s.
        PooledConnectionIdleTimeout = TimeSpan.FromSeconds(4),

        // Bounds the load that all callers together put on one server.
        MaxConnectionsPerServer = 8,

        // No trace of ours goes to another's server.
        ActivityHeadersPropagator = null,
    };

    private (Router Router, StreetFinder Streets) Find(string profile, bool hasDeparture) =>
        FindObjection(profile, hasDeparture) is { } why ? throw new RoadServiceException(why) : _byProfile[profile];
}
