using static Solver.Dispatch.Tests.Street;

namespace Solver.Dispatch.Tests;

public sealed class PlanningTests
{
    [Fact]
    public void A_stop_that_drops_out_is_called_on_last_and_the_return_includes_it()
    {
        var round = Round([(10, 0, 600), (20, 0, 25), (30, 0, 600), (40, 0, 600), (35, 0, 600)]);
        var day = Day.Of(round, 0, 1, 2, 3, 4).Send(Tick(0, 30));

        Assert.Equal("2@50 3@60 4@65 !1@80 back 100", day.Describe());
        Assert.Equal("closed before it can be reached", day.Progress.Dropped[0].Reason);
        Assert.False(day.Replan());
    }

    [Fact]
    public void Stops_beyond_the_end_of_the_shift_are_marked_and_keep_their_turn()
    {
        var round = Round([(10, 0, 600), (20, 0, 600), (30, 0, 600), (25, 0, 600)], shiftEnd: 70);
        var day = Day.Of(round, 0, 1, 2, 3).Send(Tick(0, 25));

        Assert.Equal("1@35 !2@45 !3@50 back 75", day.Describe());
        Assert.All(day.Progress.Dropped, stop => Assert.Equal("no way back before the shift ends", stop.Reason));
    }

    [Fact]
    public void A_replan_saves_a_stop_by_moving_it_alone_and_falls_with_its_report()
    {
        // Without the stop at -5, the order 1, 2, 3 and its reverse are equally good.
        var round = Round([(10, 0, 600), (20, 0, 600), (30, 0, 600), (25, 0, 600), (-5, 0, 70)]);
        var day = Day.Of(round, 0, 1, 2, 3, 4).Send(Tick(0, 10));
        var before = day.State;
        Assert.False(day.Replan());

        day.Send(Late(0, 50, madeAt: 11, id: "delay"));
        Assert.Equal("1@60 2@70 3@75 !4@105 back 110", day.Describe());
        Assert.Equal("closed before its turn comes", day.Progress.Dropped[0].Reason);
        Assert.True(day.Replan());
        Assert.Equal("4@65 1@90 2@100 3@105 back 130", day.Describe());

        Assert.Equal(before, day.Send(Undo("delay")).State);
    }

    [Theory]
    [InlineData(30, false)]
    [InlineData(31, true)]
    public void The_order_changes_only_for_a_real_gain(int zigzagStart, bool changes)
    {
        // The order goes out to the zigzag's start, back to 30, and on to 50.
        var day = Day.Of(OpenAllDay(5, 10, zigzagStart, 30, 50), 0, 1, 2, 3, 4).Send(Tick(0, 5));
        var before = day.Progress.Return;

        Assert.Equal(changes, day.Replan());
        Assert.Equal(changes ? before - Gain.LeastSeconds : before, day.Progress.Return);
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(3, true)]
    public void Another_next_stop_needs_a_larger_gain(int detour, bool changes)
    {
        var round = OpenAllDay(10, 10 - detour, 50);
        var start = Position.After(null, round) with { Place = round.Jobs[0].Place };

        var backFirst = new Forecast(round, start, [1, 2]);
        var onFirst = new Forecast(round, start, [2, 1]);

        Assert.Equal(120 * detour, backFirst.Return - onFirst.Return);
        Assert.Equal(changes, Gain.IsReal(backFirst, onFirst));
    }

    [Fact]
    public void With_the_same_return_less_driving_is_a_gain()
    {
        var day = Day.Of(Round([(5, 0, 600), (40, 0, 600), (10, 0, 600), (50, 300, 600)]), 0, 1, 2, 3).Send(Tick(0, 5));

        Assert.True(day.Replan());

        Assert.Equal(At(350), day.Progress.Return);
        Assert.Equal(100 - 5, (day.Progress.Return - At(5) - day.Progress.Visits.Sum(visit => visit.Waiting)) / 60);
    }

    [Fact]
    public void A_round_that_would_wait_says_how_late_it_can_start()
    {
        var day = Day.Of(Round([(10, 360, 420)]), 0);

        Assert.Equal(At(350), day.Progress.LatestStart);
    }

    [Fact]
    public void The_latest_start_that_a_solution_states_is_not_worked_out_again()
    {
        var day = Day.Of(Round([(10, 360, 420)]), 0);

        day.Best = new(day.Best.VehicleId, day.Best.Steps, day.Best.Unassigned) { LatestDeparture = At(123) };

        Assert.Equal(At(123), day.Progress.LatestStart);
    }
}
