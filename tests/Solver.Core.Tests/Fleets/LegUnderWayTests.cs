using Solver.Core.Fleets.Checking;
using Solver.Core.Routing;

namespace Solver.Core.Tests.Fleets;

public sealed class LegUnderWayTests
{
    private const int Leg = 1;

    [Fact]
    public void A_leg_with_breaks_ends_as_it_does_second_by_second()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var (roads, paces) = RandomRoads(random);
            var departure = random.Next(60);
            var underWay = new LegUnderWay(roads, Leg, departure);
            var breaks = new List<(int From, int Until)>();
            for (var count = random.Next(3); count > 0; count--)
            {
                var from = (int)underWay.Now + random.Next(20);
                breaks.Add((from, from + random.Next(20)));
                underWay.DriveUntil(from);
                underWay.StandUntil(breaks[^1].Until);
            }

            Assert.Equal(Simulate(roads.Table.Starts, paces, departure, breaks), (underWay.Arrive(), underWay.Driven));
        }
    }

    /// <summary>The reasons for leaving a task out rest on both.</summary>
    [Fact]
    public void Leaving_later_never_arrives_earlier_and_no_drive_beats_the_quickest_period()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 500; trial++)
        {
            var (roads, _) = RandomRoads(random);
            long[] arrivals = [.. Enumerable.Range(0, 100).Select(departure => roads.Arrival(Leg, departure))];

            Assert.Equal(arrivals.Order(), arrivals);
            Assert.All(arrivals.Index(), drive => Assert.True(drive.Item - drive.Index >= roads.LeastSeconds(Leg)));
        }
    }

    /// <summary>Two places, and the seconds from the first to the second in each period.</summary>
    private static (Roads Roads, int[] Paces) RandomRoads(Random random)
    {
        long[] starts = [.. Enumerable.Range(0, random.Next(1, 6)).Select(period => (period * 15L) + random.Next(15))];
        var factors = random.Next(2) == 0 ? null : starts.Select(_ => random.Next(3, 20) / 10.0).ToArray();
        int[] stated = [.. starts.Take(factors is null ? starts.Length : 1).Select(_ => random.Next(40))];
        var none = new int[stated.Length];
        int[] byLeg = [.. none, .. stated, .. none, .. none];
        var table = new TravelTable("car", 2, starts, byLeg) { SpeedFactors = factors };
        var speed = random.Next(5, 20) / 10.0;
        var inTraffic = factors?.Select(factor => (int)((stated[0] / factor) + 0.5)) ?? stated;
        return (new(table, speed), [.. inTraffic.Select(seconds => (int)((seconds / speed) + 0.5))]);
    }

    private static (long Arrival, long Driven) Simulate(
        long[] starts, int[] paces, int departure, List<(int From, int Until)> breaks)
    {
        int PaceAt(int second) => paces[Math.Max(0, starts.Count(start => start <= second) - 1)];

        var left = PaceAt(departure);
        var driven = 0;
        var now = departure;
        for (; left > 0 || breaks.Any(rest => rest.Until > now); now++)
        {
            if (left > 0 && !breaks.Any(rest => rest.From <= now && now < rest.Until))
            {
                left--;
                driven++;
            }

            left = left == 0 ? 0 : (int)Math.Ceiling((decimal)left * PaceAt(now + 1) / PaceAt(now));
        }

        return (now, driven);
    }
}
