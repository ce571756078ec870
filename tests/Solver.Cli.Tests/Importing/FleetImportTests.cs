using System.Text.Json.Nodes;

namespace Solver.Cli.Tests.Importing;

public sealed class FleetImportTests : CommandTest
{
    public FleetImportTests()
    {
        Write("orders.csv", File.ReadAllText(Repository.PathOf("src/Solver.Api/Days/Templates/orders.csv")));
        Write("vans.csv", File.ReadAllText(Repository.PathOf("src/Solver.Api/Days/Templates/vehicles.csv")));
    }

    [Fact]
    public async Task Two_sheets_give_one_problem_whose_solution_keeps_skills_pins_and_shipments()
    {
        (await RunAsync("import ~/orders.csv --vehicles ~/vans.csv --objective return --out ~/in")).Expect(0);
        (await RunAsync("solve ~/in --out ~/out --effort 20")).Expect(0);

        var solution = JsonNode.Parse(Read("out/orders.solution.json"))!;
        var vanOfStop = solution["routes"]!.AsArray()
            .SelectMany(
                route => route!["steps"]!.AsArray(), (route, step) => (Stop: (string?)step!["description"], route))
            .Where(each => each.Stop is not null)
            .ToDictionary(each => each.Stop!, each => (string)each.route!["description"]!);
        Assert.Equal(("return", 8), ((string)solution["summary"]!["objective"]!, vanOfStop.Count));
        Assert.Equal(("Van 1", "Van 2"), (vanOfStop["A-102 Birch Pharmacy"], vanOfStop["A-104 Fern Canteen"]));
        Assert.Equal(vanOfStop["A-105 Hazel Florist"], vanOfStop["A-105 Heron Inn"]);
    }

    [Theory]
    [InlineData("--objective cost", "need --vehicles")]
    [InlineData("--column Note=weight", "read only together with vehicles")]
    [InlineData("--vehicles ~/vans.csv --start 7:00", "give no start, matrix or hours")]
    [InlineData("--vehicles ~/vans.csv --vehicle-column Phone=colour", "--vehicle-column cannot be")]
    [InlineData("--vehicles ~/orders.csv", "a file or a worksheet of their own")]
    public async Task Options_that_do_not_go_together_are_named(string options, string cause)
    {
        var outcome = await RunAsync($"import ~/orders.csv --out ~/in {options}");

        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Contains(cause, outcome.Errors);
    }
}
