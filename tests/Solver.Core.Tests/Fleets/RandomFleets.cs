using Solver.Core.Fleets;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Core.Running;

namespace Solver.Core.Tests.Fleets;

/// <summary>Fleets for a brute force, in which each key of the format is on or off by chance.</summary>
internal sealed class RandomFleets
{
    private const string OtherProfile = "bike";
    private const string HeavyType = "heavy";

    private readonly Dice _dice;
    private readonly int _places;
    private readonly int _dimensions;

    /// <summary>Which keys this fleet may use. Most are off, so that each also occurs nearly alone.</summary>
    private readonly Dictionary<string, bool> _switches = [];

    private readonly int _percentOn;

    private RandomFleets(int seed)
    {
        _dice = new((ulong)seed);
        _places = _dice.Roll(2, 7);
        _dimensions = _dice.Roll(0, 2);
        _percentOn = _dice.Pick(15, 35, 60);
    }

    /// <summary>
    /// 1 to 3 vehicles and 1 to 5 tasks. Every window and period opens within 100 s, though a shift may have no end.
    /// </summary>
    public static Fleet Tiny(int seed) => new RandomFleets(seed).Fleet();

    private Fleet Fleet()
    {
        var tasks = _dice.Roll(1, 5);
        var shipments = Many(IsOn("shipments") ? _dice.Roll(Math.Min(1, tasks / 2), tasks / 2) : 0, Shipment);
        var jobs = Many(tasks - (2 * shipments.Length), Job);
        TravelTable[] tables = [Table(TravelProfile.DefaultName), Table(OtherProfile)];
        var vehicles = Many(_dice.Roll(1, 3), id => Vehicle(id, Uses("profile") ? tables[1] : tables[0]));
        TravelTable[] used = [.. tables.Where(table => vehicles.Any(vehicle => vehicle.Profile == table.Name))];
        return new(vehicles, jobs, shipments, used, _dice.Chance(30) ? Objective.Return : Objective.Cost);
    }

    private Vehicle Vehicle(ulong id, TravelTable table)
    {
        Place? start = Uses("open start") ? null : Depot();
        Place? end = start is not null && Uses("open end") ? null : Depot();
        var opening = Uses("shift start") ? _dice.Roll(1, 20) : 0;
        var shift = new TimeWindow(opening, Uses("shift end") ? _dice.Roll(45, 100) : long.MaxValue);
        return new(id, start, end)
        {
            Profile = table.Name,
            Shift = shift,
            Capacity = Amount(3, 9),
            Skills = Skills(70),
            Type = Uses("type") ? HeavyType : null,
            Costs = Costs(table),
            Breaks = Uses("breaks") ? Breaks(shift) : [],
            SpeedFactor = Uses("speed_factor") ? _dice.Pick(0.6, 0.8, 1.3, 2) : 1,
            MaxTasks = Uses("max_tasks") ? _dice.Roll(1, 3) : null,
            MaxTravelTime = Uses("max_travel_time") ? _dice.Roll(10, 40) : null,
            MaxDistance = table.Metres is not null && Uses("max_distance") ? _dice.Roll(1000, 4000) : null,
            MaxDuration = Uses("max_duration") ? _dice.Roll(20, 60) : null,
        };
    }

    /// <summary>VROOM refuses prices for travel beside a matrix of costs.</summary>
    private VehicleCosts Costs(TravelTable table) => new()
    {
        Fixed = Uses("fixed") ? _dice.Roll(1, 40) : 0,
        PerHour = table.Costs is null && Uses("per_hour") ? _dice.Pick(0, 1000, 5000, 9000) : 3600,
        PerKm = table is { Costs: null, Metres: not null } && Uses("per_km") ? _dice.Roll(1, 20) : 0,
        PerTaskHour = Uses("per_task_hour") ? _dice.Pick(1500, 3600, 8000) : 0,
        PerWaitHour = Uses("per_wait_hour") ? _dice.Pick(1500, 3600, 8000) : 0,
    };

