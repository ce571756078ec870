using Solver.Core.Fleets;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Travel;

namespace Solver.Days.Timing;

/// <summary>A day as it looks at one moment. It times each van when that is first asked for. Not thread-safe.</summary>
/// <param name="state">The day.</param>
/// <param name="legs">They cover all its places.</param>
/// <param name="at">The moment.</param>
public sealed class Outlook(DayState state, ILegs legs, DateTimeOffset at)
{
    private readonly Dictionary<int, VanForecast> _forecasts = [];

    public DayState State => state;

    public DayPlan Plan => state.Plan;

    public ILegs Legs => legs;

    public DateTimeOffset At => at;

    public Standing Standing => Standing.Of(state);

    public DayClock Clock { get; } = new(state.Plan.Terms);

    /// <summary>
    /// Nothing more can happen before this second of the day. A day whose shifts are over before it was dispatched is
    /// planned as if it had not begun.
    /// </summary>
    public long Now => Plan.IsDispatched || Plan.Vans.Values.Any(entry => entry.Van.Shift.End > Clock.SecondsAt(at))
        ? Math.Clamp(Clock.SecondsAt(at), 0, DayClock.End)
        : 0;

    /// <summary>The same moment, after one more event.</summary>
    public Outlook After(DayEvent next)
    {
        var later = state.After(next);
        var terms = later.Plan.Terms;
        return new(later, terms.Profile is null ? new EstimatedLegs(terms.Speed) : legs, at);
    }

    public VanForecast ForecastOf(int van)
    {
        if (!_forecasts.TryGetValue(van, out var forecast))
        {
            forecast = _forecasts[van] = ForecastOf(Standing.Vans[van]);
        }

        return forecast;
    }

    /// <summary>The forecast of a van that may have other open stops than it has in the day.</summary>
    internal VanForecast ForecastOf(VanStanding van)
    {
        var (rest, route, overdue) = Time(van);
        var steps = route?.Steps ?? [];
        var stops = steps.Where(FleetMaker.IsTask).Select(step => TimedStopOf(step, van.Van)).ToList();
        var leaves = van.Left is { } left ? (int)Math.Clamp(Clock.SecondsAt(left.At), 0, DayClock.End) : (int?)null;
        var isOver = van.IsBack || (van.HasLeft && van.Van.EndsAtLastStop);
        var timed = new VanForecast(
            stops,
            Leaves: leaves ?? (int?)route?.Steps[0].Arrival,
            Returns: (int?)(route?.Steps[^1].Arrival ?? (isOver ? Clock.SecondsAt(van.LastPlaced!.At) : null)))
        {
            Break = BreakIn(steps),
            Metres = MetresDriven(van) + (route?.Steps[^1].Distance ?? 0),
            Peak = PeakOf(van),
            Overdue = Plan.IsDispatched ? (int)overdue : 0,
        };
        var busyFor = timed.Returns is null ? Math.Max(0, rest.FreeAt - timed.Leaves ?? 0) : timed.Seconds;
        return timed with
        {
            Cost = timed.Leaves is null ? 0 : van.Van.Prices.Of(busyFor, timed.Metres),
            Breaches = stops.Count == 0 ? [] : [.. Breaches.Of(van, timed, Standing, legs)],
        };
    }

    /// <summary>Where and when a van is free, given that it has not yet done its next stop.</summary>
    internal VanRest RestOf(VanStanding van) => Time(van).Remainder.NotBefore(van.Open.Count == 0 ? Now : 0);

    /// <summary>What a van is to do for the orders of some stops.</summary>
    internal List<Errand> ErrandsOf(IEnumerable<StopKey> stops, Van van) =>
    [
        .. from stop in stops
           group stop by Standing.Orders[stop.Order] into own
           select new Errand(own.Key.Order, [.. own.Select(stop => (stop, own.Key.StopOf(stop.Kind, van)))]),
    ];

