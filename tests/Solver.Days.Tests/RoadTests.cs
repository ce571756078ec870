using static Solver.Days.Log.VanReportKind;

namespace Solver.Days.Tests;

/// <summary>After the dispatch. Van A has the orders 1 to 3, and van B has order 4.</summary>
public sealed class RoadTests
{
    private readonly Day _day = new Day(Delivery(10), Delivery(20, closes: 10 * Hour), Delivery(30), Delivery(-5))
        .Give(1, 1, 2, 3).Give(2, 4).Dispatch();

    [Fact]
    public void Reports_that_are_taken_back_still_count_towards_a_vans_limit()
    {
        string? DelayAndUndo()
        {
            var delay = new Log.VanReport(Guid.NewGuid(), Delayed) { Minutes = 5 };
            return _day.Report(1, delay) ?? _day.Report(1, new(Guid.NewGuid(), Undo) { Of = delay.Id });
        }

        var refusal = Enumerable.Range(0, 300).Select(_ => DelayAndUndo()).FirstOrDefault(why => why is not null);

        Assert.Contains("more reports than a day can need", refusal);
    }

    [Fact]
    public void Goods_go_to_another_van_only_by_a_stop_at_which_it_fetches_them()
    {
        _day.Tell(1, Clock(8, 15), Done, DropOff(1));
        Assert.Contains("are aboard A", _day.Refusal(new MoveOrder(3, 2)));
        Assert.Contains("are aboard A", _day.Refusal(new MoveOrder(3, null)));

        _day.Edit(new HandOver(3, HandoverPlace.Van));
        _day.Give(2, 3);

        Assert.Equal([Fetch(3), DropOff(3)], _day.Route(2).Where(stop => stop.Order == 3));
        Assert.Equal(At(10), _day.Phone(2).Open.Single(stop => stop.Key == Fetch(3)).Site!.Location);
        _day.Tell(2, Clock(9, 0), Done, Fetch(3));
        Assert.Equal(2, _day.Order(3).Carrier);
    }

    [Fact]
    public void An_urgent_order_is_offered_to_each_van_and_one_that_has_left_goes_back_for_it()
    {
        _day.Tell(1, Clock(8, 0), Left);
        _day.Edit(new AddOrders([Delivery(-6)]));

        var offers = VanOffer.For(_day.Outlook, 5);
        _day.Edit(new MoveOrder(5, 1));

        Assert.Equal([(2, false), (1, true)], offers.Select(offer => (offer.Van, offer.MustFetch)));
        Assert.Equal([7 * Minute, 22 * Minute], offers.Select(offer => offer.Effect.Seconds));
        Assert.Equal([DropOff(1), DropOff(2), DropOff(3), Fetch(5), DropOff(5)], _day.Route(1));
    }

    [Fact]
    public void A_sick_drivers_orders_are_shared_out_and_what_is_done_stays_done()
    {
        _day.Tell(1, Clock(8, 15), Done, DropOff(1));
        _day.Tell(2, Clock(8, 16), Left);

        _day.Edit(new TakeVanOut(1, HandoverPlace.Van));
        _day.Replan();

        Assert.Equal((OrderState.Done, 1), (_day.Order(1).State, _day.Order(1).Van));
        Assert.Empty(_day.Route(1));
        Assert.Equal(DropOff(4), _day.Route(2)[0]);
        Assert.Equal([Fetch(2), Fetch(3)], _day.Route(2).Skip(1).Take(2).OrderBy(stop => stop.Order));
        Assert.Equal(5, _day.Route(2).Count);
    }

    [Fact]
    public void A_van_that_left_without_a_signal_keeps_what_it_loaded_and_the_other_driver_is_told()
    {
        _day.Tell(2, Clock(7, 30), Seen);
        _day.Give(2, 3).Give(1, 4);
        _day.Tell(2, Clock(7, 40), Seen);

        Assert.Null(_day.Report(1, new(Guid.NewGuid(), Left) { Loaded = [1, 2, 3] }));

        Assert.Equal([DropOff(1), DropOff(2), DropOff(3)], _day.Route(1));
        Assert.Equal("A does not have its goods aboard", _day.Order(4).Reason!.Text);
        Assert.Equal(["D30"], _day.Phone(2).Changes!.Removed);
    }

    [Fact]
    public void A_late_report_wins_over_a_cancellation_but_not_over_another_report()
    {
        _day.Edit(new RemoveOrder(1));
        _day.Give(2, 3);
        _day.Tell(2, Clock(9, 0), Done, DropOff(3));

        _day.Tell(1, Clock(9, 1), Done, DropOff(1));

        Assert.Equal(OrderState.Done, _day.Order(1).State);
        Assert.Contains("reported already", _day.Report(1, new(Guid.NewGuid(), Done) { Stop = DropOff(3) }));
        Assert.Contains("never had", _day.Report(1, new(Guid.NewGuid(), Done) { Stop = DropOff(4) }));
        Assert.Contains("never had", _day.Report(1, new(Guid.NewGuid(), Done) { Stop = Pickup(2) }));
        Assert.StartsWith("reason:", _day.Report(1, new(Guid.NewGuid(), Failed) { Stop = DropOff(2) }));
    }

    [Fact]
    public void An_undone_stop_is_the_next_again_even_after_an_edit()
    {
        var left = _day.Tell(1, Clock(8, 0), Left);
        var tick = _day.Tell(1, Clock(8, 15), Done, DropOff(1));
        _day.Edit(new MoveOrder(3, 1, Position: 0));
        Assert.Contains("undone first", _day.Report(1, new(Guid.NewGuid(), Undo) { Of = left }));

        _day.Report(2, new(Guid.NewGuid(), Undo) { Of = tick });
        Assert.Equal(OrderState.Done, _day.Order(1).State);
        _day.Report(1, new(Guid.NewGuid(), Undo) { Of = tick });

        Assert.Equal([DropOff(1), DropOff(3), DropOff(2)], _day.Route(1));
    }

