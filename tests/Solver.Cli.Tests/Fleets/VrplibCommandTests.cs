using Solver.Core.Tests.Formats;

namespace Solver.Cli.Tests.Fleets;

public sealed class VrplibCommandTests : CommandTest
{
    [Fact]
    public async Task Instances_are_solved_into_VRPLIBs_format_and_checked_beside_their_solutions()
    {
        Write("set/mixed.vrp", FleetSeeds.Mixed);
        Write("set/t3.txt", FleetSeeds.Solomon);

        (await RunAsync("solve ~/set --out ~/set --effort 20")).Expect(0);
        var replayed = (await RunAsync("check ~/set ~/set --explain")).Expect(0);

        Assert.Equal("Route #1:\nRoute #2: 2 3\nCost 109.656\n", Read("set/mixed.sol"));
        Assert.Equal("Route #1: 2 1\nCost 10.0\n", Read("set/output_t3.txt"));
        Assert.EndsWith("2 of 2 tours legal\n", replayed.Output);
    }

    [Fact]
    public async Task A_published_solution_that_is_as_good_stays_as_it_is()
    {
        const string Published = "Route #1: 2 1 \r\nCost: 100\r\n";
        Write("t3.solomon", FleetSeeds.Solomon);
        Write("out/t3.sol", Published);

        (await RunAsync("solve ~/t3.solomon --out ~/out --effort 20")).Expect(0);

        Assert.Equal(Published, Read("out/t3.sol"));
    }
}
