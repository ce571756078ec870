using System.Diagnostics;
using System.Runtime.InteropServices;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Proofs;

/// <summary>Every departure that any order can make before a horizon, and the legs between them.</summary>
/// <remarks>Departures are numbered by time, from the origin's, so every leg leads to a higher number.</remarks>
internal sealed class TimeExpandedGraph
{
    /// <summary>About what a departure costs here and in a <see cref="WalkRelaxation"/>.</summary>
    public const int BytesPerDeparture = 900;

    private const int StopBits = 8;

    /// <summary>By <see cref="Key"/>: the departure's number.</summary>
    private readonly Dictionary<long, int> _numbers;

    /// <summary>By departure and stop: the leg's seconds.</summary>
    private readonly int[] _seconds;

    private TimeExpandedGraph(Trip trip, int horizon, long[] keys, ILegRows legs)
    {
        Horizon = horizon;
        _numbers = keys.Index().ToDictionary(key => key.Item, key => key.Index);
        (Stops, Times) = Unpack(keys);
        _seconds = new int[keys.Length * Trip.RowLength];
        Next = new int[keys.Length * Trip.RowLength];
        legs.Prepare(Stops, Times);
        for (var departure = 0; departure < Count; departure++)
        {
            var row = legs.Row(departure, Stops[departure], Times[departure]);
            row.CopyTo(_seconds.AsSpan(departure * Trip.RowLength));
            for (var to = 0; to < trip.Customers; to++)
            {
                var time = Times[departure] + row[to];
                var next = to == Stops[departure] ? Count : _numbers.GetValueOrDefault(Key(to, time), Count);
                Debug.Assert(next > departure, "A leg takes at least a second.");
                Next[(departure * Trip.RowLength) + to] = next;
            }
        }
    }

    public int Horizon { get; }

    public int Count => Stops.Length;

    /// <summary>By departure: the stop that is left.</summary>
    public byte[] Stops { get; }

    /// <summary>By departure: when it is.</summary>
    public int[] Times { get; }

    /// <summary>By departure and customer: the departure there; <see cref="Count"/> if it is too late.</summary>
    public int[] Next { get; }

    /// <summary>The graph, or null if it would have more than <paramref name="most"/> departures.</summary>
    public static TimeExpandedGraph? Build(Trip trip, ILegRows legs, int horizon, int most)
    {
        // A breadth-first search, which times the legs of each level as one batch.
        List<long> pending = [Key(trip.Origin, trip.Departure)];
        var keys = new HashSet<long>(pending);
        while (pending.Count > 0)
        {
            var (stops, times) = Unpack(CollectionsMarshal.AsSpan(pending));
            pending.Clear();
            legs.Prepare(stops, times);
            for (var index = 0; index < stops.Length; index++)
            {
                var row = legs.Row(index, stops[index], times[index]);
                for (var to = 0; to < trip.Customers; to++)
                {
                    var time = times[index] + row[to];
                    if (to != stops[index] && time < horizon && keys.Add(Key(to, time)))
                    {
                        pending.Add(Key(to, time));
                    }
                }

                if (keys.Count > most)
                {
                    return null;
                }
            }
        }

        return new TimeExpandedGraph(trip, horizon, [.. keys.Order()], legs);
    }

    public int NumberOf(int stop, int time) => _numbers[Key(stop, time)];

    /// <summary>The seconds from a departure until the time at each stop.</summary>
    public ReadOnlySpan<int> Row(int departure) => _seconds.AsSpan(departure * Trip.RowLength, Trip.RowLength);

    /// <summary>A departure as one number. Keys sort by time.</summary>
    private static long Key(int stop, int time) => ((long)time << StopBits) + stop;

    private static (byte[] Stops, int[] Times) Unpack(ReadOnlySpan<long> keys)
    {
        var stops = new byte[keys.Length];
        var times = new int[keys.Length];
        for (var index = 0; index < keys.Length; index++)
        {
            stops[index] = (byte)keys[index];
            times[index] = (int)(keys[index] >> StopBits);
        }

        return (stops, times);
    }
}
