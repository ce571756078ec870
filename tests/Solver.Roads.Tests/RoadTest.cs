using Microsoft.Extensions.Time.Testing;
using Solver.Roads.Addresses;
using Solver.Roads.Matrices;
using Solver.Roads.Setup;

namespace Solver.Roads.Tests;

/// <summary>Connects the real clients to a stand-in, without a socket and without waiting.</summary>
public abstract class RoadTest : IDisposable
{
    protected const string Url = "http://roads.test";

    private readonly List<RoadServices> _connected = [];

    public static TheoryData<string> Routers => ["osrm", "valhalla", "openrouteservice"];

    protected static CancellationToken Token => TestContext.Current.CancellationToken;

    protected TempFolder Folder { get; } = new();

    protected HurriedClock Clock { get; } = new();

    public void Dispose()
    {
        _connected.ForEach(roads => roads.Dispose());
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static StandIn StandInFor(string kind) => kind switch
    {
        "osrm" => new OsrmStandIn(),
        "valhalla" => new ValhallaStandIn(),
        "openrouteservice" => new OpenrouteserviceStandIn(),
        _ => new GeocoderStandIn(),
    };

    protected static Coordinates At(Spot spot) => new(spot.Longitude, spot.Latitude);

    protected static async Task<RoadMatrix> FetchAsync(RoadServices roads, Spot[] places, DateTime? departure = null) =>
        Assert.Single((await roads.FetchAsync([new("car", [.. places.Select(At)], departure)], new(Token)))!);

    protected static void AssertIsTheTowns(RoadMatrix matrix, Spot[] places, int factor = 1)
    {
        var pairs = places.SelectMany(_ => places, (from, to) => (From: from, To: to)).ToList();
        (int, int) Fetched((Spot From, Spot To) leg)
        {
            var (from, to) = (matrix.IndexOf(At(leg.From)), matrix.IndexOf(At(leg.To)));
            return (matrix.Seconds(from, to), matrix.Metres(from, to));
        }

        Assert.Equal(
            pairs.Select(leg => (factor * (int)Town.Seconds(leg.From, leg.To)!, (int)Town.Metres(leg.From, leg.To)!)),
            pairs.Select(Fetched));
    }

    protected RoadServices Connect(string kind, StandIn standIn, string url = Url) => Connect(
        kind is "nominatim" or "photon" ? new([], geocoder: $"{kind}={url}") : new RoadSettings([$"{kind}={url}"]),
        standIn);

    protected RoadServices Connect(RoadSettings settings, StandIn standIn, bool onDisk = false, bool isFresh = false)
    {
        var book = new AddressFolder(Folder.PathOf("addresses"));
        _connected.Add(new(settings, book, onDisk ? Folder.PathOf("pages") : null, isFresh, standIn, Clock));
        return _connected[^1];
    }

    /// <summary>Lets each pause pass at once, and notes it. A request's own time limit runs out only if told.</summary>
    protected sealed class HurriedClock() : FakeTimeProvider(DateTimeOffset.UtcNow)
    {
        public List<double> PausedSeconds { get; } = [];

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            var timer = base.CreateTimer(callback, state, dueTime, period);
            if (dueTime > TimeSpan.Zero && dueTime != ServiceLink.Timeout)
            {
                PausedSeconds.Add(dueTime.TotalSeconds);
                Advance(dueTime);
            }

            return timer;
        }
    }
}
