using System.Text.Json;
using System.Text.Json.Nodes;

namespace Solver.LiveOsrm;

/// <summary>What <c>solver</c> makes of a fleet that has only coordinates.</summary>
/// <param name="Matrices">As it has fetched them, in the order of the stops.</param>
/// <param name="Routes">Its solution's, with their geometry.</param>
/// <param name="Picture">The path of their map.</param>
internal sealed record SolvedDay(JsonNode Matrices, JsonArray Routes, string Picture)
{
    private const int Vans = 6;

    /// <summary>The first stop is the depot.</summary>
    public static async Task<SolvedDay> OfAsync(Spot[] stops, string url, string folder)
    {
        static double[] LocationOf(Spot spot) => [spot.Longitude, spot.Latitude];
        var depot = LocationOf(stops[0]);
        int[] capacity = [stops.Length / Vans];
        int[] delivery = [1];
        var fleet = new
        {
            vehicles = Enumerable.Range(1, Vans).Select(id => new { id, start = depot, end = depot, capacity }),
            jobs = stops.Skip(1).Select((stop, id) => new { id, location = LocationOf(stop), delivery }),
        };

        Directory.CreateDirectory(folder);
        var input = Path.Join(folder, "day.json");
        var plans = Path.Join(folder, "plans");
        await File.WriteAllBytesAsync(input, JsonSerializer.SerializeToUtf8Bytes(fleet));
        string[] router = ["--router", $"osrm={url}"];
        string[] search = ["--time", "10m", "--patience", "2s", "--fresh", "--cache", Path.Join(folder, "cache")];
        await RunAsync(["solve", input, "--out", plans, "--geometry", .. search, .. router]);

        var kept = Path.Join(plans, "with-matrices", "day.json");
        var solution = Path.Join(plans, "day.solution.json");
        var picture = Path.Join(folder, "day.svg");
        await RunAsync(["render", kept, solution, "--out", picture, .. router]);
        return new(Read(kept)["matrices"]!["car"]!, Read(solution)["routes"]!.AsArray(), picture);
    }

    private static async Task RunAsync(string[] arguments) => (await SolverExecutable.RunAsync(arguments)).Expect(0);

    private static JsonNode Read(string path) => JsonNode.Parse(File.ReadAllBytes(path))!;
}
