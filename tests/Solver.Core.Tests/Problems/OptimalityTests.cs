using Solver.Core.Problems;

namespace Solver.Core.Tests.Problems;

public class OptimalityTests
{
    [Theory]
    [InlineData(387L, 387L, true)]
    [InlineData(386L, 387L, false)]
    [InlineData(388L, 387L, false)]
    [InlineData(null, 387L, false)]
    [InlineData(387L, null, false)]
    [InlineData(null, null, false)]
    public void Proven_needs_a_tour_and_a_bound_that_meets_it_in_code_and_in_a_query(
        long? bound, long? best, bool expected)
    {
        var predicate = Optimality.Predicate<(long? Bound, long? Best)>(one => one.Bound, other => other.Best);
        Assert.Equal((expected, expected), (Optimality.IsProven(bound, best), predicate.Compile()((bound, best))));
    }
}
