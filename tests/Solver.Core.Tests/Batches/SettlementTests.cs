using Solver.Core.Batches;

namespace Solver.Core.Tests.Batches;

public class SettlementTests
{
    [Theory]
    [InlineData(RunEnd.TimeUp, "a: no tour: the time ran out first")]
    [InlineData(RunEnd.Stopped, "a: no tour: stopped before it had one")]
    [InlineData(RunEnd.JobCancelled, "a: no tour: the job was cancelled first")]
    [InlineData(RunEnd.Abandoned, "a: no tour: the run ended first")]
    public void An_input_without_a_tour_fails_with_the_reason(RunEnd end, string error) =>
        Assert.Equal(new Settlement(InputState.Failed, error), Settlement.Of("a", null, null, end));

    [Fact]
    public void An_input_with_a_tour_is_finished_unless_it_failed_before()
    {
        var running = new InputStatus("a") { State = InputState.Running, BestTime = 387 };
        var failed = running with { State = InputState.Failed, Error = "disk full" };

        Assert.Equal(running with { State = InputState.Finished }, running.Settle(RunEnd.TimeUp));
        Assert.Equal(failed, failed.Settle(RunEnd.TimeUp));
        Assert.Equal(new(InputState.Failed, "disk full"), Settlement.Of("a", 387, "disk full", RunEnd.TimeUp));
    }
}
