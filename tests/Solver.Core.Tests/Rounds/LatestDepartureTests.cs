using Solver.Core.Rounds;

namespace Solver.Core.Tests.Rounds;

public class LatestDepartureTests
{
    [Fact]
    public void It_is_the_last_of_all_seconds_that_give_the_same_return()
    {
        var outcomes = new HashSet<int?>();
        RandomCities.ForAll(400, random =>
        {
            var plain = PlainRound.Any(random, 4);
            var start = plain.Courier.Shift.Start;
            DeliveryJob[] order = [.. plain.Jobs.OrderBy(_ => random.Next()).Take(random.Next(1, 5))];
            var back = plain.Return(order, start);
            var expected = Enumerable.Range(0, (int)(back - start + 1 ?? 0))
                .Select(delay => (long?)start + delay)
                .LastOrDefault(departure => plain.Return(order, departure!.Value) == back);

            Assert.Equal(expected, RoundReplay.LatestDeparture(plain.Round, order.Select(job => job.Id)));
            outcomes.Add(expected?.CompareTo(start));
        });
        Assert.Equal(3, outcomes.Count);
    }
}
