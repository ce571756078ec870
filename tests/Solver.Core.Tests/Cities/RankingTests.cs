using Solver.Core.Contest;

namespace Solver.Core.Tests.Cities;

public sealed class RankingTests
{
    [Fact]
    public void One_second_decides_and_equal_times_share_a_rank() =>
        Assert.Equal([3, 1, 1, 4], Ranking.Ranks([388, 387, 387, 400]));

    [Fact]
    public void Every_team_without_a_tour_ranks_last() =>
        Assert.Equal([4, 2, 4, 1], Ranking.Ranks([null, 500, null, 387]));
}
