using Solver.Core.Batches;
using Solver.Core.Cities.Search;
using Solver.Core.Cities.Storage;
using Solver.Core.Passes;
using Solver.Core.Problems;

namespace Solver.Core.Tests.Cities;

/// <summary>The city's engine on legs from a plain matrix, whose optimum is easy to find.</summary>
public class MatrixTests
{
    [Theory]
    [InlineData(1, true)]
    [InlineData(300, true)]
    [InlineData(300, false)]
    public void A_dozen_stops_on_a_plain_matrix_are_solved_and_proven(int longestPeriod, bool hasCheapRows) =>
        RandomCities.ForAll(6, random =>
        {
            var problem = new MatrixProblem(random, 12, longestPeriod) { HasCheapRows = hasCheapRows };
            var (learnt, best) = Solve(problem, work: 50_000_000);
            Assert.Null(problem.FindFault(best));
            Assert.Equal((problem.Optimum(), best.Time, true), (best.Time, learnt.LowerBound, learnt.Proven));
        });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_general_strategy_runs_on_a_larger_matrix(bool hasCheapRows)
    {
        var problem = new MatrixProblem(new Random(1), 50, 300) { HasCheapRows = hasCheapRows };
        var first = Solve(problem, work: 1, passes: 1).Best;
        var (learnt, best) = Solve(problem, work: 2_000_000);

        Assert.Null(problem.FindFault(best));
        Assert.InRange(best.Time, learnt.LowerBound, first.Time - 1);
        var tracks = CityKnowledgeFormat.Read(learnt.ToBytes()).Tracks;
        int[] suited = [CityStrategyId.Guided, CityStrategyId.Tree, CityStrategyId.Window, CityStrategyId.Proof];
        Assert.All(suited, id => Assert.True(tracks[id].Spent > 0, $"{id} never ran"));
    }

    [Fact]
    public void One_batch_takes_both_kinds()
    {
        var matrix = new MatrixProblem(new Random(1), 8, 100);
        var batch = Batch.Of(
            [new("matrix", 1, _ => matrix, _ => { }), new("city", 1, _ => Sample.City, _ => { })],
            new() { Effort = 1000 });
        batch.Run(TestContext.Current.CancellationToken);

        Assert.Equal(
            [(matrix.Optimum(), true, 8, null), (387, true, 2, 5)],
            batch.Snapshot().Select(input => (input.BestTime, input.Proven, input.Customers, input.Rows)));
    }

    private static (LearntState Learnt, ISolution Best) Solve(Problem problem, long work, int passes = 2)
    {
        var workspace = new Workspace(problem);
        var learnt = LearntState.Empty;
        var solutions = new List<ISolution>();
        for (var pass = 0; pass < passes; pass++)
        {
            var request = new PassRequest(TimeSpan.FromHours(1), learnt) { Work = work, Threads = 2 };
            learnt = Pass.Solve(workspace, request, solutions.Add, TestContext.Current.CancellationToken).Learnt;
        }

        return (learnt, solutions[^1]);
    }
}
