using Solver.Core.Cities;
using Solver.Core.Cities.Contest;
using Solver.Core.Running;

namespace Solver.Core.Contest;

/// <summary>Makes legal cities. The same recipe and seed give the same city on every machine.</summary>
/// <example>
/// <code>var city = CityGenerator.Generate(new CityRecipe(30, 30, 60, LightKind.Slow), seed: 1);</code>
/// </example>
public static class CityGenerator
{
    /// <summary>Makes one city.</summary>
    /// <exception cref="ArgumentException">The recipe has a fault; see <see cref="CityRecipe.FindFault"/>.</exception>
    public static City Generate(CityRecipe recipe, ulong seed)
    {
        if (recipe.FindFault() is { } fault)
        {
            throw new ArgumentException(fault, nameof(recipe));
        }

        var dice = new Dice(seed);
        var stops = StopPlacer.Place(recipe, dice);
        var lights = LightPainter.Paint(recipe, stops, dice);
        return new City(recipe.Rows, recipe.Columns, stops[0], stops.Skip(1), lights);
    }
}
