using Solver.TestKit.Roads;

namespace Solver.Web.Tests.Support;

/// <summary>A server with a router and a geocoder.</summary>
public sealed class RoadServer : Server
{
    private readonly StandInHost _routerHost;
    private readonly StandInHost _geocoderHost = new(new GeocoderStandIn());

    public RoadServer() => _routerHost = new(Router);

    public OsrmStandIn Router { get; } = new();

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        await _routerHost.DisposeAsync();
        await _geocoderHost.DisposeAsync();
    }

    protected override async Task<string[]> PrepareAsync() =>
    [
        .. await base.PrepareAsync(),
        "--router", $"osrm={_routerHost.Url}", "--geocoder", $"nominatim={_geocoderHost.Url}",
    ];
}
