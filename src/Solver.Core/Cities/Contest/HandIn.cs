using Solver.Core.Cities;
using Solver.Core.Running;

namespace Solver.Core.Contest;

/// <summary>The inputs that a team hands in.</summary>
public static class HandIn
{
    /// <summary>Ten varied cities on which the nearest-customer method and a time-blind order lose clearly.</summary>
    /// <remarks>
    /// Their customers lie close together because that is where waiting dominates: over long legs, good and bad luck
    /// with the lights even out, and a time-blind order comes close.
    /// </remarks>
    public static IReadOnlyList<CityRecipe> Recipes { get; } =
    [
        new(8, 8, 60),
        new(14, 14, 60, LightKind.Gates),
        new(10, 10, 60, LightKind.Flash),
        new(300, 300, 60, LightKind.Quick, Layout.Knot),
        new(15, 15, 60, LightKind.Maze),
        new(16, 16, 60, LightKind.Uniform, Layout.Lattice),
        new(60, 60, 60, LightKind.Gates),
        new(40, 40, 60, LightKind.Quick, Layout.Clusters),
        new(64, 64, 60, LightKind.Quick, Layout.Lattice),
        new(25, 200, 60, LightKind.Quick),
    ];

    /// <summary>The name of a team's input, counted from 1.</summary>
    public static string FileName(string team, int number) => $"{team}+input_{number}.txt";

    /// <summary>Makes one of a team's inputs. Its name is part of the seed, so no two teams hand in the same.</summary>
    public static City Generate(CityRecipe recipe, string team, int number, ulong seed)
    {
        var mixedSeed = seed;
        foreach (var letter in FileName(team, number))
        {
            mixedSeed = new Dice(mixedSeed).Next() ^ letter;
        }

        return CityGenerator.Generate(recipe, mixedSeed);
    }
}
