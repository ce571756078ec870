using Solver.Core.Fleets;
using Solver.Core.Fleets.Generating;
using Solver.Core.Fleets.Search;
using Solver.Core.Passes;
using Solver.Core.Running;

namespace Solver.Core.Tests.Fleets.Search;

/// <summary>The first of two passes on a fleet, with a host that the test plays.</summary>
public class ExchangeTests
{
    /// <summary>The work of about five exchanges.</summary>
    private const int Effort = 650;

    private static readonly Fleet Fleet = FleetGenerator.Generate(new(700) { Windows = true }, seed: 3);
    private static readonly LearntState First = FleetPasses.Run(Fleet, LearntState.Empty, effort: 1).Learnt;

    private LearntState _stored = First;

    [Fact]
    public async Task A_running_pass_keeps_what_its_neighbour_finds_and_all_search_counts_once()
    {
        var exchanges = 0;
        var neighboursSeconds = 0.0;
        var exchange = new LearntExchange(First, (ours, common) =>
        {
            var before = Open(_stored);
            _stored = FleetPasses.Run(Fleet, _stored, effort: 20, new(1, 2)).Learnt;
            var neighbour = Open(_stored);
            neighboursSeconds += neighbour.Spent - before.Spent;
            _stored = ours.Merge(_stored, common);

            var changed = Enumerable.Range(0, Fleet.Vehicles.Count)
                .Where(vehicle => !RouteIn(neighbour, vehicle).SequenceEqual(RouteIn(before, vehicle))).ToList();
            Assert.NotEmpty(changed);
            if (++exchanges > 1)
            {
                // By now both have one deal of the shares.
                var merged = Open(_stored);
                Assert.All(changed, vehicle => Assert.Equal(RouteIn(neighbour, vehicle), RouteIn(merged, vehicle)));
            }

            return Task.FromResult<LearntState?>(_stored);
        });

        var outcome = FleetPasses.Run(Fleet, First, Effort, new(0, 2), exchange: exchange);
        var last = Open(outcome.Learnt.Merge(_stored, await exchange.CommonAsync()));

        Assert.InRange(exchanges, 3, 5);
        var ownSeconds = outcome.Work / (double)Budget.WorkPerSecond;
        Assert.Equal(Open(First).Spent + ownSeconds + neighboursSeconds, last.Spent, tolerance: 0.002);
        Fleet.Check(PlanSolutions.SolutionOf(Fleet, new(Fleet.Routing), last.Current!));
    }

    [Fact]
    public void A_neighbour_that_is_dead_does_not_end_up_with_all_the_routes()
    {
        for (var pass = 0; pass < 12; pass++)
        {
            _stored = FleetPasses.Run(Fleet, _stored, effort: 5, new(0, 2)).Learnt;
        }

        var last = Open(_stored);
        var ownTasks = last.Current!.Routes.Where((_, vehicle) => last.Shares.Owners[vehicle] == 0)
            .Sum(route => route.Tasks.Length);
        Assert.InRange(ownTasks, 0.15 * Fleet.Size.Customers, 0.3 * Fleet.Size.Customers);
    }

    [Fact]
    public async Task A_host_that_declines_or_is_slow_holds_nothing_up_and_loses_nothing()
    {
        var slow = new TaskCompletionSource<LearntState?>();
        var sent = new List<LearntState>();
        var exchange = new LearntExchange(First, (ours, common) =>
        {
            Assert.Same(First, common);
            sent.Add(ours);
            return sent.Count == 1 ? Task.FromResult<LearntState?>(null) : slow.Task;
        });

        var outcome = FleetPasses.Run(Fleet, First, Effort, new(0, 2), exchange: exchange);
        slow.SetResult(sent[^1]);

        Assert.Equal(2, sent.Count);
        Assert.True(outcome.Learnt.BestScore < First.BestScore);
        Assert.Equal(sent[1].ToBytes(), (await exchange.CommonAsync()).ToBytes());
    }

    private static int[] RouteIn(FleetKnowledge knowledge, int vehicle) => knowledge.Current!.Routes[vehicle].Tasks;

    private static FleetKnowledge Open(LearntState state) => FleetKnowledgeFormat.Read(state.ToBytes());
}
