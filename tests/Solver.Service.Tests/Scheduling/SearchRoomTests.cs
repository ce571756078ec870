using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

public sealed class SearchRoomTests
{
    private static readonly ProblemFormat Rounds = new("round", 2);
    private static readonly ProblemSize Small = new(20) { Periods = 1 };
    private static readonly ProblemSize Large = new(250) { Periods = 96 };

    [Theory]
    [InlineData(1, 4_000_000_000, 0.001, 1)]
    [InlineData(2, 4_000_000_000, 0.001, 2)]
    [InlineData(2, 4_000_000_000, 2, 12)]
    [InlineData(2, 1_000_000_000, 2, 6)]
    [InlineData(4, 4_000_000_000, 2, 23)]
    [InlineData(1, 4_000_000_000, 5, 16)]
    public void A_burst_is_admitted_as_far_as_threads_memory_and_time_go(
        int threads, long memory, double seconds, int expected) =>
        Assert.Equal(expected, Admitted(Small, seconds, Worker(threads, memory)));

    [Fact]
    public void Every_worker_counts_and_a_large_round_takes_more_of_one()
    {
        Assert.Equal(Admitted(Small, 2, Worker(4)), Admitted(Small, 2, Worker(3), Worker(1)));
        Assert.Equal(3, Admitted(Large, 5, Worker(1)));
    }

    [Fact]
    public void The_retry_comes_when_the_first_rival_ends_or_all_have_had_their_turn()
    {
        static double RetrySeconds(double rivalSeconds) => SearchRoom.Judge(
            Rounds, Small, TimeSpan.Zero, [Worker(1)], [new(Large, TimeSpan.FromSeconds(rivalSeconds))])!
            .RetryAfter.TotalSeconds;

        Assert.Equal(1, RetrySeconds(1));
        Assert.Equal(1.51, RetrySeconds(3600), precision: 2);
    }

    [Fact]
    public void Only_workers_that_would_take_the_round_count()
    {
        var ofFirstRelease = new WorkerRow { Name = "old", Threads = 8, Listening = true };
        var shortOfMemory = Worker(8);
        shortOfMemory.TroubleMessage = Message.Verbatim("out of memory");
        shortOfMemory.TroubleFromCrossings = Large.Cells;
        var time = TimeSpan.FromHours(1);

        Assert.True(SearchRoom.Judge(Rounds, Small, time, [ofFirstRelease], [])?.LacksWorkers);
        Assert.Null(SearchRoom.Judge(Rounds, Small, time, [shortOfMemory], []));
        Assert.EndsWith(
            "such a problem: out of memory", SearchRoom.Judge(Rounds, Large, time, [shortOfMemory], [])?.Why.Text);
    }

    private static WorkerRow Worker(int threads, long memory = 4_000_000_000) =>
        new() { Name = "worker", Version = "1.2.0", Threads = threads, MemoryBytes = memory, Listening = true };

    private static int Admitted(ProblemSize size, double seconds, params WorkerRow[] workers)
    {
        var time = TimeSpan.FromSeconds(seconds);
        var admitted = new List<Rival>();
        while (SearchRoom.Judge(Rounds, size, time, workers, admitted) is null)
        {
            admitted.Add(new(size, time));
        }

        return admitted.Count;
    }
}
