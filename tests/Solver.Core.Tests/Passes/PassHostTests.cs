using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Tests.Cities;

namespace Solver.Core.Tests.Passes;

public class PassHostTests
{
    private readonly WorkspaceCache<string> _cache = new(long.MaxValue);
    private readonly List<CheckedSolution> _kept = [];
    private int _loads;

    [Fact]
    public void A_problem_is_loaded_once_and_dropped_when_it_is_proven()
    {
        var problem = new MatrixProblem(new Random(1), 8, 100);
        var opened = Run(problem, LearntState.Empty).Learnt;
        Assert.True(!opened.Proven && _cache.Bytes > 0);

        var proven = Run(problem, opened).Learnt;
        Assert.Equal((1, true, 0, problem.Optimum()), (_loads, proven.Proven, _cache.Bytes, _kept[^1].Time));
    }

    [Fact]
    public void A_solution_that_fails_its_replay_is_never_handed_on()
    {
        var problem = new MatrixProblem(new Random(1), 8, 100) { Understatement = 1 };
        var error = Assert.Throws<InvalidDataException>(() => Run(problem, LearntState.Empty));

        Assert.Equal("in.txt: A new tour failed its replay: its time is untrue.", error.Message);
        Assert.Equal((0, 0), (_kept.Count, _cache.Bytes));
    }

    private PassOutcome Run(Problem problem, LearntState learnt)
    {
        Problem Load(CancellationToken cancellation)
        {
            _loads++;
            return problem;
        }

        var input = new PassInput("in.txt", Load, _ => new PassRequest(TimeSpan.FromHours(1), learnt), _kept.Add);
        return PassHost.Run(_cache, "key", input, TestContext.Current.CancellationToken);
    }
}
