using Solver.Core.Fleets;
using Solver.Core.Fleets.Checking;
using Solver.Core.Routing;

namespace Solver.Core.Tests.Fleets;

public sealed class RouteTimerTests
{
    [Fact]
    public void An_order_that_has_a_cost_gets_a_timetable_which_the_replay_passes_at_that_cost_or_less()
    {
        var priced = 0;
        for (var seed = 0; seed < 400; seed++)
        {
            var fleet = RandomFleets.Tiny(seed);
            var vehicle = fleet.Vehicles[0];
            var timer = new RouteTimer(fleet, vehicle.Id);
            var tasks = fleet.Routing.Tasks.Where(task => task.Type == StepType.Job && vehicle.HasSkillsFor(task));
            List<TaskKey> order = [.. tasks.Take(1 + (seed % 3)).Select(task => task.Key)];
            var cost = timer.CostOf(order);

            var late = timer.Time(order, prefersEarliest: false);
            var early = timer.Time(order, prefersEarliest: true);

            Assert.Equal(order, late.Steps.Select(FleetIndex.KeyOf).OfType<TaskKey>());
            if (cost is not null && order is not [])
            {
                priced++;
                Assert.InRange(late.Cost, 0, cost.Value);
                Assert.True(early.Steps[0].Arrival <= late.Steps[0].Arrival);
                var findings =
                    new[] { early, late }.SelectMany(route => new RouteReplay(FleetIndex.Of(fleet), route).Findings);
                Assert.DoesNotContain(findings, violation => violation.Cause != "locked");
            }
        }

        Assert.InRange(priced, 50, 399);
    }
}
