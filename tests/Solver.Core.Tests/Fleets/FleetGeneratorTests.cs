using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Generating;
using Solver.Core.Formats;

namespace Solver.Core.Tests.Fleets;

public sealed class FleetGeneratorTests
{
    private static readonly FleetRecipe Everything = new(60)
    {
        Windows = true,
        Shipments = true,
        Breaks = true,
        Skills = true,
        Priorities = true,
        MixedVehicles = true,
    };

    [Theory]
    [InlineData(1, TrafficKind.None)]
    [InlineData(60, TrafficKind.Periods)]
    [InlineData(200, TrafficKind.Factors)]
    public void A_fleet_passes_the_readers_rules_and_each_task_can_be_served(int tasks, TrafficKind traffic)
    {
        var fleet = FleetGenerator.Generate(Everything with { Tasks = tasks, Traffic = traffic }, seed: 3);
        using var file = new MemoryStream();

        FleetWriter.Write(file, fleet);
        file.Position = 0;
        var read = FleetReader.Read(file, "day.json", cancellation: TestContext.Current.CancellationToken);

        Assert.Equal((fleet.Hash, tasks), (read.Hash, read.Size.Customers));
        Assert.All(
            FleetReplay.Complete(fleet, []).Unassigned,
            task => Assert.Equal(FleetLeftOutReasons.WouldFit.Text, task.Reason));
    }

    [Fact]
    public void The_seed_alone_chooses_the_fleet()
    {
        static string HashOf(ulong seed) => FleetGenerator.Generate(Everything, seed).Hash;

        Assert.Equal(HashOf(1), HashOf(1));
        Assert.NotEqual(HashOf(1), HashOf(2));
    }

    [Theory]
    [InlineData(0, null, TrafficKind.None, "1 to 5000 tasks, not 0")]
    [InlineData(10, 501, TrafficKind.None, "1 to 500 vehicles, not 501")]
    [InlineData(1001, null, TrafficKind.Periods, "use factors")]
    public void A_recipe_beyond_the_limits_is_refused(int tasks, int? vehicles, TrafficKind traffic, string cause)
    {
        var recipe = new FleetRecipe(tasks) { Vehicles = vehicles, Traffic = traffic };

        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => FleetGenerator.Generate(recipe, 0)).Message);
    }
}
