using System.Text;
using Solver.Core.Formats;
using Solver.Core.Kinds;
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
            if (back is not null)
            {
                var restated = (RoundSolution)plain.Round.Restate(plain.SolutionOf(order));
                var stored = ProblemKinds.UnpackSolution(restated.Time, plain.Round.Check(restated).Pack());
                Assert.Equal(expected, restated.LatestDeparture);
                Assert.Equal(expected, ((RoundSolution)stored).LatestDeparture);
            }

            outcomes.Add(expected?.CompareTo(start));
        });
        Assert.Equal(3, outcomes.Count);
    }

    [Fact]
    public void The_file_says_it_under_traffic_and_a_false_claim_is_a_fault()
    {
        // The leg takes 1200 s until 10:00 and 600 s after. Half of it is left at 10:00 after leaving at 9:50.
        var round = new Round(
            new(1, new(0), new(0)) { Shift = new(28_800, 64_800) },
            [new(5, new(1)) { Windows = [new(36_300, 40_000)] }],
            [new(0, new[,] { { 0, 1200 }, { 1200, 0 } }), new(36_000, new[,] { { 0, 600 }, { 600, 0 } })]);
        using var file = new MemoryStream();
        RoundSolutionWriter.Write(file, Solving.Solve(round, effort: 10).Solution);
        var text = Encoding.UTF8.GetString(file.ToArray());
        var wrong = new MemoryStream(Encoding.UTF8.GetBytes(text.Replace("35400", "35401", StringComparison.Ordinal)));

        var fault = Assert.Throws<BadFileException>(
            () => RoundSolutionReader.Read(wrong, "a.json", round, TestContext.Current.CancellationToken));

        Assert.Contains("\"latest_departure\": 35400", text);
        Assert.Contains("\"arrival\": 28800", text);
        Assert.Equal("routes[0].latest_departure: claims 35401, but the replay gives 35400", fault.Reason);
    }
}
