using Solver.Core.Cities;
using Solver.Core.Cities.Contest;
using Solver.Core.Contest;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

public sealed class CityGeneratorTests
{
    [Theory]
    [InlineData(1, 2, 1)]
    [InlineData(2, 1, 1)]
    [InlineData(1, 61, 60)]
    [InlineData(3000, 1, 60)]
    [InlineData(2, 31, 60)]
    [InlineData(8, 8, 60)]
    [InlineData(40, 25, 7)]
    public void Every_kind_and_layout_fits_any_shape(int rows, int columns, int customers)
    {
        foreach (var lights in Enum.GetValues<LightKind>())
        {
            foreach (var layout in Enum.GetValues<Layout>())
            {
                // A city's constructor refuses whatever breaks the rules.
                var city = CityGenerator.Generate(new CityRecipe(rows, columns, customers, lights, layout), seed: 3);

                Assert.Equal((rows, columns, customers), (city.Rows, city.Columns, city.Customers.Count));
            }
        }
    }

    [Fact]
    public void The_dice_give_the_published_SplitMix64_sequence()
    {
        var dice = new Dice(0);

        Assert.Equal([0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4], new[] { dice.Next(), dice.Next() });
    }

    [Fact]
    public void A_lattice_is_evenly_spaced()
    {
        var stops = Stops(new CityRecipe(40, 40, 15, Layout: Layout.Lattice));

        Assert.Equal([5, 15, 25, 35], stops.Select(stop => stop.X).Distinct().Order());
        Assert.Equal([5, 15, 25, 35], stops.Select(stop => stop.Y).Distinct().Order());
    }

    [Fact]
    public void A_ring_lies_on_the_edge() => Assert.All(
        Stops(new CityRecipe(30, 50, 40, Layout: Layout.Ring)),
        stop => Assert.True(stop.X is 1 or 30 || stop.Y is 1 or 50));

    [Fact]
    public void A_clustered_stop_has_nine_others_close_by()
    {
        var stops = Stops(new CityRecipe(500, 500, 60, Layout: Layout.Clusters));

        Assert.All(stops, stop => Assert.InRange(stops.Count(other => other.StreetsTo(stop) <= 80), 10, 40));
    }

    [Fact]
    public void A_maze_has_exactly_one_way_between_any_two_rooms()
    {
        var open = Maze.Carve(21, 31, new Dice(1));
        var reached = new HashSet<int>();
        void Walk(int x, int y)
        {
            if (x is >= 0 and < 21 && y is >= 0 and < 31 && open[(x * 31) + y] && reached.Add((x * 31) + y))
            {
                Array.ForEach([(1, 0), (-1, 0), (0, 1), (0, -1)], move => Walk(x + move.Item1, y + move.Item2));
            }
        }

        Walk(0, 0);

        // A tree has one door fewer than it has rooms.
        const int Rooms = 11 * 16;
        Assert.Equal((Rooms + Rooms - 1, Rooms + Rooms - 1), (reached.Count, open.Count(isOpen => isOpen)));
    }

    [Theory]
    [InlineData(0, 5, 1, "1 to 3000 rows")]
    [InlineData(50, 50, 61, "1 to 60 customers")]
    [InlineData(2, 2, 4, "room for 3 customers")]
    public void An_impossible_recipe_is_refused(int rows, int columns, int customers, string reason) => Assert.Contains(
        reason, Assert.Throws<ArgumentException>(() => Stops(new CityRecipe(rows, columns, customers))).Message);

    private static Crossing[] Stops(CityRecipe recipe)
    {
        var city = CityGenerator.Generate(recipe, seed: 1);
        return [city.Depot, .. city.Customers];
    }
}
