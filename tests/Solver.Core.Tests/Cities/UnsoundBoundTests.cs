using Solver.Core.Batches;
using Solver.Core.Cities.Search;
using Solver.Core.Cities.Storage;
using Solver.Core.MultiStart;
using Solver.Core.Passes;

namespace Solver.Core.Tests.Cities;

public class UnsoundBoundTests
{
    [Fact]
    public void A_bound_above_a_legal_tour_is_dropped_and_reported_and_the_search_goes_on()
    {
        var problem = new MatrixProblem(new Random(1), 12, 300) { Overstatement = 400 };
        var batch = Batch.Of([new("faulty", 1, _ => problem, _ => { })], new() { Effort = 300 });

        batch.Run(TestContext.Current.CancellationToken);

        var status = batch.Snapshot()[0];
        Assert.Matches(@"^faulty: the lower bound of \d+ s is above a legal tour", status.Warning);
        Assert.Equal(
            (problem.Optimum(), 0, false, null), (status.BestTime, status.LowerBound, status.Proven, status.Error));
    }

    [Fact]
    public void So_is_one_that_a_parallel_pass_has_undercut()
    {
        var bounded = new LearntState(new CityKnowledge(4) { BestTime = 500, LowerBound = 450 }.Save());
        var faster = new LearntState(new CityKnowledge(4) { BestTime = 440, LowerBound = 100 }.Save());

        Assert.All(
            [bounded.Merge(faster), faster.Merge(bounded), bounded.Merge(faster).Merge(faster)],
            merged => Assert.Equal((440, 0, false), (merged.BestTime, merged.LowerBound, merged.Proven)));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(70, 450)]
    public void A_bound_of_release_1_stands_only_if_every_leg_home_was_measured(int secondLegHome, int bound)
    {
        var knowledge = new CityKnowledge(4) { BestTime = 450, LowerBound = 450 };
        knowledge.LeastLegs.IsComplete = true;
        knowledge.LeastLegs[0, 3] = 60;
        knowledge.LeastLegs[1, 3] = secondLegHome;
        knowledge.Tracks[CityStrategyId.Proof] = new Track(2048, 1, 1, IsExhausted: true);

        Release1Bounds.Review(knowledge);

        var proof = knowledge.Tracks[CityStrategyId.Proof];
        Assert.Equal(
            (450, bound, bound > 0, bound > 0),
            (knowledge.BestTime, knowledge.LowerBound, knowledge.IsOpened, proof.IsExhausted));
    }
}
