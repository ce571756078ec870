using Solver.Core.Cities;

namespace Solver.Core.Tests.Cities;

public class CityTests
{
    private static readonly Light Any = new(8, 8, 5);

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(1001, 1, 1)]
    [InlineData(5, 0, 1)]
    [InlineData(5, 1003, 1)]
    [InlineData(5, 5, 0)]
    [InlineData(5, 5, 6)]
    public void Illegal_lights_cannot_be_made(int green, int red, int cross) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Light(green, red, cross));

    [Fact]
    public void A_light_keeps_its_largest_times() =>
        Assert.True(new Light(1000, 999, 998) is { Green: 1000, Red: 999, Cross: 998, Period: 1999 });

    [Fact]
    public void Illegal_cities_cannot_be_made()
    {
        Assert.Contains("1 to 3000 rows", Refusal(() => new City(3001, 1, new(1, 1), [new(2, 1)], [])));
        Assert.Contains("1 to 60 customers", Refusal(() => new City(1, 2, new(1, 1), [], [Any, Any])));
        Assert.Contains("a crossing of their own", Refusal(() => new City(1, 2, new(1, 1), [new(1, 1)], [Any, Any])));
        Assert.Contains("inside the city", Refusal(() => new City(1, 2, new(1, 1), [new(2, 1)], [Any, Any])));
        Assert.Contains("2 lights, not 1", Refusal(() => new City(1, 2, new(1, 1), [new(1, 2)], [Any])));
        Assert.Contains("(1, 2) has no light", Refusal(() => new City(1, 2, new(1, 1), [new(1, 2)], [Any, default])));
    }

    private static string Refusal(Func<City> make) => Assert.Throws<ArgumentException>(make).Message;
}
