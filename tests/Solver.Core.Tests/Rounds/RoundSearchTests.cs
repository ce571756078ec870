using Solver.Core.Kinds;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.Model;
using Solver.Core.Rounds.Search;
using Solver.Core.Running;

namespace Solver.Core.Tests.Rounds;

public class RoundSearchTests
{
    [Fact]
    public void The_search_finds_and_proves_what_a_brute_force_finds()
    {
        var outcomes = new HashSet<(bool None, bool All)>();
        RandomCities.ForAll(300, random =>
        {
            var plain = PlainRound.Any(random, 8);

            var (status, solution) = Solving.Solve(plain.Round, effort: 500);

            Assert.Equal((plain.BruteForce(), true), (solution.Score, status.Proven));
            outcomes.Add((solution.Steps is [], solution.Unassigned is []));
        });
        Assert.Equal(3, outcomes.Count);
    }

    [Fact]
    public void Legs_keep_the_rule_and_a_later_start_never_arrives_earlier() => RandomCities.ForAll(200, random =>
    {
        var plain = PlainRound.Any(random, 4);
        var round = plain.Round;
        var start = plain.Courier.Shift.Start;
        var legs = round.CreateModel().Legs;
        var from = random.Next(plain.Jobs.Length);
        var to = random.Next(plain.Jobs.Length);
        var here = plain.Jobs[from].Place;
        var there = plain.Jobs[to].Place;
        long?[] arrivals =
            [.. Enumerable.Range(0, 700).Select(time => plain.Arrival(here, there, start + time) - start)];

        Assert.Equal(arrivals.Order(), arrivals);
        for (var time = 0; time < arrivals.Length; time++)
        {
            Assert.Equal(arrivals[time] + start, RoundReplay.Arrival(round, here, there, start + time));
            Assert.Equal(arrivals[time] ?? Trip.Never, legs.Arrival(from, to, time));
            Assert.Equal(
                Array.FindLastIndex(arrivals, arrival => arrival <= time),
                Math.Max(-1, legs.LatestDeparture(from, to, time)));
        }
    });

    [Fact]
    public void No_bound_is_above_the_optimum_however_narrow_the_beam() => RandomCities.ForAll(300, random =>
    {
        var plain = PlainRound.Any(random, 7);
        var best = plain.BruteForce();
        var legs = plain.Round.CreateModel().Legs;
        foreach (var horizon in new[] { legs.Deadline, (int)best.Time })
        {
            var limits = new TimeLimits(legs, horizon);
            Assert.True(limits.Bound <= best, $"{limits.Bound} is above {best}");
            if (plain.Jobs.Length - best.Unassigned is > 0 and var served)
            {
                var beam = new WideBeam(limits, served, Budget.Unlimited);
                var found = beam.Run(width: random.Next(1, 6), estimateScale: 1 + random.NextDouble());
                Assert.InRange(beam.Bound, 0, best.Time);
                Assert.True(beam.Overflowed || found?.Time == best.Time);
            }
        }
    });

    [Fact]
    public void The_assignment_bound_is_the_cheapest_assignment() => RandomCities.ForAll(100, random =>
    {
        var trip = new Trip(random.Next(1, 6), 0);
        int[] stops = [.. Enumerable.Range(0, trip.Stops)], customers = stops[..^2];
        var legs = Array.ConvertAll(stops, _ => Array.ConvertAll(stops, _ => random.Next(50)));
        long Cheapest(int from, int[] open) =>
            open is [] ? 0 : open.Min(to => legs[from][to] + Cheapest(from + 1, [.. open.Except([to])]));

        Assert.Equal(Cheapest(0, [.. customers, trip.Home]), new AssignmentBound(legs, customers, trip).Total);
    });

    [Fact]
    public void Local_search_keeps_long_routes_legal_and_truly_timed() => RandomCities.ForAll(30, random =>
    {
        var round = PlainRound.Any(random, 90).Round;
        var model = round.CreateModel();
        var annealer = new RoundEngine(round).Annealer;

        var order = annealer.Run([], 100, temperature: 0.3, random, Budget.Unlimited);

        Assert.Equal(new Timetable(model.Legs, order).Score, round.Check(model.Drive(order)).Score);
    });

