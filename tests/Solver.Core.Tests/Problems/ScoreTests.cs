using Solver.Core.Problems;

namespace Solver.Core.Tests.Problems;

public class ScoreTests
{
    [Fact]
    public void Serving_more_comes_first_then_the_return_and_then_the_driving()
    {
        Score[] bestFirst =
        [
            new(0, 900) { Driving = 700 }, new(0, 900) { Driving = 800 }, new(0, 901) { Driving = 100 },
            new(1, 50) { Driving = 50 }, Score.Worst,
        ];

        Assert.All(bestFirst.Zip(bestFirst.Skip(1)), pair => Assert.True(pair.First < pair.Second));
        Assert.NotEqual(bestFirst[0], bestFirst[1]);
    }

    [Fact]
    public void A_score_that_states_no_driving_is_compared_without_it()
    {
        var driven = new Score(1, 900) { Driving = 700 };

        Assert.True(driven == new Score(1, 900) && driven <= new Score(1, 900) && driven >= new Score(1, 900));
        Assert.Contains(new Score(1, 900), new HashSet<Score> { driven });
    }
}
