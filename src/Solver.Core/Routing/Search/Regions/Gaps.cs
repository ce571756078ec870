using System.Runtime.CompilerServices;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>
/// What a <see cref="GapScan"/> needs to know of every gap of a region, in columns by slot, so that it can judge
/// several gaps of any routes at once.
/// </summary>
internal sealed class Gaps
{
    /// <summary>The room of a slot that has no gap, or whose route can take no further task.</summary>
    private const int NoRoom = -1;

    private readonly RoutingModel _model;
    private readonly Slots _slots;

    /// <summary>By slot: the class of the vehicle whose prices it has.</summary>
    private readonly Column<int> _classes;

    private Weights _weights;
    private bool _needsRarerColumns;

    public Gaps(RoutingModel model, Slots slots)
    {
        _model = model;
        _slots = slots;
        Roads = [.. model.Problem.Tables.Select(table => new GapRoads(table))];
        var width = Slots.WholeVectors(model.StopCount);
        _classes = new(width);
        Vehicle = new(width);
        Position = new(width);
        Next = new(width);
        Table = new(width);
        RoomUpTo = new(width);
        RoomOn = model.Amounts.CanRise ? new(width) : RoomUpTo;
        Earliest = new(width);
        Due = new(width);
        Seconds = new(width);
        Length = new(width);
        Slack = new(width);
        PerSecond = new(width);
        PerLength = new(width);
        PerSlack = new(width);
        Opening = new(width);
    }

    /// <summary>One for each of the problem's tables.</summary>
    public GapRoads[] Roads { get; }

    /// <summary>Whose route the slot is on, or <see cref="TaskTerms.None"/>.</summary>
    public Column<int> Vehicle { get; }

    public Column<int> Position { get; }

    /// <summary>The slot at the gap's other end.</summary>
    public Column<int> Next { get; }

    /// <summary>Which of the <see cref="Roads"/> its vehicle drives on.</summary>
    public Column<int> Table { get; }

    /// <summary>See <see cref="RouteLoads.RoomAt"/>. More than 32 bits hold is cut off.</summary>
    public Column<int> RoomUpTo { get; }

    public Column<int> RoomOn { get; }

    /// <summary>When the gap begins at the earliest.</summary>
    public Column<int> Earliest { get; }

    /// <summary>When it must end at the latest.</summary>
    public Column<int> Due { get; }

    /// <summary>Its driving, at the speed of <see cref="GapRoads.Seconds"/>.</summary>
    public Column<int> Seconds { get; }

    public Column<int> Length { get; }

    /// <summary>
    /// The most seconds of a detour that waiting, or the time before the target for returns, takes up.
    /// </summary>
    public Column<int> Slack { get; }

    /// <summary>The energy of a second of <see cref="Seconds"/>.</summary>
    public Column<float> PerSecond { get; }

    public Column<float> PerLength { get; }

    /// <summary>The energy that each second taken from the <see cref="Slack"/> saves.</summary>
    public Column<float> PerSlack { get; }

    /// <summary>The energy of using the vehicle at all, if its route is empty.</summary>
    public Column<float> Opening { get; }

    /// <summary>Whether any of the region's vehicles <see cref="VehicleTerms.NeedsTimes"/>.</summary>
    public bool HaveTimes { get; private set; }

    /// <summary>Whether waiting or the return has a weight for any of them.</summary>
    public bool HaveSlack { get; private set; }

    public bool HaveSeveralTables { get; private set; }

    /// <summary>The least energy of a second's work.</summary>
    public float PerWork { get; private set; }

    /// <summary>The energy of a second by which a route ends later, unless its slack takes that up.</summary>
    public float PerDelay => (float)_weights.Lateness;

    public static int Cut(long amount) => (int)Math.Min(amount, int.MaxValue);

    /// <summary>Begins with the slots of a new region, none of which has a gap yet.</summary>
    public void Load(VehicleTerms[] vehicles, in Weights weights)
    {
        _weights = weights;
        Array.ForEach(Roads, roads => roads.Load(vehicles, _slots));
        HaveTimes = vehicles.Any(vehicle => vehicle.NeedsTimes);
        HaveSlack = weights.Lateness > 0 || vehicles.Any(vehicle => vehicle.Prices.Waiting > 0);
        HaveSeveralTables = Roads.Count(roads => roads.IsUsed) > 1;
        var hasMixedSpeeds = vehicles.DistinctBy(vehicle => vehicle.Roads.SpeedFactor).Count() > 1;
        var hasLengths = vehicles.Any(vehicle => vehicle.Prices.Lengths is not null);
        _needsRarerColumns = hasLengths || hasMixedSpeeds;
        PerWork = (float)(weights.Price * vehicles.Min(vehicle => vehicle.Prices.Work));
        for (var slot = 0; slot < _slots.Width; slot++)
        {
            Close(slot);
            _classes[slot] = TaskTerms.None;
            Next[slot] = 0;
            Opening[slot] = 0;
        }
    }

    /// <summary>A task has left its route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(int slot)
    {
        Vehicle[slot] = TaskTerms.None;
        RoomUpTo[slot] = NoRoom;
        RoomOn[slot] = NoRoom;
    }

