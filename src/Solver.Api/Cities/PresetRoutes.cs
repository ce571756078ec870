using System.IO.Compression;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs.Access;

namespace Solver.Api.Cities;

/// <summary>Inputs for those who have none. They are ordinary files, which the app then submits as any other.</summary>
internal static class PresetRoutes
{
    private static readonly (string Name, CityRecipe Recipe)[] Examples =
    [
        ("rush-hour.txt", new(18, 24, 40, LightKind.Quick)),
        ("village.txt", new(9, 12, 8, LightKind.Town)),
        ("downtown.txt", new(29, 37, 30, LightKind.Town)),
        ("gridlock.txt", new(12, 14, 60, LightKind.Uniform)),
        ("maze.txt", new(61, 81, 24, LightKind.Maze)),
        ("metropolis.txt", new(180, 240, 60, LightKind.Quick)),
    ];

    public static void MapPresetRoutes(this RouteGroupBuilder api)
    {
        api.MapGet("/examples.zip", ZipExamples).WithName("getExamples")
            .WithSummary("A few generated inputs to try")
            .Produces<Stream>(contentType: "application/zip");
        api.MapGet("/presets", PresetCity.Names).WithName("listPresets")
            .WithSummary("The names of the preset cities");

        var preset = api.MapGroup("/presets/{preset}/{seed}").WithOwner("Preset")
            .ProducesProblem(StatusCodes.Status404NotFound);
        new MapRoutes<PresetCity>(city => city.LoadAsync()).MapOn(preset);
        preset.MapPost("/input", WriteInput).WithName("makePresetInput").Needs(Right.Read)
            .WithSummary("The input file for a preset city with these stops")
            .Produces<string>(contentType: "text/plain")
            .ProducesProblem(StatusCodes.Status400BadRequest);
    }

    private static FileContentHttpResult ZipExamples()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, recipe) in Examples)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                CityWriter.Write(entry, CityGenerator.Generate(recipe, seed: 1));
            }
        }

        return TypedResults.Bytes(bytes.ToArray(), "application/zip", "examples.zip");
    }

    private static FileContentHttpResult WriteInput([AsParameters] PresetCity preset, PlannedStops stops)
    {
        var streets = preset.Generate();
        using var bytes = new MemoryStream();
        try
        {
            var city = new City(streets.Rows, streets.Columns, stops.Depot, stops.Customers ?? [], [.. streets.Lights]);
            CityWriter.Write(bytes, city);
        }
        catch (ArgumentException brokenRule)
        {
            throw Refusals.BadRequest(Message.Of(brokenRule));
        }

        return TypedResults.Bytes(bytes.ToArray(), "text/plain");
    }
}

/// <summary>The stops of a tour planned in a preset city.</summary>
internal sealed record PlannedStops(Crossing Depot, Crossing[] Customers);
