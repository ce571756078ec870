using Solver.Core.Fleets;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Days.Model;
using Solver.Days.Travel;

namespace Solver.Days.Timing;

/// <summary>States vans and errands as a fleet, which the engine can time and search.</summary>
internal sealed class FleetMaker(DayTerms terms, ILegs legs)
{
    /// <summary>A fleet's prices are whole, so it counts in thousandths of the currency.</summary>
    public const int CostUnitsPerCoin = 1000;

    /// <summary>The seconds that it takes to fetch goods, however many orders are fetched together.</summary>
    private const int FetchSeconds = 300;

    private const int StopKinds = 3;
    private const long NoLimit = 1_000_000_000_000_000;

    private readonly Dictionary<Coordinates, int> _places = [];
    private readonly Dictionary<string, uint> _skills = new(Names.Comparer);

    /// <summary>
    /// Whether the fleet is for people to read. It then has names, contacts and coordinates, and its tasks have their
    /// orders' ids. Otherwise it has nothing personal, and each task's id tells its stop.
    /// </summary>
    public bool IsForReaders { get; init; }

    /// <summary>Whether every order weighs something, by which the engine knows that it must be loaded.</summary>
    public bool CountsOrders { get; init; }

    /// <summary>What a task is in a fleet of the same errands.</summary>
    public static TaskKey TaskOf(StopKey stop, bool isPaired) => new(
        !isPaired ? StepType.Job : stop.Kind == StopKind.DropOff ? StepType.Delivery : StepType.Pickup,
        (ulong)((stop.Order * StopKinds) + (int)stop.Kind));

    public static List<TaskKey> TasksOf(IReadOnlyList<StopKey> route)
    {
        var stopsOfOrder = route.CountBy(stop => stop.Order).ToDictionary();
        return [.. route.Select(stop => TaskOf(stop, stopsOfOrder[stop.Order] > 1))];
    }

    public static StopKey StopOf(ulong taskId) => new((int)(taskId / StopKinds), (StopKind)(taskId % StopKinds));

    public static bool IsTask(FleetStep step) => step.Type is StepType.Job or StepType.Pickup or StepType.Delivery;

    /// <summary>Makes the fleet. A maker makes only one.</summary>
    /// <exception cref="ArgumentException">It is too large, or its locked steps do not fit.</exception>
    public Fleet Make(IReadOnlyList<VanRest> vans, IReadOnlyList<Errand> errands)
    {
        var dimensions = DimensionsOf(vans);
        var hasPrices = vans.Any(rest => rest.Van.Prices != Prices.None);
        var vehicles = vans.Select(rest => VehicleOf(rest, dimensions, hasPrices)).ToList();
        var jobs = new List<FleetJob>();
        var shipments = new List<Shipment>();
        foreach (var errand in errands)
        {
            var order = errand.Order;
            long[] amount = [.. dimensions.Select(dimension => dimension.Of(order.Load))];
            var skills = SkillsOf(order.Skills, errand.OnlyVan, errand.OnlyFrom);
            var visits = errand.Stops.Select(stop => VisitOf(order, stop.Key, stop.Stop)).ToList();
            if (visits is [var first, var second])
            {
                shipments.Add(new(first, second) { Amount = amount, Skills = skills, Priority = order.Priority });
                continue;
            }

            var job = new FleetJob(visits[0]) { Skills = skills, Priority = order.Priority };
            var isDropOff = errand.Stops[0].Key.Kind == StopKind.DropOff;
            jobs.Add(isDropOff ? job with { Delivery = amount } : job with { Pickup = amount });
        }

        var objective = terms.Goal == Goal.LeastCost ? Objective.Cost : Objective.Return;
        return new(vehicles, jobs, shipments, [Profile()], objective);
    }

    /// <summary>A van without a price for its time still has a small one, or any order of its stops would do.</summary>
    private static VehicleCosts CostsOf(Prices prices, bool hasPrices)
    {
        static long Units(decimal price) => (long)Math.Round(price * CostUnitsPerCoin);
        var perHour = hasPrices ? Math.Max(Units(prices.PerHour), 60) : 3600;
        return new()
        {
            Fixed = Units(prices.Fixed),
            PerHour = perHour,
            PerTaskHour = perHour,
            PerWaitHour = perHour,
            PerKm = Units(prices.PerKm),
        };
    }

