using Solver.Core.Problems;

namespace Solver.Core.Rounds.Model;

/// <summary>
/// The times of a legal order, and how late each of its stops may be reached. Position 0 is the origin, the customers
/// follow, and then comes home.
/// </summary>
internal sealed class Timetable
{
    private readonly LegTable _legs;
    private readonly int[] _stops;

    /// <summary>By position: when it is left. Home's is not used.</summary>
    private readonly int[] _departures;

    /// <summary>By position: the last arrival that keeps the rest of the order legal.</summary>
    private readonly int[] _latestArrivals;

    public Timetable(LegTable legs, byte[] order)
    {
        _legs = legs;
        _stops = [legs.Trip.Origin, .. order, legs.Trip.Home];
        _departures = new int[_stops.Length];
        for (var position = 1; position <= Count; position++)
        {
            _departures[position] = legs.Step(_stops[position - 1], _stops[position], _departures[position - 1]);
        }

        _latestArrivals = LatestArrivals(legs.Deadline);
        if (Count > 0)
        {
            End = ArrivalAt(Count + 1);
            Driving = Enumerable.Range(1, Count + 1).Sum(position => ArrivalAt(position) - _departures[position - 1]);
        }
    }

    /// <summary>How many customers it serves.</summary>
    public int Count => _stops.Length - 2;

    /// <summary>When it reaches home; 0 if it serves nobody.</summary>
    public int End { get; }

    /// <summary>Its seconds on the road.</summary>
    public int Driving { get; }

    /// <summary>The seconds that it spends waiting for windows to open.</summary>
    public int Waiting => End - Driving - _stops.Sum(stop => _legs[stop].Service);

    public Score Score => new(_legs.Trip.Customers - Count, End) { Driving = Driving };

    /// <summary>The stop at a position.</summary>
    public int this[int position] => _stops[position];

    /// <summary>The last time to leave the origin and end no later, for an order that serves a customer.</summary>
    public int LatestDeparture() => _legs.LatestDeparture(_stops[0], _stops[1], LatestArrivals(End)[1]);

    /// <summary>Whether the order stays legal with a customer in place of all between two positions.</summary>
    public bool Fits(int customer, int before, int after)
    {
        var departure = _legs.Step(_stops[before], customer, _departures[before]);
        return _legs.Arrival(customer, _stops[after], departure) <= _latestArrivals[after];
    }

    private int ArrivalAt(int position) =>
        _legs.Arrival(_stops[position - 1], _stops[position], _departures[position - 1]);

    private int[] LatestArrivals(int end)
    {
        var latest = new int[_stops.Length];
        latest[^1] = end;
        for (var position = Count; position > 0; position--)
        {
            var departure = _legs.LatestDeparture(_stops[position], _stops[position + 1], latest[position + 1]);
            latest[position] = _legs[_stops[position]].LatestArrival(departure);
        }

        return latest;
    }
}
