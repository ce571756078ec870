using Solver.Core.Batches;
using Solver.Core.Cities;
using Solver.Core.Passes;

namespace Solver.Core.Tests.Batches;

public class BatchTests
{
    private static readonly City Busy = RandomCities.Of(new Random(1), 12, 12, 60, RandomCities.Uniform);
    private static readonly BatchOptions LittleEffort = new() { Effort = 20, Threads = 2 };

    [Fact]
    public void An_input_that_cannot_be_read_or_saved_fails_alone()
    {
        var statuses = Run(
            LittleEffort,
            new("unreadable", 1, _ => throw new InvalidDataException("bad line"), _ => { }),
            new("unsaved", 1, _ => Sample.City, _ => throw new IOException("disk full")),
            new("fine", 1, _ => Sample.City, _ => { }));
        Assert.Equal(
            [(InputState.Failed, "bad line", null), (InputState.Failed, "disk full", null),
                (InputState.Finished, null, 387)],
            statuses.Select(status => (status.State, status.Error, status.BestTime)));
    }

    [Fact]
    public void It_ends_before_its_time_once_all_are_proven()
    {
        var input = new BatchInput("sample", 1, _ => Sample.City, _ => { });
        Assert.True(Run(new BatchOptions { Time = TimeSpan.FromDays(60) }, input)[0].Proven);
    }

    [Fact]
    public void Inputs_that_the_time_did_not_reach_are_named() => Assert.Equal(
        "late: no tour: the time ran out first",
        Run(new BatchOptions { Time = TimeSpan.Zero }, new BatchInput("late", 1, _ => Sample.City, _ => { }))[0].Error);

    [Fact]
    public void Only_tours_that_beat_a_legal_earlier_one_are_saved()
    {
        var earlier = Solving.Solve(Busy, effort: 300).Tour;
        var saved = new List<long>();
        var input = new BatchInput("busy", 1, _ => Busy, tour => saved.Add(tour.Time));
        var status = Run(LittleEffort, input with { ReadEarlierTour = _ => earlier })[0];
        Assert.Equal(earlier.Time, status.FirstTime);
        Assert.InRange(status.BestTime!.Value, 1, earlier.Time);
        Assert.DoesNotContain(saved, time => time >= earlier.Time);
    }

    [Fact]
    public void An_earlier_tour_that_lies_about_its_time_is_ignored()
    {
        var input = new BatchInput("sample", 1, _ => Sample.City, _ => { })
        {
            ReadEarlierTour = _ => new Tour(5, Sample.Answer.Crossings),
        };
        Assert.Equal(387, Run(LittleEffort, input)[0].BestTime);
    }

    [Fact]
    public void Every_input_gets_a_tour_before_any_gets_a_second_and_cancelling_keeps_them()
    {
        using var cancellation = new CancellationTokenSource();
        var saves = new List<int>();
        void Save(int input)
        {
            saves.Add(input);
            if (saves.Count == 4)
            {
                cancellation.Cancel();
            }
        }

        var batch = new Batch(Enumerable.Range(0, 3)
            .Select(input => new BatchInput("busy", 9 - input, _ => Busy, _ => Save(input))), new() { Threads = 1 });
        batch.Run(cancellation.Token);
        Assert.Equal([2, 1, 0], saves.Take(3));
        Assert.All(batch.Snapshot(), status => Assert.Equal(InputState.Finished, status.State));
    }

    [Fact]
    public void A_city_dropped_for_want_of_memory_is_read_again()
    {
        var reads = 0;
        City Read(CancellationToken cancellation)
        {
            reads++;
            return Busy;
        }

        var status = Run(LittleEffort with { MemoryBytes = 1000 }, new BatchInput("busy", 1, Read, _ => { }))[0];
        Assert.Equal((2, InputState.Finished), (reads, status.State));
    }

    [Fact]
    public void The_cache_drops_the_workspace_that_was_idle_longest()
    {
        var cache = new WorkspaceCache<string>(2 * new Workspace(Busy).Bytes);
        cache.Return("a", new Workspace(Busy));
        cache.Return("b", new Workspace(Busy));
        cache.Return("a", cache.Take("a")!);
        cache.Return("c", new Workspace(Busy));
        Assert.Equal([true, false, true], "abc".Select(key => cache.Take($"{key}") is not null));
    }

    private static IReadOnlyList<InputStatus> Run(BatchOptions options, params BatchInput[] inputs)
    {
        var batch = new Batch(inputs, options);
        batch.Run(TestContext.Current.CancellationToken);
        return batch.Snapshot();
    }
}