    internal RouteTimer TimerFor(VanRest rest, IReadOnlyList<Errand> errands)
    {
        // A fleet has at least one task, though a route need not.
        var filler = new Errand(new(""), [(default, new("", rest.From))]);
        var fleet = new FleetMaker(Plan.Terms, legs).Make([rest], errands.Count > 0 ? errands : [filler]);
        return new(fleet, (ulong)rest.Van.Id);
    }

    private static TimedBreak? BreakIn(IReadOnlyList<FleetStep> steps)
    {
        var before = steps.TakeWhile(step => step.Type != StepType.Break).ToList();
        if (before.Count == steps.Count)
        {
            return null;
        }

        var rest = steps[before.Count];
        var begins = rest.Arrival + rest.Waiting;
        return new(new(begins, begins + rest.Service), before.Count(FleetMaker.IsTask));
    }

    /// <summary>
    /// A van is taken to have driven on since its last report. If its next report should have come by now, all is put
    /// off until that stop ends now. The route is null for a van that has nowhere to go.
    /// </summary>
    private (VanRest Remainder, FleetRoute? Route, long Overdue) Time(VanStanding van)
    {
        var rest = VanRest.Of(van, Clock, state.NewsOf(van.Id).RedirectedAt);
        var drivesHome =
            van is { HasLeft: true, IsBack: false, Entry.IsOutOfService: false, Van.EndsAtLastStop: false };
        if (van.Open.Count == 0 && !drivesHome)
        {
            return (rest, null, 0);
        }

        var errands = ErrandsOf(van.Open, van.Van);
        var tasks = FleetMaker.TasksOf(van.Open);
        FleetRoute RouteFrom(VanRest start)
        {
            // A driver who is back before the break must begin needs none on the road.
            var straight = TimerFor(start with { Break = null }, errands).Time(tasks, prefersEarliest: van.HasLeft);
            var needsBreak = tasks is not [] && straight.Steps[^1].Arrival > start.Break?.Window.End;
            return needsBreak ? TimerFor(start, errands).Time(tasks, prefersEarliest: van.HasLeft) : straight;
        }

        var route = RouteFrom(rest);
        var next = route.Steps.Skip(van.HasLeft ? 1 : 0).First(step => step.Type != StepType.Break);
        var overdue = Now - (next.Arrival + next.Waiting + next.Setup + next.Service);
        if (overdue <= 0)
        {
            return (van.HasLeft ? rest : rest.NotBefore(Now), route, 0);
        }

        // Nothing waits for a van that is only on its way back.
        if (tasks is [])
        {
            return (rest, route, overdue);
        }

        var hadBreak = van.HasLeft && BreakIn(route.Steps)?.AfterStops == 0;
        var drivingAndWork = next.Driving + next.Setup + next.Service;
        var later = (hadBreak ? rest with { Break = null } : rest).NotBefore(Now - drivingAndWork);
        return (later, RouteFrom(later), overdue);
    }

    private TimedStop TimedStopOf(FleetStep step, Van van)
    {
        var key = FleetMaker.StopOf(step.Id!.Value);
        var begins = step.Arrival + step.Waiting;
        var departure = begins + step.Setup + step.Service;
        return new(
            key, Standing.Orders[key.Order].StopOf(key.Kind, van), (int)step.Arrival, (int)begins, (int)departure);
    }

    /// <summary>By the legs between the places that it has reported from.</summary>
    private long MetresDriven(VanStanding van)
    {
        var places = van.Facts.Select(fact => fact.Site?.Location).OfType<Coordinates>().ToList();
        return places.Zip(places.Skip(1), legs.Between).Sum(leg => (long)leg.Metres);
    }

    private Load PeakOf(VanStanding van)
    {
        var load = Load.Sum(van.Aboard.Concat(Standing.ToLoad(van)).Select(order => order.Order));
        var peak = load;
        foreach (var stop in van.Open)
        {
            var goods = Standing.Orders[stop.Order].Order.Load;
            load = stop.Kind == StopKind.DropOff ? load - goods : load + goods;
            peak = Load.Max(peak, load);
        }

        return peak;
    }
}