    [Fact]
    public void The_board_puts_first_what_has_failed_is_silent_or_no_longer_fits()
    {
        _day.Tell(1, Clock(8, 15), Failed, DropOff(1));
        _day.Tell(2, Clock(10, 20), Left);
        _day.Time = Clock(10, 25);

        Finding[] expected =
        [
            new(FindingKind.Failed, 1, 1),
            new(FindingKind.Silent, 1, Amount: 115 * Minute),
            new(FindingKind.MissesWindow, 1, 2, 20 * Minute),
            new(FindingKind.Behind, 2, Amount: 140 * Minute),
        ];
        Assert.Equal(expected, _day.Board.Attention);
    }

    [Fact]
    public void A_van_that_is_given_its_first_stop_late_in_the_day_is_not_silent()
    {
        _day.Give(1, 4);
        _day.Time = Clock(13, 0);

        _day.Give(2, 4);

        Assert.DoesNotContain(_day.Board.Attention, finding => finding.Van == 2);
        Assert.Equal(Clock(13, 5), _day.Phone(2).Open[0].Begins);
    }

    [Fact]
    public void A_change_is_unseen_until_the_driver_confirms_that_very_version()
    {
        Assert.Equal(Awareness.NotOpened, _day.Board.Vans[0].Awareness);
        _day.Tell(1, Clock(7, 10), Seen);
        _day.Edit(new RemoveOrder(1));
        var shown = _day.Phone(1);
        _day.Edit(new ChangeOrder(_day.Order(2).Order with { Priority = 1 }));

        _day.Report(1, new(Guid.NewGuid(), Seen) { Version = shown.Version });

        Assert.Equal(["D10"], shown.Changes!.Removed);
        Assert.True(shown.Changes.HasNewNextStop);
        Assert.Equal(["D20"], _day.Phone(1).Changes!.Edited);
        Assert.Equal(Awareness.ChangeUnseen, _day.Board.Vans[0].Awareness);
        _day.Tell(1, Clock(7, 20), Seen);
        Assert.Equal(Awareness.UpToDate, _day.Board.Vans[0].Awareness);
    }

    [Fact]
    public void Goods_that_no_longer_fit_stay_on_their_van_and_its_driver_is_not_turned_round()
    {
        _day.Tell(1, Clock(10, 30), Left);

        _day.Replan();

        Assert.Equal(DropOff(1), _day.Route(1)[0]);
        Assert.Equal([1, 2, 3], _day.Route(1).Select(stop => stop.Order).Where(order => order < 4).Order());
    }

    [Fact]
    public void A_failed_order_can_be_tried_again_or_carried_over_but_not_both()
    {
        _day.Tell(1, Clock(8, 15), Failed, DropOff(1));
        _day.Tell(1, Clock(8, 30), Failed, DropOff(2));

        _day.Edit(new RetryOrder(1));
        var carried = CarryOver.OrdersOf(_day.State, _day.State.Plan);
        _day.Append(CarryOver.GiveUp(_day.Outlook, new(2030, 5, 7), Guid.NewGuid()));

        Assert.Equal([DropOff(3), DropOff(1)], _day.Route(1));
        Assert.Equal(["D20"], carried.Select(order => order.Number));
        Assert.Contains("carried over to 2030-05-07", _day.Refusal(new RetryOrder(2)));
        Assert.Equal(Tracking.Postponed, CustomerView.Of(_day.Outlook, 2).State);
    }

    [Fact]
    public void Undoing_an_order_that_a_driver_may_have_acted_on_cancels_it()
    {
        _day.Edit(new AddOrders([Delivery(40)]));
        _day.Give(1, 5);

        _day.Edit(new UndoEdit());
        _day.Edit(new UndoEdit());

        Assert.Equal(OrderState.Cancelled, _day.Order(5).State);
        _day.Tell(1, Clock(9, 0), Done, DropOff(5));
        Assert.Equal(OrderState.Done, _day.Order(5).State);
    }

    [Fact]
    public void A_customer_sees_the_expected_time_follow_a_delay()
    {
        _day.Tell(1, Clock(8, 0), Left);
        Assert.Equal((Tracking.Next, Clock(8, 10)), StateOf(1));

        _day.Report(1, new(Guid.NewGuid(), Delayed) { Minutes = 30 });

        Assert.Equal((Tracking.OnTheWay, Clock(8, 55)), StateOf(2));
        Assert.Equal((Tracking.Scheduled, Clock(8, 5)), StateOf(4));
        (Tracking, long?) StateOf(int order) =>
            CustomerView.Of(_day.Outlook, order) is var view ? (view.State, view.Time) : default;
    }

    /// <summary>The file is a stored format. Lines may be added to its end, but none may change.</summary>
    [Fact]
    public void A_stored_log_with_every_kind_of_event_reads_as_it_was_written()
    {
        var lines = File.ReadAllLines(Path.Join(AppContext.BaseDirectory, "stored-log.jsonl"));
        var log = Array.ConvertAll(lines, DayEvent.Parse);

        var standing = Standing.Of(DayState.Of(log));

        Assert.Equal(lines, log.Select(each => each.ToJson()));
        Assert.Equal(4, log.DistinctBy(each => each.GetType()).Count());
        Assert.Equal(
            [OrderState.Done, OrderState.Failed, OrderState.Planned, OrderState.Cancelled],
            standing.Orders.Values.Select(order => order.State));
        Assert.Equal([Fetch(3), DropOff(3)], standing.Vans[2].Open);
    }

    private static int Clock(int hour, int minute) => (hour * Hour) + (minute * Minute);
}
