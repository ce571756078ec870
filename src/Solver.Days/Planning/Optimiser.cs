using Solver.Core.Fleets;
using Solver.Core.Fleets.Replanning;
using Solver.Core.Messages;
using Solver.Core.Routing;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Planning;

/// <summary>States all that is open in a day, and not locked, as a fleet for the engine to improve.</summary>
/// <remarks>
/// A van that is on its way to a stop is taken to have made it, so no driver is turned round. A van whose locked stops
/// break a rule even on their own is left out, with all its orders: the dispatcher wants it so.
/// </remarks>
public sealed class Optimiser
{
    /// <summary>A van that is planned on the day itself has this many seconds to be loaded.</summary>
    private const int LoadingSeconds = 600;

    private readonly Outlook _outlook;
    private readonly HashSet<StopKey> _committed = [];

    /// <summary>The day once the committed stops are done.</summary>
    private readonly Standing _standing;
    private readonly List<(VanStanding Van, VanRest Remainder)> _vans;
    private readonly List<Errand> _errands;

    /// <exception cref="DayException">There is nothing to improve.</exception>
    public Optimiser(Outlook outlook)
    {
        _outlook = outlook;
        var inService = outlook.Standing.Vans.Values.Where(van => !van.Entry.IsOutOfService).ToList();
        var driving = inService.FindAll(van => van is { HasLeft: true, Open: [_, ..] });
        _committed.UnionWith(driving.Select(van => van.Open[0]));
        _standing = new(outlook.Plan, [.. outlook.State.Facts, .. driving.Select(NextStopDone)]);
        _vans = [.. inService.Select(van => (_standing.Vans[van.Id], RestOf(van))).Where(CanKeepLocks)];
        DayRules.Demand(_vans.Count > 0, () => new("day.noVanToPlan", "no van is free to be planned"));

        var planned = _vans.SelectMany(each => each.Van.Open.GroupBy(stop => stop.Order), (each, stops) =>
            ErrandOf(_standing.Orders[stops.Key], [.. stops], each.Van.Van));
        var unplanned = _standing.Orders.Values
            .Where(order => order is { IsOpen: true, State: OrderState.Unplanned, Carrier: null });
        var depotVan = _vans.Select(each => each.Van.Van).GroupBy(van => van.Start.Location)
            .MaxBy(alike => alike.Count())!.First();
        var anyHasLeft = _vans.Exists(each => each.Van.HasLeft);
        _errands = [.. planned, .. unplanned.Select(order => ErrandOf(order, order.StopsNeeded(anyHasLeft), depotVan))];
        DayRules.Demand(_errands.Count > 0, () => new("day.nothingToPlan", "no order is left to be planned"));
    }

    /// <summary>About how many places the fleet has.</summary>
    public int Places => _errands.Sum(errand => errand.Stops.Count) + (2 * _vans.Count);

    /// <summary>The fleet for a job, before the dispatch. It holds nothing personal.</summary>
    /// <exception cref="DayException">The engine does not take it.</exception>
    public Fleet ForWorkers()
    {
        VanRest WithSteps(VanStanding van, VanRest rest) => rest with
        {
            Steps =
                [.. van.Open.Zip(FleetMaker.TasksOf(van.Open), (stop, task) => new PlannedTask(task, IsLocked(stop)))],
        };
        return Make(
            new(_outlook.Plan.Terms, _outlook.Legs), _vans.ConvertAll(each => WithSteps(each.Van, each.Remainder)));
    }

    /// <summary>Searches on this thread, and changes little. Goods stay with the van that has them aboard.</summary>
    /// <exception cref="DayException">The engine does not take it.</exception>
    public Proposal Replan(TimeSpan time, CancellationToken cancellation) =>
        ProposalOf(FleetReplanner.Plan(ForReplanning(), time, threads: 1, cancellation));

    /// <summary>Likewise, within a limit of work, so that the same day always gives the same proposal.</summary>
    /// <exception cref="DayException">The engine does not take it.</exception>
    public Proposal ReplanOnEffort(int effort, CancellationToken cancellation) =>
        ProposalOf(FleetReplanner.PlanOnEffort(ForReplanning(), effort, cancellation));