    /// <summary>They open inside the shift, one after the other.</summary>
    private DriverBreak[] Breaks(TimeWindow shift) => Many(_dice.Pick(1, 1, 2), id => new DriverBreak(id)
    {
        Service = _dice.Roll(0, 8),
        Windows = _dice.Chance(80) ? Windows((int)shift.Start + (12 * ((int)id - 1)), 12) : [],
        MaxLoad = _dimensions > 0 && Uses("max_load") ? Amount(0, 5) : null,
    });

    private FleetJob Job(ulong id) => new(Visit(id))
    {
        Delivery = _dice.Chance(75) ? Amount(0, 4) : [],
        Pickup = Uses("pickup") ? Amount(0, 4) : [],
        Skills = Skills(30),
        Priority = Priority(),
    };

    /// <summary>Its ids are also those of jobs, since only the type tells tasks apart.</summary>
    private Shipment Shipment(ulong id) =>
        new(Visit(id), Visit(id)) { Amount = Amount(0, 5), Skills = Skills(30), Priority = Priority() };

    private Visit Visit(ulong id) => new(id, new(_dice.Roll(0, _places - 1)))
    {
        Setup = Uses("setup") ? _dice.Roll(1, 6) : 0,
        Service = Uses("service") ? _dice.Roll(1, 8) : 0,
        SetupPerType = ByType(),
        ServicePerType = ByType(),
        Windows = Uses("time_windows") || Uses("more time_windows") ? Windows(0, 50) : [],
    };

    private Dictionary<string, long> ByType() => Uses("type") ? new() { [HeavyType] = _dice.Roll(0, 9) } : [];

    private TimeWindow[] Windows(int earliest, int spread)
    {
        var opening = earliest + _dice.Roll(0, spread);
        var first = new TimeWindow(opening, opening + _dice.Roll(0, 25));
        var reopening = first.End + _dice.Roll(2, 20);
        return Uses("several windows") ? [first, new(reopening, reopening + _dice.Roll(0, 15))] : [first];
    }

    private TravelTable Table(string name)
    {
        var periods = IsOn("traffic") ? _dice.Roll(2, 4) : 1;
        var hasFactors = periods > 1 && _dice.Chance(40);
        var layers = hasFactors ? 1 : periods;
        var start = 0L;
        var starts = Many(periods, _ => periods == 1 ? 0 : start += _dice.Roll(1, 24));
        var legs = Enumerable.Range(0, _places * _places).ToList();
        bool Stays(int leg) => leg / _places == leg % _places;
        int[] Lengths(int most) => [.. legs.Select(leg => Stays(leg) ? 0 : _dice.Roll(0, most))];
        int[] Seconds(int leg) => !Stays(leg) && IsOn("no way") && _dice.Chance(20)
            ? Many(layers, _ => TrafficPeriod.NoWay)
            : Many(layers, _ => Stays(leg) ? 0 : _dice.Roll(0, 15));

        return new(name, _places, starts, [.. legs.SelectMany(Seconds)])
        {
            SpeedFactors = hasFactors ? Many(periods, _ => _dice.Pick(0.4, 0.7, 1, 1.5)) : null,
            Metres = IsOn("distances") || IsOn("per_km") ? Lengths(1500) : null,
            Costs = Uses("costs") ? Lengths(30) : null,
        };
    }

    private Place Depot() => new(Uses("depots") ? _dice.Roll(0, _places - 1) : 0);

    private long[] Amount(int least, int most) => Many(_dimensions, _ => (long)_dice.Roll(least, most));

    private uint[] Skills(int percent) => [.. new uint[] { 1, 2 }.Where(_ => IsOn("skills") && _dice.Chance(percent))];

    private int Priority() => Uses("priority") ? _dice.Pick(1, 2, 100) : 0;

    /// <summary>Whether one vehicle or task uses a key.</summary>
    private bool Uses(string key) => IsOn(key) && _dice.Chance(65);

    private bool IsOn(string key)
    {
        _switches.TryAdd(key, _dice.Chance(_percentOn));
        return _switches[key];
    }

    /// <summary>Things with the ids from 1 on.</summary>
    private static T[] Many<T>(int count, Func<ulong, T> make) =>
        [.. Enumerable.Range(1, count).Select(id => make((ulong)id))];
}
