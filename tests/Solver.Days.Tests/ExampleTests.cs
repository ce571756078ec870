using System.Globalization;
using Solver.Days.Examples;

namespace Solver.Days.Tests;

/// <summary>The made-up day that shows a newcomer the board.</summary>
public sealed class ExampleTests
{
    [Theory]
    [InlineData("2030-05-06T00:00Z")]
    [InlineData("2030-05-06T22:59Z")]
    public void The_example_shows_a_day_under_way_at_any_hour(string moment)
    {
        var board = ExampleAt(moment, isUnderWay: true);

        Assert.Equal((150, 7, 10), (board.Orders.Count, board.Vans.Count, board.Now / Hour));
        Assert.Equal(
            [OrderState.Unplanned, OrderState.Planned, OrderState.Done, OrderState.Failed],
            board.Orders.Select(order => order.State).Distinct().Order());
        Assert.Single(board.Attention, finding => finding.Kind == FindingKind.Failed);
        Assert.Single(board.Attention, finding => finding.Kind == FindingKind.Silent);
    }

    [Fact]
    public void The_example_has_the_same_routes_every_time()
    {
        static IEnumerable<IEnumerable<StopKey>> RoutesAt(string moment) =>
            ExampleAt(moment, isUnderWay: false).Vans.Select(van => van.Open.Select(stop => stop.Key));

        Assert.Equal(RoutesAt("2030-05-06T00:00Z"), RoutesAt("2030-11-20T15:30Z"));
    }

    [Fact]
    public void One_driver_fails_and_one_falls_silent_whatever_the_plan()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var day = new Day(new ExampleTown(seed).MakeDay(orders: 150, vans: 7, Day.Terms.Date, "UTC"));
            day.Replan(effort: seed);
            var dispatched = day.Dispatch().Outlook;
            day.Time = (10 * Hour) + (3 * seed * Minute);

            var reports = new ExampleDrivers(dispatched, day.Time).Reports();

            reports.ForEach(each => Assert.Null(day.Report(each.Van, each.Report)));
            var findings = day.Board.Attention.Select(finding => finding.Kind).ToList();
            Assert.Single(findings, FindingKind.Failed);
            Assert.Single(findings, FindingKind.Silent);
        }
    }

    private static Board ExampleAt(string moment, bool isUnderWay)
    {
        var now = DateTimeOffset.Parse(moment, CultureInfo.InvariantCulture);
        var log = ExampleDay.Make(now, isUnderWay, inChinese: false, TestContext.Current.CancellationToken);
        var state = DayState.Of(log);
        return Board.Of(new(state, new Travel.EstimatedLegs(state.Plan.Terms.Speed), now));
    }
}
