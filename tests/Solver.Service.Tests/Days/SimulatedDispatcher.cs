using System.Net;
using Solver.Api.Days;
using Solver.Days.Editing;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Views;

namespace Solver.Service.Tests.Days;

/// <summary>
/// Makes most kinds of edit at random, whether or not they make sense, and at times on an old board.
/// </summary>
internal sealed class SimulatedDispatcher(Depot depot, Random random)
{
    private int _urgentOrders;

    /// <summary>The kinds of edit that the server has taken.</summary>
    public HashSet<string> Made { get; } = [];

    public async Task ActAsync(Board board)
    {
        var isStale = random.Next(12) == 0;
        var planVersion = board.PlanVersion - (isStale ? 1 : 0);
        var edit = random.Next(6) == 0 ? null : EditOn(board);
        using var answer = edit is null
            ? await depot.PostAsync("/optimisation", new OptimiseRequest(planVersion, "100ms"))
            : await depot.PostAsync("/edits", new EditRequest(planVersion, edit));

        HttpStatusCode[] allowed = isStale
            ? [HttpStatusCode.Conflict]
            : [HttpStatusCode.OK, HttpStatusCode.UnprocessableEntity];
        Assert.True(
            allowed.Contains(answer.StatusCode), $"{edit}: {await answer.Content.ReadAsStringAsync(Cancellation)}");
        if (answer.IsSuccessStatusCode)
        {
            Made.Add(edit?.GetType().Name ?? "Optimise");
        }
    }

    private Edit EditOn(Board board)
    {
        T AnyOf<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
        Order AnyIn(OrderState state) =>
            AnyOf(board.Orders.Where(order => order.State == state).DefaultIfEmpty(board.Orders[0]).ToList()).Order;
        var van = AnyOf(board.Vans);
        var planned = AnyIn(OrderState.Planned);
        var place = (HandoverPlace)random.Next(2);
        return random.Next(16) switch
        {
            0 or 1 => new AddOrders([Urgent(AnyOf(board.Orders).Order)]),
            2 or 3 or 4 => new MoveOrder(AnyIn(OrderState.Unplanned).Id, van.Van.Id),
            5 => new MoveOrder(planned.Id, van.Van.Id),
            6 or 7 when van.Open is [_, ..] && AnyOf(van.Open).Key is var stop =>
                new MoveOrder(stop.Order, van.Van.Id, random.Next(van.Open.Count), stop.Kind),
            8 => new RemoveOrder(planned.Id),
            9 => new HandOver(planned.Id, place),
            10 => new RetryOrder(AnyIn(OrderState.Failed).Id),
            11 => new LockOrders([planned.Id], IsLocked: random.Next(3) > 0),
            12 => new ChangeOrder(planned with { Priority = random.Next(100) }),
            13 => board.Vans.FirstOrDefault(each => each.State == VanState.OutOfService) is { } idle
                ? new PutVanBack(idle.Van.Id)
                : new TakeVanOut(van.Van.Id, place),
            _ => new UndoEdit(),
        };
    }

    private Order Urgent(Order like)
    {
        var number = $"U-{++_urgentOrders:000}";
        return DaySimulationTests.Marked(like with { Number = number, Skills = [], Load = new(5, 0.1m, 1) });
    }
}
