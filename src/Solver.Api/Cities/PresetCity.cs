using Microsoft.AspNetCore.Mvc;
using Solver.Api.Common;
using Solver.Core.Cities;
using Solver.Core.Contest;

namespace Solver.Api.Cities;

/// <summary>A city to plan a tour in. It is small enough to generate anew for every request.</summary>
internal sealed record PresetCity([FromRoute(Name = "preset")] string Preset, [FromRoute(Name = "seed")] uint Seed)
{
    private static readonly OrderedDictionary<string, CityRecipe> Recipes = new()
    {
        ["village"] = new(9, 12, 1, LightKind.Town),
        ["downtown"] = new(21, 29, 1, LightKind.Town),
        ["rush"] = new(16, 22, 1, LightKind.Quick),
        ["maze"] = new(27, 35, 1, LightKind.Maze),
    };

    public static string[] Names() => [.. Recipes.Keys];

    public City Generate() => Recipes.TryGetValue(Preset, out var recipe)
        ? CityGenerator.Generate(recipe, Seed)
        : throw Refusals.NotFound($"The presets are {string.Join(", ", Names())}.");

    public Task<(string Name, City City)> LoadAsync() => Task.FromResult(($"{Preset}-{Seed}", Generate()));
}
