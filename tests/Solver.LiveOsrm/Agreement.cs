using System.Text.Json;
using System.Text.Json.Nodes;

namespace Solver.LiveOsrm;

/// <summary>Holds what <c>solver</c> has fetched against OSRM's plain answers. Each check prints its figures.</summary>
internal static class Agreement
{
    /// <summary>OSRM gives tenths, and a plan has whole seconds.</summary>
    private const double RoundingPerLeg = 0.5;

    /// <summary>A geometry has five decimals, and the plain answer six.</summary>
    private const double RoundingOfDegrees = 1.1e-5;

    /// <summary>Whether every cell that came in pages is the rounded cell of the whole table.</summary>
    public static bool OfMatrix(SolvedDay day, JsonNode table, string name)
    {
        static double?[] CellsOf(JsonNode rows) => [.. rows.Deserialize<double?[][]>()!.SelectMany(row => row)];
        var paged = CellsOf(day.Matrices[name]!);
        var whole = CellsOf(table[name]!);
        var equal = paged.Zip(whole).Count(cell => Math.Abs((cell.First - cell.Second) ?? 9) <= RoundingPerLeg);
        return Tell(equal == whole.Length, $"{name}: {equal} of {whole.Length} cells equal the whole table's");
    }

    /// <summary>Whether each route takes as long as OSRM's own through its stops, on the same streets.</summary>
    public static async Task<bool> OfRoutesAsync(SolvedDay day, PlainOsrm osrm)
    {
        var agree = day.Routes.Count > 0;
        foreach (var route in day.Routes.OfType<JsonNode>())
        {
            var places = route["steps"]!.AsArray().Select(step => step!["location"]!)
                .Select(location => new Spot((double)location[0]!, (double)location[1]!)).ToList();
            var plain = await osrm.RouteAsync(places);
            var legs = places.Count - 1;
            var planned = (double)route["duration"]!;
            var driven = (double)plain["duration"]!;
            var line = PlainPolyline.Decode((string)route["geometry"]!, decimals: 5);
            var streets = PlainPolyline.Decode((string)plain["geometry"]!, decimals: 6);
            var astray = CountAstray(line, streets) + CountAstray(streets, line);
            agree &= Tell(
                Math.Abs(planned - driven) <= RoundingPerLeg * legs && astray == 0,
                $"van {route["vehicle"]}: {legs} legs add up to {planned} s and {route["distance"]} m; "
                + $"OSRM's route has {driven} s and {plain["distance"]} m; "
                + $"{astray} of {line.Length} points are not in both lines");
        }

        return agree;
    }

    private static int CountAstray(Spot[] line, Spot[] other)
    {
        static bool AreOne(Spot one, Spot another) =>
            Math.Abs(one.Longitude - another.Longitude) <= RoundingOfDegrees
            && Math.Abs(one.Latitude - another.Latitude) <= RoundingOfDegrees;
        return line.Count(point => !Array.Exists(other, each => AreOne(point, each)));
    }

    private static bool Tell(bool holds, string figures)
    {
        Console.WriteLine($"{(holds ? "ok  " : "FAIL")} {figures}");
        return holds;
    }
}
