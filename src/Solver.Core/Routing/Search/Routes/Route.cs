using System.Runtime.CompilerServices;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>
/// One vehicle's stops under search, with running totals and the caches of those constraints that the vehicle has.
/// Position 0 is the start, the tasks follow, and then comes the end.
/// </summary>
/// <remarks>
/// After its stops change, nothing else holds until <see cref="Update"/> has found it legal. Whoever changes them sees
/// to skills, locks and the pairs of shipments. A route without tasks is legal, drives no leg and costs nothing.
/// </remarks>
internal sealed partial class Route
{
    private const int FirstPositions = 32;

    private readonly RoutingModel _model;

    public Route(RoutingModel model, VehicleTerms vehicle)
    {
        _model = model;
        Vehicle = vehicle;
        Loads = new(this, model.Amounts);
        Times = new(this);
        Timetable = new(this, model);
        Stretches = new(this);
        Reserve(FirstPositions);
        Assign([]);
    }

    public VehicleTerms Vehicle { get; }

    public RouteLoads Loads { get; }

    /// <summary>Only if <see cref="VehicleTerms.NeedsTimes"/>.</summary>
    public RouteTimes Times { get; }

    /// <summary>Only if <see cref="VehicleTerms.NeedsTimetable"/>, or after <see cref="Schedule"/>.</summary>
    public Timetable Timetable { get; }

    /// <summary>Only if <see cref="VehicleTerms.NeedsStretches"/>.</summary>
    public RouteStretches Stretches { get; }

    /// <summary>How many tasks it serves.</summary>
    public int Count { get; private set; }

    /// <summary>The stops before this position were as before, at the last update that found it legal.</summary>
    public int FirstUpdated { get; private set; }

    public Column<int> Stops { get; private set; }

    public ReadOnlySpan<int> Tasks => Stops.Slice(1, Count);

    /// <summary>By position: the leg that begins there.</summary>
    public Column<int> Legs { get; private set; }

    /// <summary>By position: the seconds of driving until there. Under traffic they are the timetable's.</summary>
    public Column<int> Driving { get; private set; }

    /// <summary>By position: the seconds of setup and service until it is left.</summary>
    public Column<int> Work { get; private set; }

    /// <summary>By position: the sum of <see cref="Prices.Lengths"/> until there, if there are any.</summary>
    public Column<long> Length { get; private set; }

    /// <summary>By position: the metres until there, if they are limited.</summary>
    public Column<long> Metres { get; private set; }

    public int TotalDriving => Driving[Count + 1];

    public long TotalLength => Length[Count + 1];

    /// <summary>The seconds of setup, service and breaks.</summary>
    public int TotalWork => Count == 0 ? 0 : Work[Count + 1] + Vehicle.BreakSeconds;

    /// <summary>The seconds of waiting, where they matter.</summary>
    public int Waiting => Vehicle.NeedsTimetable ? Duration - TotalDriving - TotalWork : 0;

    /// <summary>The seconds from its departure to its return, where they matter.</summary>
    public int Duration { get; private set; }

    /// <summary>Whether its duration, its return and its price are only estimates.</summary>
    public bool IsEstimated { get; private set; }

    /// <summary>When it is back, where that matters and it has a task; otherwise 0.</summary>
    public int Return { get; private set; }

    /// <summary>Its cost with that of its changes, not rounded.</summary>
    public double Price { get; private set; }

    /// <summary>The same as the rules round it.</summary>
    public long Cost =>
        Count == 0 ? 0 : Vehicle.Prices.Rounded(TotalDriving, TotalLength, TotalWork, Waiting) + CostOfChanges();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WorkAt(int position) => Work[position] - Work[position - 1];

    /// <summary>Works everything out from the stops, and tells whether the route is legal.</summary>
    /// <param name="departure">
    /// If this is given, the route keeps as near to it as it can, which is much quicker than choosing one. Its figures
    /// may then be estimates, until it is updated without.
    /// </param>
    public bool Update(int? departure = null)
    {
        var vehicle = Vehicle;

        // The head and the tail that are unchanged must not overlap.
        var change = _change.And(Count + 1, tail: Count + 2 - Math.Min(_change.First, Count + 1));
        var isLegal = Count <= vehicle.MaxTasks
            && Loads.Update()
            && UpdateLegs(change.First)
            && (!vehicle.NeedsTimes || Times.Update(change))
            && (!vehicle.NeedsTimetable || UpdateTimetable(departure));
        if (isLegal)
        {
            FirstUpdated = change.First;
            _change = new(First: Count + 1, Tail: Count + 1);
            UpdatePrice();
        }

        return isLegal;
    }