    [Fact]
    public void The_longest_round_is_proven_when_its_windows_allow_few_orders()
    {
        // Places on a line, a minute apart, in a shuffled order; each is open only about when a straight run passes.
        int[] positions = [.. Enumerable.Range(1, 250)];
        new Random(1).Shuffle(positions);
        var seconds = new int[251, 251];
        for (var cell = 0; cell < seconds.Length; cell++)
        {
            seconds[cell / 251, cell % 251] = 60 * Math.Abs((cell / 251) - (cell % 251));
        }

        var jobs = positions.Select(at => new DeliveryJob((ulong)at, new(at)) { Windows = [new(0, (60 * at) + 300)] });
        var round = new Round(new(1, new(0), End: null), jobs, [new(0, seconds)]);

        var (status, solution) = Solving.Solve(round, effort: 2000);

        Assert.Equal((new Score(0, 250 * 60), true), (solution.Score, status.Proven));
    }

    [Fact]
    public void The_same_effort_gives_the_same_route_on_any_number_of_threads() => RandomCities.ForAll(4, random =>
    {
        var round = PlainRound.Any(random, 60).Round;

        Assert.Equal(Solving.Solve(round, 60).Solution.Steps, Solving.Solve(round, 60, threads: 3).Solution.Steps);
    });

    [Fact]
    public void What_is_learnt_and_stored_comes_back_as_it_was() => RandomCities.ForAll(100, random =>
    {
        var round = PlainRound.Any(random, 12).Round;
        var stored = (Round)ProblemKinds.UnpackProblem(round.Pack());

        var outcome = Pass.Solve(new(stored), new(TimeSpan.FromHours(1), LearntState.Empty));

        var solution = (RoundSolution)outcome.Solution!;
        var read = (RoundSolution)ProblemKinds.UnpackSolution(solution.Time, round.Check(solution).Pack());
        var learnt = LearntState.FromBytes(outcome.Learnt.ToBytes());
        Assert.Equal(round.Hash, stored.Hash);
        Assert.Equal(solution.Steps, read.Steps);
        Assert.Equal(solution.Unassigned, read.Unassigned);
        Assert.Equal((solution.Score, outcome.Learnt.BoundOnTime), (learnt.BestScore, learnt.BoundOnTime));
    });

    [Theory]
    [InlineData("[[32400, 36000]]", "[[28800, 29000]]", "closed before it can be reached")]
    [InlineData("[[32400, 36000]]", "[[100, 200]]", "closed before it can be reached")]
    [InlineData("[[32400, 36000]]", "[[70000, 80000]]", "opens after the shift ends")]
    [InlineData("[[32400, 36000]]", "[[64700, 80000]]", "no way back before the shift ends")]
    public void A_job_that_cannot_be_served_is_listed_with_the_reason(string old, string replacement, string reason)
    {
        var (status, solution) = Solving.Solve(SampleRound.Read(SampleRound.With(old, replacement)), effort: 10);

        Assert.Equal([(7UL, reason)], solution.Unassigned.Select(job => (job.Id, job.Reason)));
        Assert.Equal((1, 4260, true), (status.Unassigned, status.BestTime, status.Proven));
    }

    [Theory]
    [InlineData(-1, 5, "no way there")]
    [InlineData(5, -1, "no way back")]
    public void So_is_one_that_no_way_serves(int there, int back, string reason)
    {
        var round = new Round(new(1, new(0), new(0)), [new(7, new(1))], [new(0, new[,] { { 0, there }, { back, 0 } })]);

        var (status, solution) = Solving.Solve(round, effort: 10);

        Assert.Equal((reason, 0, true), (solution.Unassigned.Single().Reason, solution.Steps.Count, status.Proven));
    }
}
