using Solver.Core.Rounds;
using static Solver.Dispatch.Tests.Street;

namespace Solver.Dispatch.Tests;

public sealed class ReportTests
{
    private static readonly Round Three = OpenAllDay(10, 20, 30);
    private static readonly CityDispatch InCity = new();

    private readonly Day _day = Day.Of(Three, 0, 1, 2);

    [Fact]
    public void A_report_that_is_sent_again_adds_nothing_and_rewinds_nothing()
    {
        _day.Send(Tick(0, 12)).Send(Tick(1, 25)).Send(Tick(0, 12), Tick(0, 12));

        Assert.Equal("2@35 back 65", _day.Describe());
        Assert.Equal(2, _day.Events.OfType<ReportEvent>().Count());
    }

    [Fact]
    public void An_old_offline_tick_counts_but_leaves_a_newer_delay_in_force()
    {
        _day.Send(Late(1, 90, madeAt: 30)).Send(Tick(0, 12));

        Assert.Equal("1@90 2@100 back 130", _day.Describe());
    }

    [Fact]
    public void A_tick_made_after_a_delay_overrides_it_even_if_the_delay_ran_into_the_evening()
    {
        _day.Send(Late(null, 770, madeAt: 5)).Send(Tick(0, 60));

        Assert.Equal("1@70 2@80 back 110", _day.Describe());
    }

    [Fact]
    public void Undo_neither_drives_the_last_leg_again_nor_cancels_a_delay()
    {
        var before = _day.Send(Tick(0, 10), Late(0, 40, madeAt: 11)).State;

        _day.Send(Tick(1, 50, "by-mistake")).Send(Undo("by-mistake"));
        Assert.Equal(before, _day.State);

        _day.Send(Tick(1, 51)).Send(new Report(ReportKind.Reopened, At(55), 1));
        Assert.Equal(before, _day.State);
        Assert.Equal("1@50 2@60 back 90", _day.Describe());
    }

    [Fact]
    public void A_round_keeps_its_order_while_a_tick_stands_and_follows_the_best_solution_otherwise()
    {
        _day.Send(Tick(0, 720, "the-evening-before"));
        _day.Best = Day.Solution(Three, 2, 1, 0);
        Assert.Equal([1, 2], _day.Progress.Dropped.Select(stop => stop.Stop));

        _day.Send(Undo("the-evening-before"));
        Assert.Equal("2@30 1@40 0@50 back 60", _day.Describe());
        Assert.Null(_day.Progress.Departure);

        Assert.Equal("1@45 0@55 back 65", _day.Send(Tick(2, 35)).Describe());
    }

    [Fact]
    public void Starting_over_erases_nothing_and_can_be_undone()
    {
        var before = _day.Send(Tick(0, 12, "a"), Late(0, 300, id: "b")).State;

        _day.Send(new Report(ReportKind.Restarted, At(20)) { Id = "restart" });
        Assert.Equal("0@10 1@20 2@30 back 60", _day.Describe());
        Assert.Equal([false, false, true], _day.Events.OfType<ReportEvent>().Select(_day.Log.Stands));

        Assert.Equal(before, _day.Send(Undo("restart")).State);
    }

    [Fact]
    public void A_restart_that_waited_offline_spares_the_ticks_made_since()
    {
        _day.Send(Tick(0, 12), Tick(1, 40)).Send(new Report(ReportKind.Restarted, At(20)));

        Assert.Equal([1], _day.Progress.Ticks.Select(tick => tick.Stop));
    }

    [Fact]
    public void A_stop_that_was_never_planned_can_be_ticked_and_stays_out_after_the_undo()
    {
        var day = Day.Of(Three, 0, 1).Send(Tick(0, 10), Tick(2, 30, "extra"));
        Assert.Empty(day.Progress.Unassigned);

        Assert.Equal([new(2, null)], day.Send(Undo("extra")).Progress.Unassigned);
    }

    [Fact]
    public void Another_report_under_a_known_id_is_refused_with_all_beside_it()
    {
        _day.Send(Tick(0, 12, "a"));

        var refusal = Assert.Throws<BadReportException>(() => _day.Send(Tick(2, 30), Tick(1, 20, "a")));

        Assert.Equal("The id 'a' belongs to another report.", refusal.Message);
        Assert.Single(_day.Progress.Ticks);
    }

    [Fact]
    public void A_full_record_still_answers_a_repeat()
    {
        var log = new EventLog(Enumerable.Range(0, ReportIntake.MostEvents)
            .Select(time => new ReportEvent($"r{time}", ReportKind.Late, time, null, time)));

        Assert.Empty(ReportIntake.Accept(log, [new(ReportKind.Late, 7) { Id = "r7" }], InCity));
        Assert.Throws<BadReportException>(() => ReportIntake.Accept(log, [new(ReportKind.Late, 7)], InCity));
    }

    [Fact]
    public void In_a_city_the_start_and_the_return_that_came_last_hold_even_if_they_are_earlier()
    {
        var log = new EventLog([]);
        foreach (var start in new[] { 900, 500 })
        {
            Report[] reports = [new(ReportKind.Starts, start), new(ReportKind.Returns, start + 50)];
            log = log.With(ReportIntake.Accept(log, reports, InCity));
        }

        Assert.True(InCity.ProgressOf(log, best: null) is { Start: 500, Return: 550 });
    }
}
