using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.Model;
using Solver.Core.Running;

namespace Solver.Core.Tests.Rounds;

public class DrivingTests
{
    [Fact]
    public void Among_orders_with_one_return_the_search_finds_and_proves_the_least_driving()
    {
        var withTies = 0;
        RandomCities.ForAll(120, random =>
        {
            var plain = PlainRound.WithTies(random, 7);
            var scores = plain.LegalOrders().ConvertAll(legal => legal.Score);
            var best = scores.Min();

            var (status, solution) = Solving.Solve(plain.Round, effort: 500);

            Assert.Equal((best.Unassigned, best.Time), (solution.Unassigned.Count, solution.Time));
            Assert.Equal((best.Driving, best.Driving, true), (solution.Driving, status.BestDriving, status.Proven));
            withTies += scores.Any(score => score > best && score == best with { Driving = null }) ? 1 : 0;
        });
        Assert.InRange(withTies, 25, 120);
    }

    [Fact]
    public void The_beam_alone_is_exact_unless_it_overflows_and_its_bound_always_holds()
    {
        var overflows = new HashSet<bool>();
        RandomCities.ForAll(3000, random =>
        {
            var plain = random.Next(4) == 0 ? PlainRound.Any(random, 6) : PlainRound.WithTies(random, 6);
            var best = plain.BruteForce();
            var legs = plain.Round.CreateModel().Legs;
            var served = plain.Jobs.Length - best.Unassigned;
            foreach (var width in served == 0 ? [] : new[] { random.Next(1, 4), 10_000 })
            {
                var toBeat = (int)best.Driving!.Value + random.GetItems([1, 10_000], 1)[0];
                var beam = new DrivingBeam(new TimeLimits(legs, (int)best.Time), served, toBeat, Budget.Unlimited);

                var order = beam.Run(width);

                Assert.InRange(beam.Bound, 0, best.Driving.Value);
                Assert.True(beam.Overflowed ? width < 4 : new Timetable(legs, order!).Score == best);
                overflows.Add(beam.Overflowed);
            }
        });
        Assert.Equal(2, overflows.Count);
    }

    [Fact]
    public void A_longer_way_that_lets_the_rush_hour_pass_can_drive_least()
    {
        // Jobs 1, 2, 3 take 30 s, and 2, 1, 3 take 35 s and a wait until 1000. The leg on to job 4 takes 500 s before
        // 1000, and 10 s after. Every order then waits for job 4.
        static int[,] Legs(int toLast) => new[,]
        {
            { 0, 10, 10, -1, -1 }, { -1, 0, 10, 15, -1 }, { -1, 10, 0, 10, -1 }, { -1, -1, -1, 0, toLast },
            { 10, -1, -1, -1, 0 },
        };
        DeliveryJob[] jobs =
        [
            new(1, new(1)) { Windows = [new(0, 10), new(1000, 1100)] }, new(2, new(2)), new(3, new(3)),
            new(4, new(4)) { Windows = [new(5000, 6000)] },
        ];
        var legs = new Round(new(1, new(0), new(0)), jobs, [new(0, Legs(500)), new(1000, Legs(10))]).CreateModel().Legs;

        var order = new DrivingBeam(new TimeLimits(legs, 5010), 4, 10_000, Budget.Unlimited).Run(width: 64);

        Assert.Equal(new Score(0, 5010) { Driving = 55 }, new Timetable(legs, order!).Score);
    }

    [Fact]
    public void A_long_round_loses_its_detours_too()
    {
        // Sixty places round a ring road, a minute apart. One opens in the evening, which alone sets the return.
        const int Places = 61;
        var seconds = new int[Places, Places];
        for (var cell = 0; cell < seconds.Length; cell++)
        {
            var apart = Math.Abs((cell / Places) - (cell % Places));
            seconds[cell / Places, cell % Places] = 60 * Math.Min(apart, Places - apart);
        }

        DeliveryJob[] jobs = [.. Enumerable.Range(1, Places - 1).Select(at => new DeliveryJob((ulong)at, new(at)))];
        jobs[39] = jobs[39] with { Windows = [new(50_000, 60_000)] };
        new Random(1).Shuffle(jobs);

        var (_, solution) = Solving.Solve(new Round(new(1, new(0), new(0)), jobs, [new(0, seconds)]), effort: 100);

        // Once round the ring, with a wait at place 40.
        Assert.Equal(new Score(0, 50_000 + (21 * 60)) { Driving = Places * 60 }, solution.Score);
    }
}
