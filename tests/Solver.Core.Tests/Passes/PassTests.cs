using Solver.Core.Cities;
using Solver.Core.Passes;

namespace Solver.Core.Tests.Passes;

public class PassTests
{
    private static readonly City Busy = RandomCities.Of(new Random(1), 12, 12, 60, RandomCities.Uniform);

    [Fact]
    public void The_sample_gives_387_proven()
    {
        var (status, tour) = Solving.Solve(Sample.City, effort: 100);
        Assert.Equal((387, 387, true), (tour.Time, status.LowerBound, status.Proven));
    }

    [Fact]
    public void On_tiny_cities_the_solver_equals_brute_force_and_proves_it()
    {
        var passedDepot = 0;
        var passedCustomer = 0;
        RandomCities.ForAll(400, random =>
        {
            var city = RandomCities.Any(random, 7, 8);
            var optimum = Plain.Optimum(city);
            var (status, tour) = Solving.Solve(city, effort: 1000);
            Assert.Equal((optimum, optimum, true), (tour.Time, status.LowerBound, status.Proven));
            passedDepot += tour.Crossings.Count(at => at == city.Depot) > 2 ? 1 : 0;
            passedCustomer += tour.Crossings.Count(city.Customers.Contains) > city.Customers.Count ? 1 : 0;
        });
        Assert.True(passedDepot > 20 && passedCustomer > 20, "the cities must include tours that pass a stop twice");
    }

    [Fact]
    public void Bounds_never_pass_the_optimum_and_proven_means_optimal() => RandomCities.ForAll(60, random =>
    {
        var city = RandomCities.Any(random, 6, 12);
        var optimum = Plain.Optimum(city);
        var learnt = LearntState.Empty;
        for (var pass = 0; pass < 4; pass++)
        {
            learnt = RunOn(city, learnt, work: 1).Learnt;
            Assert.InRange(optimum, learnt.LowerBound, learnt.BestTime!.Value);
            Assert.True(!learnt.Proven || learnt.BestTime == optimum);
        }
    });

    [Fact]
    public void Few_customers_are_proven_on_a_map_too_large_for_exact_rows() => RandomCities.ForAll(3, random =>
    {
        var city = RandomCities.Of(random, 150, 230, 4, RandomCities.Uniform);
        var (status, tour) = Solving.Solve(city, effort: 5000);
        Assert.Equal((Plain.Optimum(city), true), (tour.Time, status.Proven));
    });

    [Fact]
    public void Thirty_customers_are_proven_on_a_small_map() =>
        Assert.True(Solving.Solve(
            RandomCities.Of(new Random(3), 20, 20, 30, RandomCities.Uniform), effort: 20_000).Status.Proven);

    [Theory]
    [InlineData(12, 12)]
    [InlineData(190, 200)]
    public void The_same_seed_and_effort_give_the_same_tour_on_any_number_of_threads(int rows, int columns)
    {
        var city = RandomCities.Of(new Random(2), rows, columns, 50, RandomCities.Uniform);
        var (status, tour) = Solving.Solve(city, effort: 400, threads: 1, seed: 5);
        Assert.True(status.BestTime < status.FirstTime);
        foreach (var threads in new[] { 2, 5 })
        {
            var other = Solving.Solve(city, effort: 400, threads, seed: 5);
            Assert.Equal(tour.Crossings, other.Tour.Crossings);
            Assert.Equal((status.Work, status.LowerBound), (other.Status.Work, other.Status.LowerBound));
        }
    }

    [Fact]
    public void Passes_carry_on_from_stored_bytes_without_their_workspace()
    {
        var first = RunOn(Busy, LearntState.Empty, work: 1);
        var second = RunOn(Busy, LearntState.FromBytes(first.Learnt.ToBytes()), work: 300_000);
        Assert.True(second.Tour!.Time < first.Tour!.Time);
        Assert.Null(Replay.FindFault(Busy, second.Tour));

        var bytes = second.Learnt.ToBytes();
        Assert.InRange(bytes.Length, 100, 20_000);
        Assert.Equal(bytes, LearntState.FromBytes(bytes).ToBytes());
        Assert.True(RunOn(Busy, LearntState.FromBytes(bytes), work: 50_000).Learnt.BestTime <= second.Tour.Time);
    }

    [Fact]
    public void Merging_keeps_the_better_tour_and_the_higher_bound()
    {
        var opened = RunOn(Busy, LearntState.Empty, work: 1).Learnt;
        var better = LearntState.FromTour(Busy, Solving.Solve(Busy, effort: 100).Tour);
        foreach (var merged in new[] { opened.Merge(better), better.Merge(opened), LearntState.Empty.Merge(opened)
            .Merge(better) })
        {
            Assert.Equal((better.BestTime, opened.LowerBound), (merged.BestTime, merged.LowerBound));
        }

        Assert.Equal(better.BestTime, better.Merge(LearntState.Empty).BestTime);
    }

    [Fact]
    public void Damaged_or_foreign_learnt_states_are_refused()
    {
        var learnt = RunOn(Busy, LearntState.Empty, work: 1).Learnt;
        var bytes = learnt.ToBytes();
        Assert.All(
            Enumerable.Range(0, bytes.Length),
            length => Assert.Throws<InvalidDataException>(() => LearntState.FromBytes(bytes[..length])));
        Assert.Throws<InvalidDataException>(() => LearntState.FromBytes([255, .. bytes[1..]]));
        Assert.Throws<InvalidDataException>(() => LearntState.FromBytes([.. bytes[..^1], (byte)~bytes[^1]]));
        Assert.Throws<ArgumentException>(() => RunOn(Sample.City, learnt, work: 1));
    }

    [Fact]
    public void A_cancelled_pass_returns_what_it_has()
    {
        using var cancellation = new CancellationTokenSource();
        var request =
            new PassRequest(TimeSpan.FromHours(1), RunOn(Busy, LearntState.Empty, work: 1).Learnt) { Threads = 2 };
        var result = Pass.Run(new Workspace(Busy), request, _ => cancellation.Cancel(), cancellation.Token);
        Assert.True(result.Tour!.Time < request.Learnt.BestTime);
        Assert.Equal(result.Tour.Time, result.Learnt.BestTime);
    }

    [Fact]
    public void A_failure_on_one_thread_ends_the_pass_on_all()
    {
        var request =
            new PassRequest(TimeSpan.FromHours(1), RunOn(Busy, LearntState.Empty, work: 1).Learnt) { Threads = 3 };
        var calls = 0;
        Assert.Throws<IOException>(() => Pass.Run(
            new Workspace(Busy), request, _ =>
                calls = calls++ == 0 ? throw new IOException() : calls, TestContext.Current.CancellationToken));
    }

    private static PassResult RunOn(City city, LearntState learnt, long work) => Pass.Run(
        new Workspace(city),
        new PassRequest(TimeSpan.FromHours(1), learnt) { Work = work },
        cancellation: TestContext.Current.CancellationToken);
}
