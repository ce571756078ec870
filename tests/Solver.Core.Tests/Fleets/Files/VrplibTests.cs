using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Core.Tests.Formats;
using static Solver.Core.Tests.Formats.FleetSeeds;

namespace Solver.Core.Tests.Fleets.Files;

public class VrplibTests
{
    private const string Paired = """
        TYPE: PDPTW
        DIMENSION: 3
        CAPACITY: 5
        EDGE_WEIGHT_TYPE: EUC_2D
        NODE_COORD_SECTION
        1 0 0
        2 1 1
        3 2 0
        PICKUP_AND_DELIVERY_SECTION
        1 0 0 50 0 0 0
        2 -4 0 40 1 3 0
        3 4 5 30 2 0 2
        """;

    [Fact]
    public void A_capacitated_instance_is_rounded_to_the_nearest_whole_number()
    {
        var fleet = Read(Capacitated, "tiny.vrp");

        Assert.Equal([0, 5, 10, 1, 5, 0, 5, 4], SecondsOf(fleet)[..8]);
        Assert.Equal([(1, 4), (2, 5), (3, 6)], fleet.Jobs.Select(job => ((int)job.Visit.Id, (int)job.Delivery[0])));
        Assert.Equal([10, 10, 10], fleet.Vehicles.Select(vehicle => vehicle.Capacity[0]));
        Assert.Equal(Objective.Cost, Read(Capacitated.With("TYPE", "VEHICLES : 1\nTYPE"), "tiny.vrp").Objective);
    }

    [Fact]
    public void One_with_windows_is_truncated_to_one_decimal()
    {
        var fleet = Read(Solomon, "t3.solomon");

        Assert.Equal([0, 50, 28, 50, 0, 22], SecondsOf(fleet)[..6]);
        Assert.Equal([new(0, 1000), new(0, 1000)], fleet.Vehicles.Select(vehicle => vehicle.Shift));
        Assert.Equal((20, new TimeWindow(200, 300)), (fleet.Jobs[0].Visit.Service, fleet.Jobs[0].Visit.Windows[0]));
    }

    [Fact]
    public void One_whose_vehicles_differ_keeps_three_decimals()
    {
        var fleet = Read(Mixed, "mixed.vrp");
        var second = new Vehicle(2, new(1), new(1))
        {
            Shift = new(0, 200_000),
            Capacity = [7],
            Skills = [0],
            Costs = new() { Fixed = 100_000, PerHour = 7200 },
            MaxDuration = 30_000,
        };

        Assert.Equal([0, 10_000, 9055, 11_045], SecondsOf(fleet)[..4]);
        Assert.Equivalent(second, fleet.Vehicles[1], strict: true);
        Assert.Empty(fleet.Vehicles[0].Skills);
        Assert.Equal([0, 1], fleet.Jobs.Select(job => job.Skills.Count));
    }

    [Fact]
    public void It_keeps_fewer_if_its_legs_would_be_too_long() =>
        Assert.Equal(500_000, SecondsOf(Read(Mixed.With("2 10 0", "2 5000 0"), "mixed.vrp"))[1]);

    [Theory]
    [InlineData("FULL_MATRIX", "0 1 2 3\n1 0 4 5 2 4\n0 6 3 5 6 0")]
    [InlineData("LOWER_ROW", "1\n2 4\n3 5 6")]
    [InlineData("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0")]
    [InlineData("UPPER_ROW", "1 2 3 4 5 6")]
    [InlineData("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0")]
    public void An_explicit_matrix_may_have_any_of_the_usual_formats(string format, string entries)
    {
        var text = Capacitated.With(
            "EUC_2D", $"EXPLICIT\nEDGE_WEIGHT_FORMAT: {format}\nEDGE_WEIGHT_SECTION\n{entries}");

        Assert.Equal([0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0], SecondsOf(Read(text, "tiny.vrp")));
    }

    [Fact]
    public void Pickups_and_deliveries_become_shipments()
    {
        var fleet = Read(Paired, "pairs.vrp");

        var shipment = Assert.Single(fleet.Shipments);
        Assert.Equal((2UL, 1UL, 4), (shipment.Pickup.Id, shipment.Delivery.Id, shipment.Amount[0]));
        Assert.Equal(4828, ReadSolution("Route #1: 2 1", fleet, "pairs.sol").Cost);
        Assert.Contains("precedence", SolutionRefusal("Route #1: 1 2", fleet));
        Assert.Contains("11: each customer must name one", Refusal(Paired.With("2 0 2", "2 0 1")));
    }

    [Theory]
    [InlineData("CRLF")]
    [InlineData("CR")]
    [InlineData("tabs")]
    [InlineData("blank lines")]
    [InlineData("UTF-8 mark")]
    [InlineData("UTF-16 from PowerShell")]
    [InlineData("gzip")]
    public async Task A_file_that_is_named_as_a_city_is_told_by_its_first_lines(string form)
    {
        foreach (var text in (string[])[Solomon, Mixed])
        {
            using var bytes = new TrickleStream(SavedForms.All[form](text), bytesPerRead: 7);

            var read = await FileKinds.ReadProblemAsync(bytes, "c1.txt", null, TestContext.Current.CancellationToken);

            Assert.Equal(Read(text, "c1.vrp").Hash, read.Hash);
        }
    }

