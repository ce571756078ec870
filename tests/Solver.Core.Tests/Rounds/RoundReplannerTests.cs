using Solver.Core.Dispatch;
using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Core.Tests.Rounds;

public class RoundReplannerTests
{
    /// <summary>A proof ends the search long before.</summary>
    private static readonly TimeSpan Enough = TimeSpan.FromMinutes(3);

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public void The_rest_of_a_round_is_what_a_brute_force_finds() => RandomCities.ForAll(100, random =>
    {
        var plain = PlainRound.Any(random, 6);
        random.Shuffle(plain.Jobs);
        var from = plain.Jobs[0].Place;
        var time = plain.Courier.Shift.Start + random.Next(200);
        var courier = plain.Courier with { Start = from, Shift = new(time, Math.Max(time, plain.Courier.Shift.End)) };
        var rest = plain with { Courier = courier, Jobs = plain.Jobs[random.Next(1, plain.Jobs.Length + 1)..] };

        var found = RoundReplanner.Plan(plain.Round, from, time, [.. rest.Jobs.Select(job => job.Id)], Enough);

        var best = rest.BruteForce();
        var straightHome = plain.Arrival(from, courier.End, time) - time ?? 0;
        Assert.Equal(best.Unassigned < rest.Jobs.Length ? best : new Score(best.Unassigned, straightHome), found.Score);
    });

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void An_order_that_is_as_good_as_any_stays(ulong first, ulong second)
    {
        var round = new Round(
            new(1, new(0), new(0)),
            [new(1, new(1)), new(2, new(2))],
            [new(0, new[,] { { 0, 9, 9 }, { 9, 0, 9 }, { 9, 9, 0 } })]);

        var found = RoundReplanner.Plan(
            round, new(0), 50, [first, second], Enough, cancellation: Stop);

        Assert.Equal([null, first, second, null], found.Steps.Select(step => step.JobId));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void So_does_the_order_around_a_job_that_no_longer_fits(ulong first, ulong last)
    {
        var round = new Round(
            new(1, new(0), new(0)),
            [new(1, new(1)), new(2, new(2)), new(3, new(1)) { Windows = [new(0, 10)] }],
            [new(0, new[,] { { 0, 9, 9 }, { 9, 0, 9 }, { 9, 9, 0 } })]);

        var found = RoundReplanner.Plan(round, new(0), 50, [first, 3, last], Enough, cancellation: Stop);

        Assert.Equal([null, first, last, null], found.Steps.Select(step => step.JobId));
    }

    [Fact]
    public void There_is_a_route_even_without_time()
    {
        var found = RoundReplanner.Plan(
            SampleRound.Read(), new(0), 36_000, [7, 8], TimeSpan.Zero, cancellation: Stop);

        Assert.Equal(new Score(1, 2520), found.Score);
    }
}
