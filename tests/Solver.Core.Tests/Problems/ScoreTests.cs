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
    public void A_sort_key_orders_as_its_criteria_do_whatever_the_times() => RandomCities.ForAll(500, random =>
    {
        long[] values = [long.MinValue, -257, -1, 0, 9, 10, 255, 256, long.MaxValue];
        var one = random.GetItems(values, 2);
        var other = random.GetItems(values, 2);
        var sooner = new Score(0, 100) { SortKey = Score.SortKeyOf(one) };
        var later = new Score(3, 900) { SortKey = Score.SortKeyOf(other) };

        var losesByCriteria = (one[0], one[1]).CompareTo((other[0], other[1])) > 0;

        Assert.Equal(losesByCriteria, sooner > later);
        Assert.True(later < Score.Worst);
    });

    [Fact]
    public void A_score_that_states_no_driving_is_compared_without_it()
    {
        var driven = new Score(1, 900) { Driving = 700 };

        Assert.True(driven == new Score(1, 900) && driven <= new Score(1, 900) && driven >= new Score(1, 900));
        Assert.Contains(new Score(1, 900), new HashSet<Score> { driven });
    }
}
