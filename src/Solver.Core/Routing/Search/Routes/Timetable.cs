using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>
/// Chooses when a route leaves, and drives it from then. The vehicle never waits by choice, and never leaves earlier
/// than it must for its return.
/// </summary>
/// <remarks>
/// Without traffic the cheapest departure is found exactly. With traffic it is the best of some that are tried: a few
/// during the search, and many more for a solution that is handed in.
/// </remarks>
internal sealed class Timetable(Route route, RoutingModel model)
{
    /// <summary>How many departures are tried beside the first.</summary>
    private const int QuickSamples = 2;

    /// <summary>A multiple of <see cref="QuickSamples"/>, so that the thorough choice is never the worse one.</summary>
    private const int ThoroughSamples = 64;

    /// <summary>Without traffic, each further departure lies beyond a window that closes.</summary>
    private const int MostClosings = 256;

    private readonly VehicleTerms _vehicle = route.Vehicle;
    private readonly Roads _roads = route.Vehicle.Roads;
    private Choice _best;

    /// <summary>By position: when that stop is left, or the end is reached.</summary>
    public Column<int> Leaves { get; private set; }

    /// <summary>By position: the seconds of driving until there.</summary>
    public Column<int> Driving { get; private set; }

    /// <summary>By position: how many breaks are over by then.</summary>
    public Column<int> Stages { get; private set; }

    public int Departure => Leaves[0];

    public int Return => Leaves[route.Count + 1];

    public int TotalDriving => Driving[route.Count + 1];

    public int Waiting => Return - Departure - TotalDriving - route.TotalWork;

    public bool KeepsLimits => TotalDriving <= _vehicle.MaxDriving && Return - Departure <= _vehicle.MaxDuration;

    public void Reserve(int positions)
    {
        // The next update keeps near the departure, so growing must not lose it.
        var departure = route.Count > 0 ? Departure : _vehicle.Shift.Opens;
        Leaves = _vehicle.LeavesAtOnce ? route.Times.Earliest : new(positions);
        Leaves[0] = departure;
        Driving = new(positions);
        Stages = new(positions);
    }

    /// <summary>Times a route that keeps its windows, and tells whether it can also keep its limits.</summary>
    public bool Choose(bool isThorough)
    {
        var times = route.Times;
        var last = Math.Min(times.LatestDeparture, model.LastChange);
        var first = Math.Max(_vehicle.Shift.Opens, times.LatestDepartureFor(times.EarliestReturn));
        Drive(first);
        _best = Appraise();
        var mustReturnEarly = model.Problem.Objective == Objective.Return;
        if (_vehicle.HasPlainTimes || (mustReturnEarly && KeepsLimits))
        {
            return KeepsLimits;
        }

        if (_roads.HasTraffic)
        {
            SampleBetween(first, last, isThorough);
        }
        else
        {
            for (var closing = 0; closing < MostClosings && Waiting > 0 && Departure < last; closing++)
            {
                Try(Departure + 1);
            }
        }

        if (_best.BreaksLimits && _roads.HasTraffic)
        {
            // An early vehicle waits, but it may drive less.
            Drive(_vehicle.Shift.Opens);
            return KeepsLimits;
        }

        if (Departure != _best.Departure)
        {
            Drive(_best.Departure);
        }

        return KeepsLimits;
    }

    /// <summary>Drives the route from a departure that keeps its windows.</summary>
    public void Drive(int departure)
    {
        var hasBreaks = _vehicle.Breaks.Length > 0;
        if (hasBreaks)
        {
            route.Times.PlaceBreaks(departure, Stages);
        }

        var terms = _vehicle.Stops;
        var stops = route.Stops;
        var legs = route.Legs;
        var work = route.Work;
        var end = route.Count + 1;
        var now = departure;
        var driving = 0;
        Leaves[0] = departure;
        for (var position = 1; position <= end; position++)
        {
            var leg = legs[position - 1];
            int arrival;
            if (hasBreaks && Stages[position] > Stages[position - 1])
            {
                (arrival, var driven) = BreakLegs.Drive(_roads, leg, now, BreaksAfter(position - 1), pauses: []);
                driving += driven;
            }
            else
            {
                arrival = _roads.Arrival(leg, now);
                driving += arrival - now;
            }

            now = terms[stops[position]].Windows.FirstFrom(arrival) + work[position] - work[position - 1];
            Leaves[position] = now;
            Driving[position] = driving;
        }
    }

    /// <summary>The timetable of a vehicle that stays where it is.</summary>
    public void Clear()
    {
        Leaves.Slice(0, 2).Fill(_vehicle.Shift.Opens);
        Driving[1] = 0;
        Stages[1] = _vehicle.Breaks.Length;
    }

    /// <summary>The breaks on the leg after a position.</summary>
    public ReadOnlySpan<BreakTerms> BreaksAfter(int position) =>
        _vehicle.Breaks.AsSpan(Stages[position]..Stages[position + 1]);

    private void SampleBetween(int first, int last, bool isThorough)
    {
        var span = (long)last - first;
        var samples = isThorough ? ThoroughSamples : QuickSamples;
        for (var sample = 1; sample <= samples && span > 0; sample++)
        {
            Try(first + (int)(span * sample / samples));
        }

        for (var stride = (int)(span / samples); isThorough && stride > 0; stride /= 2)
        {
            var centre = _best.Departure;
            Try(Math.Max(first, centre - stride));
            Try(Math.Min(Math.Max(last, centre), centre + stride));
        }
    }

    private void Try(int departure)
    {
        Drive(departure);
        if (Waiting > 0 && route.Times.LatestDepartureFor(Return) is var later && later > departure)
        {
            Drive(later);
        }

        var choice = Appraise();
        if (choice.IsBetterThan(_best))
        {
            _best = choice;
        }
    }

    private Choice Appraise()
    {
        var price = model.Problem.Objective == Objective.Return
            ? Return
            : _vehicle.Prices.Of(TotalDriving, length: 0, work: 0, Waiting);
        return new(!KeepsLimits, price, Return - Departure, Departure);
    }

    private readonly record struct Choice(bool BreaksLimits, double Price, int Duration, int Departure)
    {
        public bool IsBetterThan(Choice other)
        {
            if (BreaksLimits != other.BreaksLimits)
            {
                return other.BreaksLimits;
            }

            return Price != other.Price ? Price < other.Price : Duration < other.Duration;
        }
    }
}
