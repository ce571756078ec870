using Solver.Core.Rounds;
using Solver.Core.Running;

namespace Solver.Core.Fleets.Generating;

/// <summary>Depots and customers, most of whom live in dense districts. It grows with their number.</summary>
/// <remarks>It uses no trigonometry, whose last digits differ between machines.</remarks>
internal sealed class Town
{
    private const int CustomersPerDistrict = 60;
    private const int PercentInDistricts = 75;

    /// <summary>Where the centre lies on the globe, and the metres in a degree there.</summary>
    private const double Longitude = 10, Latitude = 50, MetresPerLongitude = 71_700, MetresPerLatitude = 111_200;

    public Town(int depots, int customers, Dice dice)
    {
        Radius = 5000 + (int)(250 * Math.Sqrt(customers));
        var districts = Enumerable.Range(0, 3 + (customers / CustomersPerDistrict))
            .Select(_ => (Centre: InDisc(Radius, dice), Radius: dice.Roll(600, 2200)))
            .ToArray();

        (int East, int North) Customer()
        {
            if (!dice.Chance(PercentInDistricts))
            {
                return InDisc(Radius, dice);
            }

            // Drawing the radius too makes a district densest in its middle.
            var district = dice.Pick(districts);
            var (east, north) = InDisc(dice.Roll(district.Radius / 3, district.Radius), dice);
            return (district.Centre.East + east, district.Centre.North + north);
        }

        Points =
        [
            .. Enumerable.Range(0, depots).Select(_ => InDisc(Radius * 2 / 3, dice)),
            .. Enumerable.Range(0, customers).Select(_ => Customer()),
        ];
        Places = [.. Points.Select((point, index) => new Place(index, OnGlobe(point.East, point.North)))];
        Exits = [.. Points.Select(_ => dice.Roll(0, 250))];
        Entries = [.. Points.Select(_ => dice.Roll(0, 250))];
    }

    /// <summary>In metres.</summary>
    public int Radius { get; }

    /// <summary>The depots, and then the customers.</summary>
    public Place[] Places { get; }

    /// <summary>By place: the metres from the centre.</summary>
    public (int East, int North)[] Points { get; }

    /// <summary>By place: the metres of one-way streets on leaving it.</summary>
    public int[] Exits { get; }

    /// <summary>By place: the same on reaching it.</summary>
    public int[] Entries { get; }

    private static (int East, int North) InDisc(int radius, Dice dice)
    {
        while (true)
        {
            var east = dice.Roll(-radius, radius);
            var north = dice.Roll(-radius, radius);
            if ((east * east) + (north * north) <= radius * radius)
            {
                return (east, north);
            }
        }
    }

    private static Coordinates OnGlobe(int east, int north) => new(
        Math.Round(Longitude + (east / MetresPerLongitude), 5), Math.Round(Latitude + (north / MetresPerLatitude), 5));
}
