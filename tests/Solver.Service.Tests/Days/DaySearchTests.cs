using Microsoft.EntityFrameworkCore;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Api.Days;
using Solver.Cli.Service;
using Solver.Days.Editing;
using Solver.Days.Standings;
using static System.Net.HttpStatusCode;

namespace Solver.Service.Tests.Days;

/// <summary>The workers' search for a day's plan, before the dispatch.</summary>
public sealed class DaySearchTests
{
    [Fact]
    public async Task A_search_bars_edits_outlives_a_restart_and_leaves_no_job_behind()
    {
        await using var depot = await new Depot().StartAsync();
        await depot.MakeAsync(Depot.Town(30, 2));

        await depot.BeginOptimisingAsync("10m");
        await ApiClient.RefusedAsync(
            depot.PostAsync("/edits", new EditRequest(1, new DispatchVans())), Conflict, "being optimised");
        Assert.Equal(0, (await depot.Api.GetAsync<JobPage>("/api/jobs")).Total);
        await depot.StartAsync();
        await depot.WaitForPlanAsync();
        var board = await depot.StopOptimisingAsync();

        Assert.Null(board.OptimisingFor);
        Assert.Contains(board.Orders, order => order.State == OrderState.Planned);
        Assert.Equal(0, await depot.Service.Store.ReadAsync(db => db.Jobs.CountAsync(Cancellation), Cancellation));
    }

    [Fact]
    public async Task A_search_that_has_ended_unseen_does_not_hold_up_a_carry_over()
    {
        await using var depot = await new Depot().StartAsync();
        await depot.MakeAsync(Depot.Town(5, 1) with { Orders = [] });
        var empty = Guid.Parse(depot.Day[^36..]);
        await depot.MakeAsync(Depot.Town(5, 1));
        var version = (await depot.BeginOptimisingAsync("10m")).PlanVersion;
        await depot.WaitForPlanAsync();
        var job = await depot.Service.Store.ReadAsync(db => db.Jobs.SingleAsync(), Cancellation);
        await depot.Api.CancelAsync(job.Id);

        // The search's plan is taken over by this request, which makes it the next version.
        var carried = await depot.PostAsync("/carry-over", new CarryOverRequest(version + 1, empty));

        Assert.Equal(empty, (await ApiClient.ReadAsync<DayReference>(carried)).Id);
    }

    [Fact]
    public async Task A_search_whose_time_is_too_short_for_any_plan_goes_on()
    {
        await using var depot = await new Depot { Limits = new() { FirstSolutionGrace = Wait.Patience } }.StartAsync();
        await depot.MakeAsync(Depot.Town(30, 2));
        await OutlastSearchAsync(depot);

        var reopened = await depot.BoardAsync();
        Assert.Null(reopened.OptimisingFailure);
        await depot.WaitForPlanAsync();
        var board = await depot.StopOptimisingAsync();

        Assert.Equal((null, null), (board.OptimisingFor, board.OptimisingFailure));
        Assert.Contains(board.Orders, order => order.State == OrderState.Planned);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_search_without_workers_says_that_it_found_no_plan_when_it_ends_or_is_stopped(bool isStopped)
    {
        var limits = new Limits { FirstSolutionGrace = isStopped ? Wait.Patience : TimeSpan.FromMilliseconds(1) };
        await using var depot = await new Depot { Role = ServiceRole.Api, Limits = limits }.StartAsync();
        await depot.MakeAsync(Depot.Town(5, 1));
        await OutlastSearchAsync(depot);

        var board = isStopped
            ? await depot.StopOptimisingAsync()
            : await Wait.ForAsync(depot.BoardAsync, latest => latest.OptimisingFor is null);

        Assert.Equal((null, "day.noPlanFound"), (board.OptimisingFor, board.OptimisingFailure?.Code));
        Assert.Equal(0, await depot.Service.Store.ReadAsync(db => db.Jobs.CountAsync(Cancellation), Cancellation));
    }

    /// <summary>Lets a search run out of time while nobody reads the board.</summary>
    private static async Task OutlastSearchAsync(Depot depot)
    {
        await depot.BeginOptimisingAsync("1ms");
        await Wait.UntilAsync(() => depot.Service.Store.ReadAsync(
            db => db.Jobs.AnyAsync(job => job.EndedAt != null, Cancellation), Cancellation));
    }
}
