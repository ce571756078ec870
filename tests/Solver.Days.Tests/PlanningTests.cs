using Solver.Core.Batches;
using Solver.Core.Fleets;
using Solver.Days.Examples;
using Solver.Days.Planning;

namespace Solver.Days.Tests;

/// <summary>The search, and the best place for one order.</summary>
public sealed class PlanningTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_board_finds_no_broken_rule_in_what_the_engine_plans_and_each_other_order_has_a_reason(int seed)
    {
        var day = Town(seed);

        OptimiseAsWorkersDo(day);

        Assert.Empty(day.Board.Attention);
        var unplanned = day.Board.Orders.Where(order => order.State == OrderState.Unplanned).ToList();
        Assert.Equal(
            ["unassigned.tooLarge", "unassigned.noSkills"], unplanned.TakeLast(2).Select(order => order.Reason?.Code));
        Assert.All(unplanned, order => Assert.NotNull(order.Reason));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_offer_is_as_cheap_as_the_best_of_all_positions_that_break_nothing(int seed)
    {
        var random = new Random(seed);
        Order OrderOf(int number) =>
            Delivery(random.Next(-40, 40), random.Next(3) == 0 ? random.Next(9, 13) * Hour : null)
                with
            { Number = $"{number}" };
        var day = new Day([.. Enumerable.Range(1, 9).Select(OrderOf)]);
        foreach (var order in day.State.Plan.Orders.Keys)
        {
            Effect EffectAt(int position) =>
                Effect.Of(day.Outlook, Editor.Apply(day.Outlook, new MoveOrder(order, 1, position), default));
            var legal = Enumerable.Range(0, day.Route(1).Count + 1).Select(EffectAt)
                .Where(effect => effect.Breaks is []).ToList();

            var offer = VanOffer.For(day.Outlook, order).Single(each => each.Van == 1).Effect;

            Assert.Equal(legal is [], offer.Breaks is not []);
            if (legal is not [])
            {
                Assert.Equal(legal.Min(effect => effect.Seconds), offer.Seconds);
                Assert.Equal(offer.Seconds, day.Edit(new MoveOrder(order, 1)).Seconds);
            }
        }
    }

    [Theory]
    [InlineData(Goal.LeastCost, 1)]
    [InlineData(Goal.EarliestReturn, 2)]
    public void The_goal_decides_how_many_vans_leave(Goal goal, int vans)
    {
        var priced = VanCalled("A") with { Prices = new(Fixed: 50, PerHour: 20) };
        var day = new Day(new NewDay(
            Day.Terms with { Goal = goal }, [priced, priced with { Name = "B" }], [Delivery(30), Delivery(-30)]));

        OptimiseAsWorkersDo(day);

        Assert.Equal(vans, day.Board.Vans.Count(van => van.Open.Count > 0));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Locks_and_pins_hold_and_a_van_whose_locks_break_a_rule_is_left_alone(bool isDispatched)
    {
        Order[] orders =
        [
            Delivery(30), Delivery(10), Delivery(20),
            Delivery(11) with { PinnedTo = 2 }, Delivery(50, 8 * Hour), Delivery(12),
        ];
        var day = new Day(new NewDay(Day.Terms, [VanCalled("A"), VanCalled("B"), VanCalled("C")], orders))
            .Give(1, 1, 2, 3).Give(3, 5, 6);
        day.Edit(new LockOrders([1, 2, 3, 5], IsLocked: true));

        if (isDispatched)
        {
            day.Dispatch().Replan();
        }
        else
        {
            OptimiseAsWorkersDo(day);
        }

        Assert.Equal([DropOff(1), DropOff(2), DropOff(3)], day.Route(1));
        Assert.Equal([DropOff(4)], day.Route(2));
        Assert.Equal([DropOff(5), DropOff(6)], day.Route(3));
    }

    [Fact]
    public void After_the_dispatch_a_route_is_not_reordered_for_a_small_gain()
    {
        var day = new Day(Delivery(11), Delivery(10), Delivery(12)).Give(1, 1, 2, 3).Dispatch();

        day.Replan(effort: 2000);

        Assert.Equal([DropOff(1), DropOff(2), DropOff(3)], day.Route(1));
    }

    [Fact]
    public void A_jobs_fleet_holds_nothing_personal()
    {
        var fleet = new Optimiser(Town(seed: 1).Outlook).ForWorkers();
        var visits = fleet.Jobs.Select(job => job.Visit).Concat(fleet.Shipments.Select(shipment => shipment.Delivery));

        Assert.All(visits, visit => Assert.Equal(
            (null, Contact.None, null), (visit.Description, visit.Contact, visit.Place.Location)));
        Assert.All(
            fleet.Vehicles, vehicle => Assert.Equal((null, Contact.None), (vehicle.Description, vehicle.Contact)));
    }

    private static Day Town(int seed) => new(new ExampleTown(seed).MakeDay(orders: 70, vans: 3, Day.Terms.Date, "UTC"));

    private static void OptimiseAsWorkersDo(Day day)
    {
        var fleet = new Optimiser(day.Outlook).ForWorkers();
        FleetSolution? found = null;
        var input = new ProblemInput("day", 0, _ => fleet, best => found = (FleetSolution)best.Solution);
        Batch.Of([input], new BatchOptions { Effort = 20, Threads = 1 }).Run();
        day.Append(Editor.Adopt(day.Outlook, Proposal.Of(found!), Guid.NewGuid()));
    }
}
