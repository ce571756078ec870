using System.Globalization;

namespace Solver.Days.Tests;

/// <summary>Before the vans leave.</summary>
public sealed class EditTests
{
    [Fact]
    public void A_route_has_its_times_its_distance_its_load_and_its_cost()
    {
        var van = VanCalled("A") with { Prices = new(Fixed: 20, PerHour: 30, PerKm: 0.5m) };
        var day = new Day(new NewDay(Day.Terms, [van], [Delivery(10), Shipment(20, 15)])).Give(1, 1, 2);

        var (_, _, _, _, open, toLoad, trip) = day.Board.Vans[0];

        Assert.Equal([DropOff(1), Pickup(2), DropOff(2)], open.Select(stop => stop.Key));
        Assert.Equal([10, 25, 35], open.Select(stop => (stop.Begins - (8 * Hour)) / Minute));
        Assert.Equal([1], toLoad);
        Assert.Equal(new Trip(8 * Hour, (8 * Hour) + (55 * Minute), null, 40_000, new(10, 0, 1), 67.5m), trip);
    }

    [Fact]
    public void An_edit_says_what_it_costs_and_what_it_breaks_and_is_made_all_the_same()
    {
        var small = VanCalled("A") with { Capacity = new(Weight: 15), MostStops = 1, Shift = new(8 * Hour, 9 * Hour) };
        var far = Delivery(30, closes: (8 * Hour) + (31 * Minute)) with { Skills = ["chilled"], PinnedTo = 2 };
        var day = new Day(new NewDay(Day.Terms, [small, VanCalled("B")], [Delivery(10), far])).Give(1, 1);

        var effect = day.Edit(new MoveOrder(2, Van: 1, Position: 1));

        Assert.Equal((45 * Minute, 40_000), (effect.Seconds, effect.Metres));
        Finding[] broken =
        [
            new(FindingKind.MissesWindow, 1, 2, 4 * Minute),
            new(FindingKind.LacksSkill, 1, 2),
            new(FindingKind.PinnedElsewhere, 1, 2),
            new(FindingKind.Overweight, 1, Amount: 5),
            new(FindingKind.Overtime, 1, Amount: 10 * Minute),
            new(FindingKind.TooManyStops, 1, Amount: 1),
        ];
        Assert.Equal(broken, effect.Breaks);
        Assert.Equal(broken.Length, day.Edit(new UndoEdit()).Mends);
    }

    [Fact]
    public void Undo_takes_edits_back_one_by_one_and_no_id_is_given_twice()
    {
        var day = new Day(Delivery(10)).Give(1, 1);
        day.Edit(new AddOrders([Delivery(20)]));
        day.Edit(new RemoveVan(1));

        day.Edit(new UndoEdit());
        day.Edit(new UndoEdit());
        day.Edit(new AddOrders([Delivery(30)]));

        Assert.Equal([DropOff(1)], day.Route(1));
        Assert.Equal([1, 3], day.State.Plan.Orders.Keys);
        Assert.Equal("there is nothing to undo", day.Dispatch().Refusal(new UndoEdit()));
    }

    [Fact]
    public void What_cannot_be_is_refused_with_its_cause()
    {
        var day = new Day(Delivery(10), Shipment(20, 30)).Give(1, 1, 2);
        day.Edit(new LockOrders([1], IsLocked: true));
        var nowhere = Delivery(5) with { DropOff = Door(5) with { Location = default } };

        Assert.Contains("is locked", day.Refusal(new MoveOrder(1, 2)));
        Assert.Contains("before its drop-off", day.Refusal(new MoveOrder(2, 1, Position: 0)));
        Assert.Equal("position: is 4, but must be 0 to 0", day.Refusal(new MoveOrder(2, 2, Position: 4)));
        Assert.Contains("already has an order d10", day.Refusal(new AddOrders([Delivery(5) with { Number = "d10" }])));
        Assert.StartsWith("order D5: dropOff.location: needs", day.Refusal(new AddOrders([nowhere])));
        Assert.Contains("no van with the id 9", day.Refusal(new MoveOrder(2, 9)));
        Assert.StartsWith("position:", day.Refusal(new MoveOrder(2, 1, day.Route(1).Count, StopKind.Fetch)));
        Assert.Contains("is not a time zone", day.Refusal(new SetTerms(Day.Terms with { TimeZone = "../x" })));
    }

    [Fact]
    public void A_driver_who_is_back_before_the_break_is_due_takes_none()
    {
        var van = VanCalled("A") with { Break = new(30 * Minute, new(9 * Hour, 10 * Hour)) };
        var day = new Day(new NewDay(Day.Terms, [van], [Delivery(10), Delivery(100)])).Give(1, 1);
        Assert.Null(day.Board.Vans[0].Trip.Break);

        day.Give(1, 2);

        Assert.InRange(day.Board.Vans[0].Trip.Break!.Time.Start, 9 * Hour, 10 * Hour);
        Assert.Equal(240 * Minute, day.Outlook.ForecastOf(1).Seconds);
    }

    [Theory]
    [InlineData("2030-03-31T07:00Z", 9)]
    [InlineData("2030-03-30T23:30Z", 0.5)]
    public void A_days_times_are_those_on_the_wall_when_the_clocks_change(string moment, double hour)
    {
        var clock = new DayClock(Day.Terms with { Date = new(2030, 3, 31) });
        var at = DateTimeOffset.Parse(moment, CultureInfo.InvariantCulture);

        Assert.Equal(hour * Hour, clock.SecondsAt(at));
        Assert.Equal(at, clock.MomentAt((long)(hour * Hour)));
    }

    [Fact]
    public void An_old_name_of_a_time_zone_is_known() => Assert.True(DayClock.KnowsZone("Asia/Calcutta"));
}