    /// <summary>Gives it tasks that it had before, with the departure that was then chosen for them.</summary>
    public void Restore(ReadOnlySpan<int> tasks, int departure)
    {
        Assign(tasks);
        Update(departure);
        if (IsEstimated && Timetable.Departure == departure)
        {
            TakeTimetable();
            UpdatePrice();
        }
    }

    /// <summary>
    /// Gives a legal route with tasks its best timetable. It must be updated before it is searched again.
    /// </summary>
    public void Schedule()
    {
        Times.Update(Change.All);
        Timetable.Choose(isThorough: true);
    }

    public PlannedRoute ToPlanned() => new([.. Tasks], _model.WorthOf(Tasks), Cost, Return);

    private void Reserve(int positions)
    {
        var stops = new Column<int>(positions);
        stops[0] = Vehicle.Start;
        if (Count > 0)
        {
            Stops.Slice(0, Count + 2).CopyTo(stops.Slice(0, Count + 2));
        }

        Stops = stops;
        ForgetCaches();
        Legs = new(positions);
        Work = new(positions);
        Length = new(positions);
        Metres = new(positions);
        Loads.Reserve(positions);
        Times.Reserve(positions);
        Timetable.Reserve(positions);
        Stretches.Reserve(positions);
        Driving = Vehicle.Roads.HasTraffic ? Timetable.Driving : new(positions);
    }

    private bool UpdateLegs(int first)
    {
        var vehicle = Vehicle;
        var roads = vehicle.Roads;
        var terms = vehicle.Stops;
        var stops = Stops;
        var legs = Legs;
        var workTotals = Work;
        var drivingTotals = Driving;
        var end = Count + 1;
        var side = roads.Table.Side;

        // A route without tasks goes nowhere.
        var place = Count == 0 ? Roads.Nowhere : terms[stops[first - 1]].Place;
        long work = workTotals[first - 1];
        for (var position = first; position <= end; position++)
        {
            ref readonly var stop = ref terms[stops[position]];
            legs[position - 1] = Roads.LegBetween(place, stop.Place, side);
            work += stop.WorkAfter(place);
            workTotals[position] = (int)work;
            place = stop.Place;
        }

        var driving = roads.HasTraffic ? 0 : roads.SumSeconds(legs, first, end, drivingTotals);
        if (vehicle.Prices.Lengths is { } lengths)
        {
            SumLegs(lengths, first, Length);
        }

        return driving <= vehicle.MaxDriving
            && vehicle.Shift.Opens + driving + work <= Moment.Horizon
            && (vehicle.Metres is not { } metres || SumLegs(metres, first, Metres) <= vehicle.MaxMetres);
    }

    private long SumLegs(int[] byLeg, int first, Column<long> totals)
    {
        var legs = Legs;
        var total = totals[first - 1];
        for (var position = first; position <= Count + 1; position++)
        {
            var leg = legs[position - 1];
            total += leg == Roads.OpenLeg ? 0 : byLeg[leg];
            totals[position] = total;
        }

        return total;
    }

    private bool UpdateTimetable(int? departure)
    {
        if (Vehicle.LeavesAtOnce)
        {
            Return = Count == 0 ? 0 : Times.EarliestReturn;
            Duration = Count == 0 ? 0 : Return - Vehicle.Shift.Opens;
            return true;
        }

        if (Count == 0)
        {
            Timetable.Clear();
        }
        else if (departure is { } near && TryEstimate(near))
        {
            return true;
        }
        else if (!Timetable.Choose(isThorough: false))
        {
            return false;
        }

        Stretches.Update();
        TakeTimetable();
        return true;
    }

    /// <summary>The stretches tell what the best departure would give.</summary>
    /// <returns>Whether that keeps the limits.</returns>
    private bool TryEstimate(int departure)
    {
        Timetable.Drive(Math.Max(Vehicle.Shift.Opens, Math.Min(departure, Times.LatestDeparture)));
        Stretches.Update();
        Duration = Stretches.Whole.Duration;
        Return = Times.EarliestReturn;
        IsEstimated = !Vehicle.HasPlainTimes;
        return Duration <= Vehicle.MaxDuration && TotalDriving <= Vehicle.MaxDriving;
    }

    private void TakeTimetable()
    {
        Duration = Timetable.Return - Timetable.Departure;
        Return = Count == 0 ? 0 : Timetable.Return;
        IsEstimated = false;
    }

    private void UpdatePrice()
    {
        var variable = Vehicle.Prices.Of(TotalDriving, TotalLength, TotalWork, Waiting);
        Price = Count == 0 ? 0 : Vehicle.Prices.Fixed + variable + CostOfChanges();
    }

    private long CostOfChanges()
    {
        var cost = 0L;
        for (var position = 1; _model.Problem.ChangeCost > 0 && position <= Count; position++)
        {
            cost += _model.ChangeCostOf(Vehicle.Index, Stops[position]);
        }

        return cost;
    }
}