    private static FleetRoute RouteOf(VanStanding van, VanRest rest)
    {
        var tasks = FleetMaker.TasksOf(van.Open).Select(task => new FleetStep(task.Type, rest.FreeAt) { Id = task.Id });
        return new((ulong)van.Id, [new(StepType.Start, rest.FreeAt), .. tasks, new(StepType.End, rest.FreeAt)]);
    }

    private static Errand ErrandOf(OrderStanding order, StopKey[] stops, Van van) =>
        new(order.Order, [.. stops.Select(stop => (stop, order.StopOf(stop.Kind, van)))])
        {
            OnlyVan = order.Carrier ?? (order.Entry.IsLocked && order.Van is { } own ? own : order.Order.PinnedTo),
            OnlyFrom = order.IsAtDepot && stops[0].Kind == StopKind.Fetch ? van.Start : null,
        };

    private DayUnderWay ForReplanning()
    {
        var maker = new FleetMaker(_outlook.Plan.Terms, _outlook.Legs) { CountsOrders = true };
        var fleet = Make(maker, _vans.ConvertAll(each => each.Remainder));
        var plan = new FleetSolution(_vans.ConvertAll(each => RouteOf(each.Van, each.Remainder)), []);
        return new(fleet, plan, Now: _vans.Min(each => each.Remainder.FreeAt))
        {
            Progress = _vans.ConvertAll(each => ProgressOf(each.Van, each.Remainder)),
            ChangeCost = fleet.Vehicles.Max(vehicle => vehicle.Costs.PerHour) * Proposal.SecondsWorthAChange / 3600,
        };
    }

    private Proposal ProposalOf(FleetSolution rest) => Proposal.Of(rest) with { Committed = _committed };

    private Fleet Make(FleetMaker maker, List<VanRest> vans)
    {
        try
        {
            return maker.Make(vans, _errands);
        }
        catch (ArgumentException refusal)
        {
            throw new DayException(new Message("day.noFleet", $"the day cannot be planned: {Message.Of(refusal)}"));
        }
    }

    private VehicleProgress ProgressOf(VanStanding van, VanRest rest)
    {
        var tasks = van.Open.Zip(FleetMaker.TasksOf(van.Open), (stop, task) => (Stop: stop, Task: task)).ToList();
        bool IsAboard(StopKey stop) => _standing.Orders[stop.Order].Carrier == van.Id;
        return new((ulong)van.Id)
        {
            LeftAt = van.HasLeft ? rest.FreeAt : null,
            FreeAt = rest.FreeAt,
            Loaded = [.. tasks.Where(each => IsAboard(each.Stop)).Select(each => each.Task)],
            Locked = [.. tasks.Where(each => IsLocked(each.Stop)).Select(each => each.Task)],
        };
    }

    private bool IsLocked(StopKey stop) => _outlook.Plan.Orders[stop.Order].IsLocked;

    private Fact NextStopDone(VanStanding van)
    {
        var report = new VanReport(Guid.Empty, VanReportKind.Done) { At = _outlook.At, Stop = van.Open[0] };
        return new(_outlook.State.Version + 1, van.Id, report, Site: null);
    }

    private VanRest RestOf(VanStanding van)
    {
        var rest = _outlook.RestOf(van);
        if (!van.HasLeft)
        {
            return rest.NotBefore(_outlook.Now > 0 ? _outlook.Now + LoadingSeconds : 0);
        }

        if (_outlook.ForecastOf(van.Id) is not { Stops: [var next, ..] } forecast)
        {
            return rest;
        }

        var afterNext = rest with
        {
            From = next.Stop.Location,
            Break = forecast.Break?.AfterStops == 0 ? null : rest.Break,
            Ballast = _standing.Vans[van.Id].Ballast,
            StopsMade = _standing.Vans[van.Id].StopsMade,
        };
        return afterNext.NotBefore(next.Departure);
    }

    private bool CanKeepLocks((VanStanding Van, VanRest Remainder) each)
    {
        var (van, rest) = each;
        List<StopKey> locked = [.. van.Open.Where(IsLocked)];
        if (locked is [])
        {
            return true;
        }

        var errands = _outlook.ErrandsOf(locked, van.Van);
        return errands.TrueForAll(errand => van.Van.HasSkillsFor(errand.Order))
            && _outlook.TimerFor(rest, errands).CostOf(FleetMaker.TasksOf(locked)) is not null;
    }
}
