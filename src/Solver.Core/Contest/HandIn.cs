using Solver.Core.Cities;

namespace Solver.Core.Contest;

/// <summary>The inputs that a team hands in.</summary>
public static class HandIn
{
    /// <summary>Ten varied cities on which driving to the nearest customer, or ignoring the clock, loses clearly.</summary>
    public static IReadOnlyList<CityRecipe> Recipes { get; } =
    [
        new(8, 8, 60),
        new(10, 10, 60, LightKind.Slow),
        new(30, 30, 60),
        new(100, 100, 60, LightKind.Quick),
        new(40, 40, 60, LightKind.Pulse),
        new(24, 24, 60, LightKind.Slow, Layout.Lattice),
        new(60, 60, 60, LightKind.Uniform, Layout.Clusters),
        new(6, 60, 60),
        new(31, 31, 60, LightKind.Maze),
        new(200, 200, 60, LightKind.Quick, Layout.Lattice),
    ];

    /// <summary>The name of a team's input, counted from 1.</summary>
    public static string FileName(string team, int number) => $"{team}+input_{number}.txt";

    /// <summary>Makes one of a team's inputs. Its name is part of the seed, so no two teams hand in the same.</summary>
    public static City Generate(CityRecipe recipe, string team, int number, ulong seed) => CityGenerator.Generate(
        recipe, FileName(team, number).Aggregate(seed, (mixed, letter) => new Dice(mixed).Next() ^ letter));
}
