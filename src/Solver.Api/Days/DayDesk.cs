using Solver.Core.Messages;
using Solver.Days.Editing;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Timing;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Days;

/// <summary>An edit was made on a plan that has since changed, or that workers are changing.</summary>
internal sealed class StalePlanException : Exception
{
    public StalePlanException(Message why)
        : base(why.Text)
    {
        why.AttachTo(this);
    }
}

/// <summary>Changes days. Each change is decided on the latest state, and again if another got in first.</summary>
internal sealed class DayDesk(DayStore days)
{
    /// <summary>This process's writers of one day take turns, so that they seldom have to decide twice.</summary>
    private readonly SemaphoreSlim[] _turns = [.. Enumerable.Range(0, 64).Select(_ => new SemaphoreSlim(1))];

    /// <exception cref="StalePlanException">
    /// The plan is not the one that the dispatcher saw, or is being optimised.
    /// </exception>
    public static void DemandCurrent(DayState state, int planVersion)
    {
        if (state.PlanVersion != planVersion)
        {
            throw new StalePlanException(
                new Message(
                    "day.stale", "The plan has changed meanwhile, so nothing was done. Look at it again, and retry."));
        }

        DemandIdle(state);
    }

    /// <summary>
    /// The decision to make one event, on the plan that the dispatcher saw, unless the day has it already.
    /// </summary>
    public static DayEvent[] Once(Outlook day, Guid eventId, int planVersion, Func<DayEvent> make)
    {
        if (day.State.Has(eventId))
        {
            return [];
        }

        DemandCurrent(day.State, planVersion);
        return [make()];
    }

    /// <summary>Appends the events that a decision gives, and returns the day after them.</summary>
    /// <param name="id">The day.</param>
    /// <param name="decide">
    /// May run several times. It must give nothing if its events are in the day already, since a commit's reply can be
    /// lost.
    /// </param>
    /// <param name="cancellation">Gives up.</param>
    public async Task<Outlook> ChangeAsync(
        Guid id, Func<Outlook, IReadOnlyList<DayEvent>> decide, CancellationToken cancellation)
    {
        var turn = _turns[(uint)id.GetHashCode() % _turns.Length];
        await turn.WaitAsync(cancellation);
        try
        {
            while (true)
            {
                var day = await days.GetAsync(id, cancellation);
                var events = decide(day);
                if (events is [] || await days.AppendAsync([DayStore.AppendOf(id, day.State, events)], cancellation))
                {
                    return events.Aggregate(day, (earlier, next) => earlier.After(next));
                }
            }
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Carries a day's failed and unplanned orders into another, in one transaction.</summary>
    /// <returns>The other day's id.</returns>
    public async Task<Guid> CarryOverAsync(Guid id, CarryOverRequest request, CancellationToken cancellation)
    {
        var change = Guid.NewGuid();
        var targetId = request.Into ?? Guid.NewGuid();
        DayRules.Demand(
            targetId != id, () => new("day.carryIntoItself", "orders can be carried only into another day"));
        while (await days.GetAsync(id, cancellation) is var source && !source.State.Has(change))
        {
            DemandCurrent(source.State, request.PlanVersion);
            var taking = request.Into is null
                ? await BeginNextDayAsync(source, targetId, cancellation)
                : await TakeAsync(source, targetId, change, cancellation);
            var givingUp = CarryOver.GiveUp(source, taking.Summary.Date, change);
            await days.AppendAsync([DayStore.AppendOf(id, source.State, [givingUp]), taking], cancellation);
        }

        return targetId;
    }

    private static void DemandIdle(DayState state)
    {
        if (state.Optimising is not null)
        {
            throw new StalePlanException(
                new Message("day.busy", "The day is being optimised. Wait for that, or stop it."));
        }
    }

    private Task<DayAppend> BeginNextDayAsync(Outlook source, Guid id, CancellationToken cancellation)
    {
        var plan = source.Plan;
        var terms = plan.Terms with { Date = plan.Terms.Date.AddDays(1) };
        var next =
            new NewDay(terms, [.. plan.Vans.Values.Select(entry => entry.Van)], CarryOver.OrdersOf(source.State, plan));
        return days.BeginAsync(id, next, cancellation);
    }

    private async Task<DayAppend> TakeAsync(Outlook source, Guid id, Guid change, CancellationToken cancellation)
    {
        var orders = CarryOver.OrdersOf(source.State, (await days.GetAsync(id, cancellation)).Plan);
        await days.CoverAsync(id, [.. new AddOrders(orders).Places()], cancellation);
        var target = await days.GetAsync(id, cancellation);
        DemandIdle(target.State);
        return DayStore.AppendOf(id, target.State, [CarryOver.Take(target, orders, source.Plan.Terms.Date, change)]);
    }
}