    /// <summary>Only those that some van limits, since the search pays for each.</summary>
    private List<Dimension> DimensionsOf(IReadOnlyList<VanRest> vans)
    {
        Dimension[] all =
        [
            new(load => load.Weight, capacity => capacity.Weight, Scale: 1000),
            new(load => load.Volume, capacity => capacity.Volume, Scale: 1_000_000),
            new(load => load.Pieces, capacity => capacity.Pieces, Scale: 1),
        ];
        Dimension[] count = CountsOrders ? [new(_ => 1, _ => null, Scale: 1)] : [];
        return [.. all.Where(each => vans.Any(rest => each.Limit(rest.Van.Capacity) is not null)), .. count];
    }

    private Vehicle VehicleOf(VanRest rest, List<Dimension> dimensions, bool hasPrices)
    {
        var van = rest.Van;
        var costs = CostsOf(van.Prices, hasPrices);
        var end = van.Home() is { } home ? PlaceOf(home.Location) : (Place?)null;
        return new((ulong)van.Id, PlaceOf(rest.From), end)
        {
            Shift = new(rest.FreeAt, Math.Max(rest.FreeAt, rest.ShiftEnd)),
            Capacity = [.. dimensions.Select(dimension => dimension.RoomIn(van.Capacity, rest.Ballast))],
            Skills = SkillsOf(van.Skills, van.Id, van.Start),
            Costs = rest.HasLeft ? costs with { Fixed = 0 } : costs,
            Breaks = rest.Break is var (seconds, window) ? [new(1) { Service = seconds, Windows = [window] }] : [],
            MaxTasks = van.MostStops is { } most ? Math.Max(0, most - rest.StopsMade) : null,
            Steps = rest.Steps,
            Description = IsForReaders ? van.Name : null,
            Contact = IsForReaders ? new(van.Start.Address, van.Phone) : Contact.None,
        };
    }

    private Visit VisitOf(Order order, StopKey key, OrderStop stop)
    {
        var id = IsForReaders ? (ulong)order.Id : TaskOf(key, isPaired: false).Id;
        var description = order.Number == stop.Name ? stop.Name : $"{order.Number} {stop.Name}";
        return new(id, PlaceOf(stop.Location))
        {
            Setup = key.Kind == StopKind.Fetch ? FetchSeconds : 0,
            Service = stop.Service,
            Windows = stop.Windows,
            Description = IsForReaders ? description[..Math.Min(description.Length, DayRules.LongestText)] : null,
            Contact = IsForReaders ? new(stop.Address, stop.Phone, stop.Note) : Contact.None,
        };
    }

    /// <summary>
    /// Being one van, and having one start, are skills too. Their marks keep them apart from a user's.
    /// </summary>
    private uint[] SkillsOf(IEnumerable<string> named, int? van, Site? start)
    {
        string?[] madeUp = [van is null ? null : $"van {van}", start is null ? null : $"start {start.Location}"];
        var names = named.Select(name => $"skill {name}").Concat(madeUp.OfType<string>());
        uint IdOf(string name) => _skills.TryGetValue(name, out var id) ? id : _skills[name] = (uint)_skills.Count;
        return [.. names.Select(IdOf)];
    }

    private Place PlaceOf(Coordinates location)
    {
        _places.TryAdd(location, _places.Count);
        return new(_places[location], IsForReaders ? location : null);
    }

    private TravelProfile Profile()
    {
        Coordinates[] places = [.. _places.OrderBy(place => place.Value).Select(place => place.Key)];
        var seconds = new int[places.Length, places.Length];
        var metres = new int[places.Length, places.Length];
        for (var from = 0; from < places.Length; from++)
        {
            for (var to = 0; to < places.Length; to++)
            {
                (seconds[from, to], metres[from, to]) = legs.Between(places[from], places[to]);
            }
        }

        var hasTraffic = terms.Traffic.Any(slowdown => slowdown.Factor != 1);
        return new(TravelProfile.DefaultName, [new(0, seconds)])
        {
            Distances = metres,
            Traffic = hasTraffic
                ? [.. terms.Traffic.Select(each => new TrafficFactor(each.From, 1 / each.Factor))]
                : [],
        };
    }

    /// <summary>One dimension of the loads, in whole units. Rounding never lets more aboard than fits.</summary>
    private sealed record Dimension(Func<Load, decimal> Amount, Func<Capacity, decimal?> Limit, int Scale)
    {
        public long Of(Load load) => (long)Math.Ceiling(Amount(load) * Scale);

        public long RoomIn(Capacity capacity, Load ballast) =>
            Limit(capacity) is { } limit ? Math.Max(0, (long)(limit * Scale) - Of(ballast)) : NoLimit;
    }
}