    [Theory]
    [InlineData("sets/X-n101.VRP.gz", "X-n101.sol")]
    [InlineData("C101.solomon", "C101.sol")]
    [InlineData("C101.txt", "output_C101.txt")]
    public void A_solution_is_named_after_its_instance(string input, string output) =>
        Assert.Equal(output, OutputNames.For(input));

    [Theory]
    [InlineData(Capacitated, "Route #1: 1 2\nRoute #2: 3\nCost 22\n", 22)]
    [InlineData(Capacitated, "Route #1: 3\nUnassigned: 1 2\nCost 2\n", 2)]
    [InlineData(Solomon, "Route #1: 2 1\nCost 10.0\n", 100)]
    [InlineData(Mixed, "Route #1:\nRoute #2: 2 3\nCost 109.656\n", 109_656)]
    public void A_solution_is_written_as_it_is_read_also_from_a_store(string instance, string text, long cost)
    {
        var fleet = Read(instance, "one.vrp");
        var replayed = ReadSolution(text, (Fleet)ProblemKinds.UnpackProblem(fleet.Pack()), "one.sol");
        var stored = ProblemKinds.UnpackSolution(cost, fleet.Check(replayed).Pack());
        var claimed = ReadSolution(text, fleet: null, "output_one.txt");

        Assert.Equal(cost, replayed.Cost);
        Assert.Equal(text, SavedForms.Text(stored, FileKinds.WriteSolution));
        Assert.Equal("text/plain", fleet.Kind.MediaTypeOf(stored));
        Assert.Equal(text, SavedForms.Text(claimed, FileKinds.WriteSolution));
        Assert.Equal(replayed.Score, claimed.Score);
        Assert.Null(fleet.FindFault(claimed));
    }

    [Fact]
    public void The_routes_of_vehicles_that_are_alike_are_numbered_without_gaps()
    {
        var solution = ReadSolution("Route #3: 3\nRoute #1: 1 2\nTime: 0.1", Read(Capacitated, "a.vrp"), "a.sol");

        Assert.Equal("Route #1: 1 2\nRoute #2: 3\nCost 22\n", SavedForms.Text(solution, FileKinds.WriteSolution));
    }

    [Fact]
    public void A_cost_may_be_in_whole_units_as_PyVRP_writes_it() =>
        Assert.Equal(100, ReadSolution("Route #1: 2 1\nCost: 100", Read(Solomon, "a.vrp"), "a.sol").Cost);

    [Theory]
    [InlineData("Route #1: 2 1\nCost 10.06", "cost: it claims 10.06, but the replay gives 10.0")]
    [InlineData("Route #1: 1 2", "vehicle 1, job 2: delay")]
    [InlineData("Route #1: 2", "job 1 is neither served nor listed")]
    [InlineData("Route #1: 2 1 3", "vehicle 1, job 3: unknown")]
    [InlineData("Route #3: 2 1", "vehicle 3: unknown")]
    [InlineData("Route #1: 2\n1", "2: expected a line like 'Route #1: 4 2'")]
    public void An_illegal_or_untrue_solution_is_refused(string text, string message) =>
        Assert.Contains(message, SolutionRefusal(text, Read(Solomon, "t3.solomon")));

    [Theory]
    [InlineData("CVRP", "OVRP", "3: TYPE is 'OVRP', but must be one of CVRP, ")]
    [InlineData("CVRP", "VRPTW", "1: 'TIME_WINDOW_SECTION' is missing")]
    [InlineData("EUC_2D", "GEO", "5: EDGE_WEIGHT_TYPE is 'GEO', but must be one of EUC_2D, EXPLICIT")]
    [InlineData("DEPOT_SECTION", "PRIZE_SECTION", "17: 'PRIZE_SECTION' is not a key that Solver honours")]
    [InlineData("DIMENSION : 4", "DIMENSION : 5", "12: DEMAND_SECTION: has 4 rows, but needs 5")]
    [InlineData("DIMENSION : 4", "DIMENSION : 6001", "4: 6001 must be a whole number from 1 to 6000")]
    [InlineData("DIMENSION : 4", "", "1: 'DIMENSION' is missing")]
    [InlineData("EOF", "CAPACITY : 9", "20: CAPACITY: is given twice")]
    [InlineData("3 6 8", "3 6", "10: expected 3 numbers, but found 2")]
    [InlineData("3 6 8", "3 6,5 8", "10: expected a number of up to 12 digits, but found '6,5'")]
    [InlineData("3 6 8", "4 6 8", "10: this row must have the number 3")]
    [InlineData("3 6 8", "3 1e8 0", "NODE_COORD_SECTION: a distance of 100000000 is too long")]
    [InlineData("3 5\n", "3 -5\n", "15: -5 must be a whole number from 0 to")]
    [InlineData("-1", "2", "'VEHICLES_DEPOT_SECTION' is missing")]
    [InlineData("NAME : tiny", "Route #1: 1", "1: this is a solution, not a problem")]
    public void A_bad_instance_gets_its_line_and_the_cause(string old, string replacement, string message) =>
        Assert.Contains(message, Refusal(Capacitated.With(old, replacement)));

    private static int[] SecondsOf(Fleet fleet) => Assert.Single(fleet.Routing.Tables).Seconds;

    private static string Refusal(string text) => Assert.Throws<BadFileException>(() => Read(text, "bad.vrp")).Message;

    private static string SolutionRefusal(string text, Fleet fleet) =>
        Assert.Throws<BadFileException>(() => ReadSolution(text, fleet, "bad.sol")).Message;
}
