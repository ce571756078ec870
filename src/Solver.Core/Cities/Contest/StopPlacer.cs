using Solver.Core.Contest;
using Solver.Core.Running;

namespace Solver.Core.Cities.Contest;

/// <summary>Places a generated city's depot and customers.</summary>
internal static class StopPlacer
{
    private const int StopsPerCluster = 10;

    /// <summary>Distinct crossings in random order; the first is the depot.</summary>
    public static Crossing[] Place(CityRecipe recipe, Dice dice)
    {
        var count = recipe.Customers + 1;
        var wishes = recipe.Layout switch
        {
            Layout.Clusters => Clusters(recipe, count, dice),
            Layout.Lattice => Lattice(recipe, count),
            Layout.Ring => Ring(recipe, count),
            Layout.Knot => Knot(recipe, count, dice),
            _ => Enumerable.Range(0, count).Select(_ => Anywhere(recipe, dice)),
        };
        var stops = new List<Crossing>();
        foreach (var wish in wishes)
        {
            // A stop whose place is taken moves aside, further at each try, so even a full city fills.
            var stop = wish;
            for (var reach = 1; stops.Contains(stop); reach++)
            {
                stop = Near(wish, reach, recipe, dice);
            }

            stops.Insert(dice.Roll(0, stops.Count), stop);
        }

        return [.. stops];
    }

    private static Crossing Anywhere(CityRecipe recipe, Dice dice) =>
        new(dice.Roll(1, recipe.Rows), dice.Roll(1, recipe.Columns));

    private static Crossing Near(Crossing centre, int reach, CityRecipe recipe, Dice dice) => new(
        dice.Roll(Math.Max(1, centre.X - reach), Math.Min(recipe.Rows, centre.X + reach)),
        dice.Roll(Math.Max(1, centre.Y - reach), Math.Min(recipe.Columns, centre.Y + reach)));

    private static IEnumerable<Crossing> Clusters(CityRecipe recipe, int count, Dice dice)
    {
        var centres = Enumerable.Range(0, Math.Max(2, count / StopsPerCluster))
            .Select(_ => Anywhere(recipe, dice))
            .ToArray();
        var reach = Math.Max(1, Math.Max(recipe.Rows, recipe.Columns) / 25);
        return Enumerable.Range(0, count).Select(stop => Near(centres[stop % centres.Length], reach, recipe, dice));
    }

    private static IEnumerable<Crossing> Knot(CityRecipe recipe, int count, Dice dice)
    {
        var centre = Anywhere(recipe, dice);
        var reach = (int)Math.Sqrt(count / 2.0);
        return Enumerable.Range(0, count).Select(_ => Near(centre, reach, recipe, dice));
    }

    private static IEnumerable<Crossing> Lattice(CityRecipe recipe, int count)
    {
        var squareRows = (int)Math.Round(Math.Sqrt((double)count * recipe.Rows / recipe.Columns));
        var rows = Math.Clamp(squareRows, 1, Math.Min(count, recipe.Rows));
        var columns = (count + rows - 1) / rows;
        return Enumerable.Range(0, count).Select(stop =>
            new Crossing(Spaced(stop / columns, rows, recipe.Rows), Spaced(stop % columns, columns, recipe.Columns)));
    }

    /// <summary>One of several equally spaced places, centred on a side.</summary>
    private static int Spaced(int index, int places, int side)
    {
        var gap = Math.Max(1, side / places);
        var margin = (side - 1 - (gap * (places - 1))) / 2;
        return Math.Clamp(1 + margin + (gap * index), 1, side);
    }

    private static IEnumerable<Crossing> Ring(CityRecipe recipe, int count)
    {
        var down = recipe.Rows - 1;
        var across = recipe.Columns - 1;
        for (var stop = 0; stop < count; stop++)
        {
            // The second half of the way round is the first, turned about the centre.
            var halfWay = down + across;
            var (half, along) = Math.DivRem(stop * 2 * halfWay / count, halfWay);
            var x = Math.Max(0, along - across);
            var y = Math.Min(along, across);
            yield return half == 0 ? new Crossing(1 + x, 1 + y) : new Crossing(recipe.Rows - x, recipe.Columns - y);
        }
    }
}
