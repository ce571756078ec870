using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Model;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// A legal order under local search, with the time at each stop. Position 0 is the origin, the customers follow, and
/// then comes home.
/// </summary>
internal sealed class Route
{
    /// <summary>The entry in <see cref="Positions"/> of a customer that is left out.</summary>
    public const byte Unserved = 0;

    private readonly LegTable _legs;

    /// <summary>Serves as much of an order as is legal.</summary>
    public Route(LegTable legs, ReadOnlySpan<byte> order)
    {
        var stops = legs.Trip.Stops;
        _legs = legs;
        Stops = new byte[stops];
        Positions = new byte[stops];
        Times = new int[stops];
        Driving = new int[stops];
        Stops[0] = (byte)legs.Trip.Origin;
        Count = order.Length;
        order.CopyTo(Stops.AsSpan(1));
        Retime(1);
    }

    /// <summary>By position: the stop there.</summary>
    public byte[] Stops { get; }

    /// <summary>By customer: its position, or <see cref="Unserved"/>.</summary>
    public byte[] Positions { get; }

    /// <summary>By position: when that stop is left, or when home is reached.</summary>
    public int[] Times { get; }

    /// <summary>By position: the seconds on the road until there.</summary>
    public int[] Driving { get; }

    /// <summary>How many customers it serves.</summary>
    public int Count { get; private set; }

    /// <summary>How many legs have been timed on it, as a measure of work.</summary>
    public long Steps { get; set; }

    /// <summary>When it reaches home.</summary>
    public int End => Times[Count + 1];

    /// <summary>Its seconds on the road.</summary>
    public int TotalDriving
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Driving[Count + 1];
    }

    public Score Score => new(_legs.Trip.Customers - Count, End) { Driving = TotalDriving };

    /// <summary>The seconds that it spends waiting for windows to open.</summary>
    public int Waiting => End - TotalDriving - Order.Sum(stop => _legs[stop].Service);

    public byte[] Order => Stops[1..(Count + 1)];

    /// <summary>
    /// The objective of the annealing. It counts the driving as well as the end, since a shorter way that only leads to
    /// a longer wait leaves the end as it was.
    /// </summary>
    public double Energy(double drivingWeight) => End + (drivingWeight * TotalDriving);

    public void CopyFrom(Route other)
    {
        other.Stops.CopyTo(Stops.AsSpan());
        other.Positions.CopyTo(Positions.AsSpan());
        other.Times.CopyTo(Times.AsSpan());
        other.Driving.CopyTo(Driving.AsSpan());
        Count = other.Count;
    }

    /// <summary>Puts a customer at a position, and moves those from there on back.</summary>
    public void Insert(int customer, int position)
    {
        Count++;
        var following = Stops.AsSpan(position, Count - position);
        following.CopyTo(Stops.AsSpan(position + 1));
        Stops[position] = (byte)customer;
        Retime(position);
    }

    /// <summary>
    /// Takes out the customers whose entry in <see cref="Positions"/> was set to <see cref="Unserved"/>.
    /// </summary>
    /// <param name="first">No such customer is before this position.</param>
    public void RemoveMarked(int first)
    {
        var kept = first;
        foreach (var stop in Stops.AsSpan(first..(Count + 1)))
        {
            // This is branch-free: every stop is written, and the next one overwrites a stop that is marked.
            Stops[kept] = stop;
            kept += Positions[stop] == Unserved ? 0 : 1;
        }

        Count = kept - 1;
        Retime(first);
    }

    /// <summary>
    /// Works out the times from a position on, after a change there. Customers that no longer fit are left out: without
    /// the triangle inequality even a removal can cause that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Retime(int first)
    {
        var position = first;
        Steps += Count + 2 - first;
        foreach (var stop in Stops.AsSpan(first..(Count + 1)))
        {
            if (TryGoTo(stop, position))
            {
                Positions[stop] = (byte)position;
                position++;
            }
            else
            {
                Positions[stop] = Unserved;
            }
        }

        // The last customers are dropped until home can be reached in time.
        while (position > 1 && !TryGoTo((byte)_legs.Trip.Home, position))
        {
            position--;
            Positions[Stops[position]] = Unserved;
        }

        Count = position - 1;
        if (Count == 0)
        {
            Stops[1] = (byte)_legs.Trip.Home;
            Times[1] = 0;
            Driving[1] = 0;
        }
    }

    /// <summary>Writes a stop and its times at a position, and tells whether it can be served there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryGoTo(byte stop, int position)
    {
        var departure = Times[position - 1];
        var arrival = _legs.Arrival(Stops[position - 1], stop, departure);
        Stops[position] = stop;
        Driving[position] = Driving[position - 1] + (arrival - departure);
        var time = _legs[stop].Leave(arrival);
        Times[position] = time;
        return time != Trip.Never;
    }
}
