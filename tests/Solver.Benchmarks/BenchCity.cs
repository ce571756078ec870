using Solver.Core.Cities;
using Solver.Core.Contest;

namespace Solver.Benchmarks;

/// <summary>A generated city and what to call it.</summary>
internal sealed record BenchCity(string Name, City City)
{
    private static readonly CityRecipe[] Recipes =
    [
        new(8, 8, 60),
        new(12, 12, 16, LightKind.Slow),
        new(30, 30, 60, LightKind.Slow),
        new(100, 100, 60, LightKind.Quick),
        new(100, 100, 60, LightKind.Town),
        new(300, 300, 60),
        new(400, 400, 60, LightKind.Slow, Layout.Lattice),
        new(600, 600, 60, LightKind.Maze),
        new(1000, 1000, 60, LightKind.Uniform, Layout.Clusters),
        new(3000, 3000, 60),
    ];

    /// <summary>One city of each kind, from small maps where waiting decides to the largest.</summary>
    public static IEnumerable<BenchCity> Set(ulong seed) =>
        Recipes.Select(recipe => new BenchCity(NameOf(recipe), CityGenerator.Generate(recipe, seed)));

    public static string NameOf(CityRecipe recipe) =>
        $"{recipe.Rows}×{recipe.Columns} {recipe.Lights} {recipe.Layout}, {recipe.Customers}".ToLowerInvariant();
}
