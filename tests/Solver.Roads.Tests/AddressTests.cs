using Solver.Roads.Addresses;

namespace Solver.Roads.Tests;

public sealed class AddressTests : RoadTest
{
    [Theory]
    [InlineData("12 Long Street", PlaceState.Found, PlaceState.Found)]
    [InlineData("long st 12, Midtown", PlaceState.Found, PlaceState.Found)]
    [InlineData("3 Church Lane, Southam", PlaceState.Found, PlaceState.Found)]
    [InlineData("3 Church Lane", PlaceState.Doubtful, PlaceState.Doubtful)]
    [InlineData("5000 Long Street", PlaceState.Doubtful, PlaceState.Doubtful)]
    [InlineData("12b Long Street", PlaceState.Doubtful, PlaceState.Doubtful)]
    [InlineData("Long Street", PlaceState.Doubtful, PlaceState.Doubtful)]
    [InlineData("12 Lorg Street", PlaceState.Missing, PlaceState.Doubtful)]
    [InlineData("1 Nowhere & Co #2?limit=9", PlaceState.Missing, PlaceState.Missing)]
    public async Task Only_the_very_house_is_taken_unasked(string address, PlaceState nominatim, PlaceState photon)
    {
        foreach (var (kind, state) in new[] { ("nominatim", nominatim), ("photon", photon) })
        {
            var geocoder = new GeocoderStandIn();

            var placement = await PlaceAsync(Connect(kind, geocoder), address);

            Assert.Equal((state, state == PlaceState.Found), (placement.State, placement.Location is not null));
            Assert.Equal(state == PlaceState.Missing, placement.Candidates.Count == 0);
            Assert.Equal(address, Assert.Single(geocoder.Requests).Query["q"]);
        }
    }

    [Fact]
    public async Task An_address_is_asked_about_once_however_it_is_spaced_even_if_it_is_not_found()
    {
        await PlaceAsync(Connect("nominatim", new GeocoderStandIn()), "12 Long Street");
        await PlaceAsync(Connect("nominatim", new GeocoderStandIn()), "1 Nowhere");
        var geocoder = new GeocoderStandIn();
        var later = Connect("nominatim", geocoder);

        Assert.Equal(At(GeocoderStandIn.House(12)), (await PlaceAsync(later, " １２  LONG street")).Location);
        Assert.Equal(PlaceState.Missing, (await PlaceAsync(later, "1 Nowhere")).State);
        Assert.Empty(geocoder.Requests);
    }

    [Fact]
    public async Task A_correction_outlasts_a_change_of_geocoder_until_it_is_forgotten()
    {
        var key = new WrittenPlace("3 Church Lane", Location: null).Key;
        var chosen = At(GeocoderStandIn.Southam);
        await Connect("nominatim", new GeocoderStandIn()).Places.CorrectAsync(key, new(chosen), Token);
        var geocoder = new GeocoderStandIn();
        var roads = Connect("photon", geocoder);

        var corrected = await PlaceAsync(roads, "3 Church Lane");
        Assert.Equal((PlaceState.Corrected, chosen), (corrected.State, corrected.Location));
        Assert.Empty(geocoder.Requests);

        await roads.Places.ForgetAsync(key, Token);
        Assert.Equal(PlaceState.Doubtful, (await PlaceAsync(roads, "3 Church Lane")).State);
    }

    [Fact]
    public async Task A_damaged_entry_is_looked_up_anew()
    {
        var roads = Connect("nominatim", new GeocoderStandIn());
        await PlaceAsync(roads, "12 Long Street");
        await File.WriteAllTextAsync(Directory.GetFiles(Folder.PathOf("addresses")).Single(), """[{"La""", Token);

        Assert.Equal(At(GeocoderStandIn.House(12)), (await PlaceAsync(roads, "12 Long Street")).Location);
    }

    /// <remarks>The stand-in takes the place of the whole network, so nothing is sent to that host.</remarks>
    [Theory]
    [InlineData("https://nominatim.openstreetmap.org", 2)]
    [InlineData(Url, 0)]
    public async Task Only_the_public_server_is_held_to_one_request_a_second(string url, int pauses)
    {
        var geocoder = new GeocoderStandIn();
        WrittenPlace[] places = [.. Enumerable.Range(1, 3).Select(house => new WrittenPlace($"{house} Long St", null))];

        await Connect("nominatim", geocoder, url).Places.LookUpAsync(places, new(Token));

        Assert.Equal(Enumerable.Repeat(1.0, pauses), Clock.PausedSeconds);
        Assert.All(geocoder.Requests, asked => Assert.Contains("User-Agent: Solver/", asked.Headers));
    }

    [Theory]
    [InlineData("12 Long Rd", "12, Long Road", true)]
    [InlineData("Hauptstr. 5", "5, Hauptstraße", true)]
    [InlineData("长安街 1", "1, 东长安街", true)]
    [InlineData("12 Long Road", "12, Long Street", false)]
    [InlineData("12 Long Street, 10115", "12, Long Street, 10117", false)]
    [InlineData("西长安街 1", "1, 东长安街", false)]
    public void A_label_must_have_every_word_of_the_address(string address, string label, bool isSame) =>
        Assert.Equal(isSame, AddressWords.HasWordsOf(address, label));

    private static async Task<Placement> PlaceAsync(RoadServices roads, string address)
    {
        WrittenPlace[] places = [new(address, Location: null)];
        await roads.Places.LookUpAsync(places, new(Token));
        return (await roads.Places.RecallAsync(places, Token))[places[0].Key];
    }
}
