using System.Diagnostics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Solver.Core.Formats;
using Solver.Core.Rounds;
using Solver.Core.Routing.Json;
using Solver.Roads.Calls;
using Solver.Roads.Geometry;

namespace Solver.Roads.Vroom;

/// <summary>Gives the routes of one problem's solutions their streets, as VROOM's <c>geometry</c>.</summary>
public sealed class RouteGeometry
{
    private static readonly JsonSerializerOptions Writing =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly RoadServices _roads;
    private readonly Dictionary<ulong, string> _profileOfVehicle = [];

    /// <summary>Makes sure, before any search, that a problem's routes can be given their streets.</summary>
    /// <exception cref="BadFileException">A place has no coordinates, or no router serves a profile.</exception>
    public RouteGeometry(RoadServices roads, VroomInput input)
    {
        _roads = roads;
        input.DemandCoordinates();
        foreach (var (vehicle, profile, error) in input.Vehicles)
        {
            _profileOfVehicle[vehicle] = roads.FindObjection(profile, hasDeparture: false) is { } objection
                ? throw error(objection)
                : profile;
        }
    }

    /// <summary>A solution as Solver writes it, with each route's geometry and the time that this took.</summary>
    /// <exception cref="RoadServiceException">A router has failed, or knows no way for a leg.</exception>
    public async Task<byte[]> AddToAsync(byte[] solution, CancellationToken cancellation)
    {
        var began = Stopwatch.GetTimestamp();
        var root = JsonNode.Parse(solution)!;
        foreach (var route in root["routes"]!.AsArray())
        {
            var profile = _profileOfVehicle[route!["vehicle"]!.GetValue<ulong>()];
            var places = route["steps"]!.AsArray().Select(step => step!["location"]).OfType<JsonArray>()
                .Select(pair => new Coordinates(pair[0]!.GetValue<double>(), pair[1]!.GetValue<double>()));
            var line = await _roads.FindLineAsync(profile, [.. places], cancellation);
            route["geometry"] = Polyline.Encode(line, Polyline.Usual);
        }

        if (root["summary"]?["computing_times"] is { } times)
        {
            times["routing"] = (long)Stopwatch.GetElapsedTime(began).TotalMilliseconds;
        }

        return [.. JsonSerializer.SerializeToUtf8Bytes(root, Writing), (byte)'\n'];
    }
}
