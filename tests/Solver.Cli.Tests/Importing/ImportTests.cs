using System.Text.Json.Nodes;
using Solver.Core.Rounds;
using Solver.Core.Tests.Rounds;

namespace Solver.Cli.Tests.Importing;

public sealed class ImportTests : CommandTest
{
    private const string Rows = "[[0, 300.4, 500], [350, 0, null], [550, 250, 0]]";
    private const string Pairs = """[{"location": [10, 50]}, {"location": [10.025, 50.0101]}, null]""";

    public ImportTests() => Write("stops.csv", Sheet.Plain);

    [Theory]
    [InlineData($$"""{"code": "Ok", "durations": {{Rows}}, "sources": {{Pairs}}, "destinations": {{Pairs}}}""")]
    [InlineData($$"""{"sources_to_targets": {"distances": [], "durations": {{Rows}} }, "units": "kilometers"}""")]
    [InlineData("""
        {"sources": [[{"lon": 10, "lat": 50}]], "sources_to_targets": [
          [{"time": 0, "distance": 0}, {"time": 300}, {"time": 500}],
          [{"time": 350}, {"time": 0}, {"time": null, "distance": null}], [{"time": 550}, {"time": 250}, {"time": 0}]]}
        """)]
    [InlineData("0,300,500\n350,0,\n550,250,0")]
    [InlineData(";1;2;3\n1;0;300,4;500\n2;350;0;-\n3;550;250;0")]
    [InlineData("minutes,Clinic,Depot,Café Größe\nCafé Größe,,5.833,0\nDepot,8.333,0,5.0\nClinic,0,9.167,4.167")]
    [InlineData("```\n0E+00,3E+02,5.0E+02\n350,0,\n550,250,0\n```")]
    [InlineData("""
        Depot,Gone,Café Größe,Clinic,seconds,Remarks
        0,9,300,500,Depot,checked
        9,0,9,9,Gone,
        350,9,0,,Café Größe,
        550,9,250,0,Clinic,
        909,27,559,509,Total,
        """)]
    public async Task Each_services_reply_and_a_sheet_give_the_same_legs_which_traffic_scales(string matrix)
    {
        Write("times", matrix);

        (await RunAsync("import ~/stops.csv --out ~/out --matrix ~/times --traffic 2@9:00")).Expect(0);

        Assert.Equal("[[0,300,500],[350,0,null],[550,250,0]]", Periods()[0]!["durations"]!.ToJsonString());
        Assert.Equal((32_400, 700), ((int)Periods()[1]!["from"]!, (int)Periods()[1]!["durations"]![1]![0]!));
        Assert.False(SampleRound.Read(Read("out/stops.json")).IsEstimated);
    }

    [Theory]
    [InlineData("""{"durations": [[0, 1], [1, 0]]}""", "it has 2 rows and 2 columns, but the sheet has 3 stops")]
    [InlineData("0,5,7,9\n5,0,7,9\n7,7,0,3\n9,9,3,0", "it has 4 rows and 4 columns")]
    [InlineData($$"""{"durations": {{Rows}}, "sources": [{"location": [50, 10]}]}""", "place 1 lies")]
    [InlineData($$"""{"durations": {{Rows}}, "sources": [{"location": [10.04, 49.995]}]}""", "place 1 lies 2.9 km")]
    [InlineData("""{"code": "TooBig", "message": "Too many"}""", "the routing service refused the request: 'Too many'")]
    [InlineData("""{"error": {"code": 6004, "message": "No"}}""", "the routing service refused the request: 'No'")]
    [InlineData($$"""{"distances": {{Rows}}}""", "it has no 'durations'")]
    [InlineData("""{"durations": [[0, -1]]}""", "its durations must be rows of seconds")]
    [InlineData("0,5,8\n5,0,4\n9,4,0", "the times are very short for seconds")]
    public async Task A_matrix_that_is_not_for_these_stops_is_refused(string matrix, string fault)
    {
        Write("times", matrix);

        var outcome = (await RunAsync("import ~/stops.csv --out ~/out --matrix ~/times")).Expect(1);

        Assert.StartsWith($"times: {fault}", outcome.Errors);
        Assert.False(Directory.Exists(PathOf("out")));
    }

    [Fact]
    public async Task Several_matrices_hold_from_their_times_and_need_no_coordinates()
    {
        Write("names.csv", "Name,From\nDepot,\nA,\n");
        Write("rush.csv", "0,900\n950,0");
        Write("day.csv", "0,400\n450,0");

        (await RunAsync("import ~/names.csv -o ~/out --matrix 9:30=~/day.csv --matrix 7am=~/rush.csv")).Expect(0);

        var steps = RoundReplay.Drive(SampleRound.Read(Read("out/names.json")), [3]);
        Assert.Equal([28_800, 29_700, 30_650], steps.Select(step => step.Arrival));
        var untimed = await RunAsync("import ~/names.csv -o ~/out --matrix ~/day.csv --matrix ~/rush.csv");
        Assert.Contains("each from a time of day of its own", untimed.Expect(1).Errors);
    }

    [Fact]
    public async Task Estimates_are_called_so_from_the_import_to_the_explained_solution()
    {
        var imported = (await RunAsync("import ~/stops.csv --out ~/out --speed 13")).Expect(0);
        (await RunAsync("solve ~/out --out ~/solved --effort 50")).Expect(0);

        Assert.Contains("estimates, from straight lines at 13 km/h", imported.Errors);
        // 2.104 km, and 1.3 times as far by road.
        Assert.Equal(758, (int)Periods()[0]!["durations"]![0]![1]!);
        Assert.Contains("are estimates", (await RunAsync("check ~/out/stops.json ~/solved --explain")).Output);
    }

    [Theory]
    [InlineData("osrm", "10,50;10.025,50.01;10.04,49.995")]
    [InlineData("openrouteservice", """{"locations":[[10,50],[10.025,50.01],[10.04,49.995]]}""")]
    [InlineData("valhalla", """{"sources":[{"lat":50,"lon":10},{"lat":50.01,"lon":10.025},""")]
    public async Task A_request_lists_the_stops_as_its_service_wants_them(string service, string request) =>
        Assert.StartsWith(request, (await RunAsync($"import ~/stops.csv --request {service}")).Expect(0).Output);

    private JsonNode Periods() => JsonNode.Parse(Read("out/stops.json"))!["matrices"]!["car"]!["periods"]!;
}
