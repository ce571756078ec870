using Solver.Core.Rounds;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Planning;

/// <summary>Finds the best place for one order in one van's route, whose other stops keep their order.</summary>
internal sealed class Insertion
{
    /// <summary>A shipment in a long route has many thousand places. Those with the least detours are tried.</summary>
    private const int MostTrials = 2000;

    private readonly Outlook _outlook;
    private readonly VanStanding _van;
    private readonly OrderStanding _order;
    private readonly StopKey[] _added;

    /// <summary>The van's start or present place, its stops, and its end, which is null if it is open.</summary>
    private readonly List<Coordinates?> _places;

    public Insertion(Outlook outlook, VanStanding van, OrderStanding order)
    {
        _outlook = outlook;
        _van = van with { Open = [.. van.Open.Where(stop => stop.Order != order.Id)] };
        _order = order;
        _added = order.StopsNeeded(van.HasLeft);
        _places = [van.Site.Location, .. _van.Open.Select(LocationOf), van.Van.Home()?.Location];
    }

    /// <summary>
    /// The van's open stops with the order's: at the least cost among the places that break no further rule, or else
    /// with the least detour.
    /// </summary>
    /// <param name="wanted">A stop of the order, and how many of the other orders' stops must come before it.</param>
    public List<StopKey> Best((StopKind Kind, int Gap)? wanted = null)
    {
        var places = Places(wanted).OrderBy(DetourOf).Take(MostTrials).Select(RouteWith).ToList();
        if (places is [var only])
        {
            return only;
        }

        var (rest, errands) = Tolerated();
        var timer = _outlook.TimerFor(rest, [.. errands, .. _outlook.ErrandsOf(_added, _van.Van)]);
        var tasks = places[0].Zip(FleetMaker.TasksOf(places[0])).ToDictionary();
        return places.MinBy(route => timer.CostOf(route.ConvertAll(stop => tasks[stop])) ?? long.MaxValue)!;
    }

    /// <summary>Each is the gap of the order's first stop, and that of its last.</summary>
    private IEnumerable<(int First, int Last)> Places((StopKind Kind, int Gap)? wanted)
    {
        // A driver who is on the way to a stop is not turned round, unless the dispatcher says so.
        var earliest = Math.Min(_van.HasLeft ? Math.Min(1, _van.Open.Count) : 0, wanted?.Gap ?? int.MaxValue);
        return
            from first in Enumerable.Range(earliest, _van.Open.Count + 1 - earliest)
            from last in Enumerable.Range(first, _added.Length == 1 ? 1 : _van.Open.Count + 1 - first)
            where wanted is not var (kind, gap) || (kind == _added[0].Kind ? first : last) == gap
            select (first, last);
    }

    private List<StopKey> RouteWith((int First, int Last) place)
    {
        List<StopKey> route = [.. _van.Open];
        route.InsertRange(place.Last, _added[1..]);
        route.Insert(place.First, _added[0]);
        return route;
    }

    private long DetourOf((int First, int Last) place) => place.First == place.Last
        ? DetourIn(place.First, _added)
        : DetourIn(place.First, _added[..1]) + DetourIn(place.Last, _added[1..]);

    private long DetourIn(int gap, StopKey[] stops)
    {
        Coordinates?[] way = [_places[gap], .. stops.Select(LocationOf), _places[gap + 1]];
        return way.Zip(way.Skip(1), SecondsBetween).Sum() - SecondsBetween(way[0], way[^1]);
    }

    private long SecondsBetween(Coordinates? origin, Coordinates? destination) =>
        origin is { } from && destination is { } to && _outlook.Legs.Between(from, to) is var leg
            ? leg.HasWay ? leg.Seconds : int.MaxValue
            : 0;

    private Coordinates? LocationOf(StopKey stop) =>
        (stop.Order == _order.Id ? _order : _outlook.Standing.Orders[stop.Order]).StopOf(stop.Kind, _van.Van).Location;

    /// <summary>The van's day, in which all that is late already may stay as late as it is.</summary>
    private (VanRest Remainder, List<Errand> Errands) Tolerated()
    {
        var forecast = _outlook.ForecastOf(_van);
        var lateStops = forecast.Stops.Where(stop => Breaches.Lateness(stop) > 0).ToDictionary(stop => stop.Key);
        (StopKey, OrderStop) Eased((StopKey Key, OrderStop Stop) own) => lateStops.TryGetValue(own.Key, out var late)
            ? (own.Key, own.Stop with { Windows = [new(0, late.Begins)] })
            : own;
        var errands = _outlook.ErrandsOf(_van.Open, _van.Van)
            .ConvertAll(errand => errand with { Stops = [.. errand.Stops.Select(Eased)] });
        var rest = _outlook.RestOf(_van);
        return (rest with { ShiftEnd = Math.Max(rest.ShiftEnd, forecast.Returns ?? 0) }, errands);
    }
}