    /// <summary>Takes in what has changed in a route's gaps. It must follow each legal update.</summary>
    public void Publish(Route route)
    {
        var vehicle = route.Vehicle;
        var start = _slots.OfStop[vehicle.Start];
        Opening[start] = route.Count == 0 ? (float)(_weights.Price * vehicle.OpeningPrice) : 0;

        // Under traffic another departure changes every leg, and a break that moves changes earlier times too.
        var mayAllChange = (vehicle.NeedsStretches && vehicle.Roads.HasTraffic) || vehicle.Breaks.Length > 0;
        var first = mayAllChange ? 0 : route.FirstUpdated - 1;
        PublishLegs(route, first);
        PublishRooms(route, first);
        if (vehicle.NeedsTimes)
        {
            PublishTimes(route, first);
        }

        if (_needsRarerColumns)
        {
            PublishRarerColumns(route, first);
        }

        if (HaveSlack)
        {
            var beforeTarget = _weights.Lateness > 0 ? Math.Max(0, _weights.ReturnTarget - route.Return) : 0;
            Spread(route, first, Slack, route.Waiting + beforeTarget);
        }
    }

    private void PublishLegs(Route route, int first)
    {
        var slotOf = _slots.OfStop;
        var stops = route.Stops;
        var driving = route.Driving;
        var count = route.Count;
        var vehicle = route.Vehicle.Index;
        var vehicleClass = _model.Classes[vehicle];
        var slot = slotOf[stops[first]];
        for (var position = first; position <= count; position++)
        {
            if (_classes[slot] != vehicleClass)
            {
                SetPrices(slot, route.Vehicle);
            }

            var next = slotOf[stops[position + 1]];
            Vehicle[slot] = vehicle;
            Position[slot] = position;
            Next[slot] = next;
            Seconds[slot] = driving[position + 1] - driving[position];
            slot = next;
        }
    }

    private void PublishRooms(Route route, int first)
    {
        var isFull = route.Count >= route.Vehicle.MaxTasks;
        if (!_model.Amounts.CanRise)
        {
            Spread(route, first, RoomUpTo, isFull ? NoRoom : Cut(route.Loads.RoomAt(0).UpTo));
            return;
        }

        for (var position = route.Count; position >= 0; position--)
        {
            var slot = _slots.OfStop[route.Stops[position]];
            var (upTo, on) = isFull ? (NoRoom, NoRoom) : route.Loads.RoomAt(position);
            RoomOn[slot] = Cut(on);
            RoomUpTo[slot] = Cut(upTo);
        }
    }

    /// <summary>Gives all gaps of a route one value. Those before the first change may have it already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Spread(Route route, int first, Column<int> column, int value)
    {
        var slotOf = _slots.OfStop;
        var stops = route.Stops;
        var from = column[slotOf[stops[0]]] == value ? first : 0;
        for (var position = route.Count; position >= from; position--)
        {
            column[slotOf[stops[position]]] = value;
        }
    }

    private void PublishTimes(Route route, int first)
    {
        var slotOf = _slots.OfStop;
        var stops = route.Stops;
        var times = route.Times;
        var earliest = times.Earliest;
        var due = times.Due;
        var from = Math.Max(0, Math.Min(first, times.FirstChangedDue - 1));
        for (var position = route.Count; position >= from; position--)
        {
            var slot = slotOf[stops[position]];
            Earliest[slot] = earliest[position];
            Due[slot] = due[position + 1];
        }

        times.FirstChangedDue = route.Count + 1;
    }

    private void PublishRarerColumns(Route route, int first)
    {
        var roads = Roads[Table[_slots.OfStop[route.Vehicle.Start]]];
        var relativeSpeed = route.Vehicle.Roads.SpeedFactor / roads.SpeedFactor;
        for (var position = route.Count; position >= first; position--)
        {
            var slot = _slots.OfStop[route.Stops[position]];
            Length[slot] = (int)(route.Length[position + 1] - route.Length[position]);
            Seconds[slot] = relativeSpeed == 1 ? Seconds[slot] : (int)Math.Ceiling(Seconds[slot] * relativeSpeed);
        }
    }

    /// <summary>Sets what depends on the vehicle's class alone.</summary>
    private void SetPrices(int slot, VehicleTerms vehicle)
    {
        var table = 0;
        while (!ReferenceEquals(Roads[table].Table, vehicle.Roads.Table))
        {
            table++;
        }

        var slowness = Roads[table].SpeedFactor / vehicle.Roads.SpeedFactor;
        _classes[slot] = _model.Classes[vehicle.Index];
        Table[slot] = table;
        Earliest[slot] = 0;
        Due[slot] = Moment.Horizon;
        PerSecond[slot] = (float)(_weights.Price * vehicle.Prices.Driving * slowness);
        PerLength[slot] = (float)(_weights.Price * vehicle.Prices.Length);
        PerSlack[slot] = (float)((_weights.Price * vehicle.Prices.Waiting) + _weights.Lateness);
    }
}
