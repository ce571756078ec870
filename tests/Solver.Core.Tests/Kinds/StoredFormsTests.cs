using Solver.Core.Cities;
using Solver.Core.Cities.Storage;
using Solver.Core.Kinds;

namespace Solver.Core.Tests.Kinds;

public class StoredFormsTests
{
    // Written by release 1.0. Never change them: a city's hash in the store is that of these bytes.
    private const string CityOfRelease1 =
        "0102000300020001000200020003000200010001041000E8A38F3E08245000010A00201EF04A00E7071000";

    private const string WalkOfRelease1 = "010100020006000000F904";

    private static readonly City City = new(
        2,
        3,
        new(1, 2),
        [new(2, 3), new(2, 1)],
        [new(1, 1, 1), new(1000, 1000, 1000), new(8, 9, 5), new(513, 2, 512), new(30, 700, 4), new(999, 1, 1)]);

    private static readonly Tour Tour =
        new(1603, [new(1, 2), new(1, 3), new(2, 3), new(2, 2), new(2, 1), new(1, 1), new(1, 2)]);

    [Fact]
    public void Cities_and_tours_are_written_as_release_1_wrote_them()
    {
        Assert.Equal(CityOfRelease1, Convert.ToHexString(City.Pack()));
        Assert.Equal(WalkOfRelease1, Convert.ToHexString(City.Check(Tour).Pack()));
    }

    [Fact]
    public void Those_of_release_1_open()
    {
        AssertSame(City, (City)ProblemKinds.UnpackProblem(Convert.FromHexString(CityOfRelease1)));
        var tour = (Tour)ProblemKinds.UnpackSolution(1603, Convert.FromHexString(WalkOfRelease1));
        Assert.Equal(Tour.Crossings, tour.Crossings);
        Assert.Null(City.FindFault(tour));
    }

    [Fact]
    public void Any_city_and_its_tour_come_back_as_they_were() => RandomCities.ForAll(60, random =>
    {
        var city = RandomCities.Any(random, 20, 8);
        var tour = Solving.Solve(city, effort: 1).Tour;
        AssertSame(city, (City)ProblemKinds.UnpackProblem(city.Pack()));
        Assert.Equal(tour.Crossings, ((Tour)ProblemKinds.UnpackSolution(tour.Time, city.Check(tour).Pack())).Crossings);
    });

    [Fact]
    public void Any_walk_comes_back_as_it_went_in() => RandomCities.ForAll(100, random =>
    {
        List<Crossing> walk = [new(2800, 300)];
        int[] moves = [0, 1, 0, -1];
        foreach (var step in random.GetItems([0, 1, 2, 3], random.Next(200)))
        {
            walk.Add(new(walk[^1].X + moves[step], walk[^1].Y + moves[3 - step]));
        }

        Assert.Equal(walk, PackedWalk.Unpack(PackedWalk.Pack(walk)));
    });

    [Fact]
    public void Bytes_that_are_cut_off_overlong_illegal_or_newer_are_refused()
    {
        var city = City.Pack();
        var walk = City.Check(Tour).Pack();
        Assert.All(
            Damaged(city).Append([.. city[..^4], 0, 0, 0, 0]),
            bytes => Assert.Throws<InvalidDataException>(() => ProblemKinds.UnpackProblem(bytes)));
        Assert.All(
            Damaged(walk), bytes => Assert.Throws<InvalidDataException>(() => ProblemKinds.UnpackSolution(1, bytes)));
    }

    [Fact]
    public void An_illegal_tour_cannot_be_stored() => Assert.Equal(
        "A new tour failed its replay: the tour claims 5 s but takes 1603 s.",
        Assert.Throws<InvalidDataException>(() => City.Check(new Tour(5, Tour.Crossings))).Message);

    /// <summary>Cut off at every byte, too long, and of a format that is not known.</summary>
    internal static IEnumerable<byte[]> Damaged(byte[] bytes) => Enumerable.Range(0, bytes.Length)
        .Select(length => bytes[..length]).Append([.. bytes, 0]).Append([255, .. bytes[1..]]);

    private static void AssertSame(City expected, City actual)
    {
        Assert.Equal((expected.Size, expected.Depot), (actual.Size, actual.Depot));
        Assert.Equal(expected.Customers, actual.Customers);
        Assert.Equal(expected.Lights, actual.Lights);
    }
}
