using Solver.Roads.Geometry;
using Solver.Roads.Setup;

namespace Solver.Roads.Tests;

public sealed class StreetTests : RoadTest
{
    [Theory]
    [InlineData("osrm", 2)]
    [InlineData("valhalla", 32)]
    [InlineData("openrouteservice", 13)]
    public async Task A_long_route_comes_in_parts_whose_legs_agree_with_the_matrix(string kind, int requests)
    {
        var router = StandInFor(kind);
        var route = Town.Houses(600);

        var legs = await Connect(kind, router).FindStreetsAsync("car", route.Select(At), Token);

        Assert.Equal(route.Zip(route[1..], Town.Seconds), legs.Select(leg => leg?.Seconds));
        var corners = route.Zip(route[1..], Town.Way).SelectMany(way => way).Select(At).ToList();
        var drawn = legs.SelectMany(leg => leg!.Line).ToList();
        Assert.Equal(corners.Count, drawn.Count);
        Assert.All(corners.Zip(drawn, Sphere.Metres), metres => Assert.InRange(metres, 0, 1));
        Assert.Equal(requests, router.Requests.Count);
    }

    [Theory]
    [MemberData(nameof(Routers))]
    public async Task Only_the_legs_without_a_way_lack_their_streets(string kind)
    {
        var houses = Town.Houses(8);
        Coordinates[] route = [.. houses[..3].Append(Town.OnIsland).Concat(houses[3..]).Select(At)];
        var roads = Connect(kind, StandInFor(kind));

        var legs = await roads.FindStreetsAsync("car", route, Token);

        Assert.Equal([2, 3], legs.Index().Where(leg => leg.Item is null).Select(leg => leg.Index));
        var failure = await Assert.ThrowsAsync<RoadServiceException>(() => roads.FindLineAsync("car", route, Token));
        Assert.EndsWith("to [10.05, 50.15]", failure.Message);
    }

    [Fact]
    public async Task Legs_are_remembered_and_joined_without_repeating_a_point()
    {
        var router = new OsrmStandIn();
        var roads = Connect("osrm", router);
        var (a, b, c) = (new Coordinates(10.01, 50.01), new Coordinates(10.02, 50.02), new Coordinates(10.03, 50.03));
        await roads.FindLineAsync("car", [a, b, c, a], Token);

        var line = await roads.FindLineAsync("car", [a, b, b, c], Token);

        Assert.Equal([a, new(10.02, 50.01), b, new(10.03, 50.02), c], line);
        Assert.Single(router.Requests);
    }

    [Theory]
    [InlineData("car", "auto")]
    [InlineData("bike", "bicycle")]
    [InlineData("van", "truck")]
    public async Task Each_kind_of_vehicle_gets_its_profile(string profile, string costing)
    {
        var router = new ValhallaStandIn();
        var roads = Connect(new RoadSettings([$"valhalla={Url}", "van:valhalla/truck=http://vans.test"]), router);

        await roads.FindStreetsAsync(profile, Town.Houses(2).Select(At), Token);

        var asked = Assert.Single(router.Requests);
        Assert.Equal(costing, (string?)asked.Body!["costing"]);
        Assert.Equal(profile == "van" ? "vans.test" : "roads.test", asked.Url.Host);
    }

    [Fact]
    public async Task A_profile_that_the_operator_has_not_named_gets_into_no_request()
    {
        var router = new OsrmStandIn();

        var failure = await Assert.ThrowsAsync<RoadServiceException>(
            () => Connect("osrm", router).FindStreetsAsync("../admin", Town.Houses(2).Select(At), Token));

        Assert.Equal("no router serves the profile '../admin', but only: car", failure.Message);
        Assert.Empty(router.Requests);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    public void Polylines_are_those_of_a_plain_encoder_all_over_the_globe(int decimals)
    {
        var random = new Random(decimals);
        double Degrees(int most) => Math.Round(most * ((2 * random.NextDouble()) - 1), decimals);
        Spot[] line = [.. Enumerable.Range(0, 500).Select(_ => new Spot(Degrees(180), Degrees(90)))];

        var text = Polyline.Encode(line.Select(At), decimals);

        Assert.Equal(PlainPolyline.Encode(line, decimals), text);
        Assert.Equal(line.Select(At), Polyline.Decode(text, decimals));
        Assert.Throws<FormatException>(() => Polyline.Decode(text[..^1], decimals));
    }
}
