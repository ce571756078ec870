using Microsoft.Extensions.Time.Testing;
using Solver.Core.Messages;
using Solver.Jobs.Storage.Rows;
using Solver.Worker;

namespace Solver.Service.Tests.Scheduling;

public sealed class WorkerHealthTests
{
    private static readonly Message NoRoom = Message.Verbatim("no room");
    private static readonly Message NoneAgain = Message.Verbatim("none again");
    private static readonly Message Broken = Message.Verbatim("broken");

    private readonly FakeTimeProvider _time = new();
    private readonly WorkerHealth _health;

    public WorkerHealthTests() => _health = new(_time);

    [Fact]
    public void Too_little_memory_sets_a_worker_aside_for_that_size_until_a_trial_succeeds()
    {
        _health.RanOutOfMemory(Input(1, size: 2000), NoRoom);
        _health.Succeeded(Input(2, size: 30));
        Assert.Equal(new Trouble(NoRoom, 4_000_000, OnTrial: false), _health.Trouble);

        _time.Advance(TimeSpan.FromSeconds(5));
        Assert.True(_health.Trouble!.OnTrial);
        _health.RanOutOfMemory(Input(3, size: 3000), NoneAgain);
        _time.Advance(TimeSpan.FromSeconds(9));
        Assert.Equal(new Trouble(NoneAgain, 4_000_000, OnTrial: false), _health.Trouble);

        _health.Succeeded(Input(1, size: 2000));
        Assert.Null(_health.Trouble);
    }

    [Fact]
    public void A_worker_that_has_never_succeeded_blames_no_input()
    {
        Assert.All(Enumerable.Range(0, 5), _ => Assert.False(_health.Failed(Input(1), Broken)));

        Assert.Equal("its passes keep failing. The last, on 1.txt: broken", _health.Trouble?.Reason.Text);
        Assert.True(_health.Trouble is { FromCells: 0, OnTrial: false });
    }

    [Fact]
    public void A_sound_worker_blames_the_one_input_that_keeps_failing()
    {
        _health.Succeeded(Input(1));

        Assert.All(Enumerable.Range(0, 9), _ => Assert.True(_health.Failed(Input(2), Broken)));
        Assert.Null(_health.Trouble);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void Failing_on_other_inputs_or_where_others_succeed_sets_it_aside(int nextInput, int passesElsewhere)
    {
        _health.Succeeded(Input(1));

        var blamed = Enumerable.Range(0, 3)
            .Select(turn => _health.Failed(Input(turn * nextInput, passes: turn * passesElsewhere), Broken));

        Assert.Equal([true, true, false], blamed.ToList());
        Assert.NotNull(_health.Trouble);
        _time.Advance(TimeSpan.FromSeconds(600));
        Assert.Null(_health.Trouble);
    }

    private static InputRow Input(int id, int size = 30, int passes = 0) =>
        new() { Id = id, Name = $"{id}.txt", OutputName = "", Rows = size, Columns = size, Passes = passes };
}
