using System.Text.Json.Nodes;
using Solver.Core.Batches;
using Solver.Core.Formats;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Core.Rounds.Storage;

namespace Solver.Core.Tests.Rounds;

/// <summary>Holds every lower bound and every proof of a round to a brute force.</summary>
public class ClaimTests
{
    [Fact]
    public void They_hold_after_every_pass_however_little_it_may_do()
    {
        var seen = new HashSet<(bool HasBound, bool IsProven)>();
        RandomCities.ForAll(250, random =>
        {
            var plain = AnyRound(random);
            var round = plain.Round;
            var legal = plain.LegalOrders();
            var optimum = legal.Min(order => order.Score);
            var earlier = random.Next(2) == 0 ? null : plain.SolutionOf(legal[random.Next(legal.Count)].Order);
            var learnt = LearntState.Empty.Resume(round, earlier);
            for (var pass = 0UL; pass < 5 && !learnt.Proven; pass++)
            {
                // No time stops a pass wherever it first looks at the clock; no work, after one wave of starts.
                var time = random.Next(3) == 0 ? TimeSpan.Zero : TimeSpan.FromHours(1);
                var request = new PassRequest(time, LearntState.FromBytes(learnt.ToBytes())) { Work = 1, Seed = pass };

                learnt = Pass.Solve(new(round), request).Learnt;

                AssertClaimsHold(optimum, learnt.BestScore, learnt.BoundOnTime, learnt.Proven);
                seen.Add((learnt.BoundOnTime is not null, learnt.Proven));
            }
        });
        Assert.Equal(3, seen.Count);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(16)]
    public void They_hold_in_a_batch_at_each_new_solution_and_at_its_end(int effort) =>
        RandomCities.ForAll(80, random =>
        {
            var plain = AnyRound(random);
            var legal = plain.LegalOrders();
            var optimum = legal.Min(order => order.Score);
            var statuses = new List<InputStatus>();
            Batch? batch = null;
            var input = new ProblemInput(
                "round", 1, _ => plain.Round, found => statuses.Add(batch!.Snapshot()[0].WithBest(found.Score)))
            {
                ReadEarlier = _ => random.Next(2) == 0 ? null : plain.SolutionOf(legal[random.Next(legal.Count)].Order),
            };
            batch = Batch.Of([input], new() { Effort = effort, Threads = 1 });

            batch.Run(TestContext.Current.CancellationToken);

            Assert.Null(batch.Snapshot()[0].Error);
            Assert.All(
                statuses.Append(batch.Snapshot()[0]),
                status => AssertClaimsHold(optimum, status.BestScore, status.LowerBound, status.Proven));
        });

    [Fact]
    public void A_proof_does_not_pass_to_another_solution_unless_that_is_as_good() => RandomCities.ForAll(60, random =>
    {
        var plain = PlainRound.WithTies(random, 5);
        var round = plain.Round;
        var legal = plain.LegalOrders().OrderBy(order => order.Score).ToList();
        var proven = Prove(round);
        var status = new InputStatus("round").WithBest(proven.BestScore) with { LowerBound = proven.BoundOnTime };

        // Release 1.1 wrote no driving.
        var old = RoundKnowledgeFormat.Read(proven.ToBytes());
        old.BestDriving = null;
        old.LeastDriving = 0;
        foreach (var (order, score) in legal.Take(6).Append(legal[^1]))
        {
            var solution = plain.SolutionOf(order);
            var isOptimal = score == legal[0].Score;
            var resumed = new LearntState(old.Save()).Resume(round, solution);

            Assert.Equal(isOptimal, proven.Resume(round, solution).Proven);
            Assert.Equal(isOptimal, status.WithBest(score).Proven);
            Assert.Equal(isOptimal, new LearntState(old.Save()).CanProve(round, solution));
            AssertClaimsHold(legal[0].Score, resumed.BestScore, resumed.BoundOnTime, resumed.Proven);
        }
    });

    [Fact]
    public void The_first_solution_has_a_route_even_if_no_job_can_be_served_alone()
    {
        // Two one-way loops from the depot: through jobs 1 and 2 in 1500 s, and through 3 and 4 in 240 s.
        int[,] seconds =
        {
            { 0, 50, -1, 80, -1 }, { -1, 0, 700, -1, -1 }, { 750, -1, 0, -1, -1 }, { -1, -1, -1, 0, 80 },
            { 80, -1, -1, -1, 0 },
        };
        var jobs = Enumerable.Range(1, 4).Select(at => new DeliveryJob((ulong)at, new(at)));
        var round = new Round(new(1, new(0), new(0)), jobs, [new(0, seconds)]);
        var found = new List<Score>();

        var opening = Pass.Solve(
            new(round),
            new(TimeSpan.FromHours(1), LearntState.Empty),
            solution => found.Add(solution.Score),
            TestContext.Current.CancellationToken);

        Assert.Equal([new Score(2, 240)], found);
        Assert.False(opening.Learnt.Proven);
    }

    [Fact]
    public void No_bound_is_written_as_0_and_does_not_prove_a_solution_without_a_route()
    {
        var none = new RoundSolution(1, [], [new(7), new(8)]);
        static string Claims(Action<Stream> write)
        {
            using var file = new MemoryStream();
            write(file);
            var summary = JsonNode.Parse(file.ToArray())!["summary"]!;
            return $"{summary["lowerBound"]} {summary["proven"]}";
        }

        Assert.Equal("0 false", Claims(file => RoundSolutionWriter.Write(file, none, LearntState.Empty.LowerBound)));
        Assert.Equal("0 false", Claims(file => RoundSolutionWriter.WriteWithBound(file, none, null)));
        Assert.Equal("0 true", Claims(file => RoundSolutionWriter.WriteWithBound(file, none, 0)));
    }

    private static PlainRound AnyRound(Random random) =>
        random.Next(2) == 0 ? PlainRound.Any(random, 7) : PlainRound.WithTies(random, 7);

    private static LearntState Prove(Round round)
    {
        var learnt = LearntState.Empty;
        for (var pass = 0; pass < 2; pass++)
        {
            learnt = Pass.Solve(new(round), new(TimeSpan.FromHours(1), learnt) { Work = 10_000_000 }).Learnt;
        }

        Assert.True(learnt.Proven);
        return learnt;
    }

    private static void AssertClaimsHold(Score optimum, Score? best, long? lowerBound, bool isProven)
    {
        Assert.NotNull(best?.Driving);
        Assert.True(best >= optimum);
        Assert.True(!isProven || best == optimum, $"{best} is called proven, but {optimum} is better");
        Assert.True(
            lowerBound is null || (best.Value.Unassigned == optimum.Unassigned && lowerBound <= optimum.Time),
            $"{best} has the bound {lowerBound}, but there is {optimum}");
    }
}
