using Solver.Core.Contest;
using Solver.Core.Running;

namespace Solver.Core.Cities.Contest;

/// <summary>Draws a generated city's lights.</summary>
internal static class LightPainter
{
    private const int Longest = Rules.MaxLightSeconds;
    private const int BlocksBetweenAvenues = 8;

    /// <summary>Every light, row by row.</summary>
    public static Light[] Paint(CityRecipe recipe, Crossing[] stops, Dice dice)
    {
        var lights = new Light[recipe.Rows * recipe.Columns];
        var draw = Brush(recipe, stops, dice);
        for (var index = 0; index < lights.Length; index++)
        {
            lights[index] = draw(index);
        }

        return lights;
    }

    /// <summary>Gives the light for a crossing's index.</summary>
    private static Func<int, Light> Brush(CityRecipe recipe, Crossing[] stops, Dice dice)
    {
        Light Draw(int least, int most, int leastCross = 1, int mostCross = Longest)
        {
            var green = dice.Roll(least, most);
            var cross = dice.Roll(Math.Min(leastCross, green), Math.Min(mostCross, green));
            return new Light(green, dice.Roll(least, most), cross);
        }

        switch (recipe.Lights)
        {
            case LightKind.Slow:
                return _ => Draw(Longest / 2, Longest, leastCross: Longest / 4);
            case LightKind.Quick:
                return _ => Draw(1, Longest, mostCross: 5);
            case LightKind.Tight:
                return _ => Draw(1, Longest, leastCross: Longest);
            case LightKind.Same:
                var everywhere = Draw(5, 60);
                return _ => everywhere;
            case LightKind.Blink:
                return _ => Draw(1, 4);
            case LightKind.Town:
                return index => IsAvenue(index / recipe.Columns) || IsAvenue(index % recipe.Columns)
                    ? new Light(dice.Roll(50, 80), dice.Roll(10, 30), dice.Roll(2, 5))
                    : Draw(20, 60, leastCross: 4, mostCross: 12);
            case LightKind.Maze:
                var open = Maze.Carve(recipe.Rows, recipe.Columns, dice);
                return index => open[index] ? Draw(5, 40, mostCross: 5) : Draw(900, Longest, leastCross: 900);
            case LightKind.Worst:
                return _ => new Light(Longest, Longest, Longest);
            case LightKind.Pulse:
                return _ => Pulse(dice.Roll(30, 400), dice);
            case LightKind.Flash:
                return _ => Gate(longestGreen: 4, dice);
            case LightKind.Gates:
                var gates = stops.Select(at => ((at.X - 1) * recipe.Columns) + at.Y - 1).ToHashSet();
                return index => gates.Contains(index) ? Gate(longestGreen: 12, dice) : new Light(Longest, 1, 1);
            default:
                return _ => Draw(1, Longest);
        }
    }

    private static bool IsAvenue(int street) => street % BlocksBetweenAvenues == BlocksBetweenAvenues / 2;

    private static Light Gate(int longestGreen, Dice dice) =>
        new(dice.Roll(1, longestGreen), dice.Roll(Longest * 3 / 5, Longest), 1);

    private static Light Pulse(int green, Dice dice) => new(green, Longest - green, dice.Roll(1, 20));
}
