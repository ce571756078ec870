using System.Runtime.CompilerServices;

namespace Solver.Core.Routing.Search.Model;

/// <summary>A travel table at one vehicle's speed.</summary>
/// <remarks>
/// A leg that outlasts its period goes on at the next one's pace (Ichoua, Gendreau and Potvin, 2003). So legs are FIFO:
/// a later departure never arrives earlier.
/// </remarks>
internal sealed class Roads
{
    /// <summary>The place of an open start or end.</summary>
    public const int Nowhere = -1;

    /// <summary>A leg from or to <see cref="Nowhere"/>. It takes no time and has no length.</summary>
    public const int OpenLeg = -1;

    private readonly Column<int> _seconds;
    private readonly int _side;
    private readonly int _legStride;
    private readonly int _periodStride;

    /// <summary>Whether <see cref="_seconds"/> are still to be divided by speed factors.</summary>
    private readonly bool _isScaled;

    private readonly Periods _periods;

    /// <param name="table">The table.</param>
    /// <param name="speedFactor">The vehicle's.</param>
    /// <param name="dawn">See <see cref="RoutingProblem.Dawn"/>.</param>
    /// <param name="mostCells">
    /// Speed factors are applied once and for all, if that needs no more cells than these.
    /// </param>
    public Roads(TravelTable table, double speedFactor, long dawn, int mostCells)
    {
        Table = table;
        SpeedFactor = speedFactor;
        HasTraffic = table.Starts.Length > 1;
        _periods = new(table.Starts, dawn);
        _seconds = new(table.Seconds);
        _side = table.Side;
        _legStride = table.IsByLayer ? 1 : table.Layers;
        _periodStride = table.SpeedFactors is not null ? 0 : table.IsByLayer ? _side * _side : 1;
        _isScaled = speedFactor != 1 || table.SpeedFactors is not null;
        var periods = table.Starts.Length;
        if (_isScaled && (long)_side * _side * periods <= mostCells)
        {
            _seconds = ScaleAll(periods);
            _legStride = periods;
            _periodStride = 1;
            _isScaled = false;
        }
    }

    public TravelTable Table { get; }

    public double SpeedFactor { get; }

    public ref readonly Periods Periods => ref _periods;

    /// <summary>Whether a leg's time depends on when it is driven.</summary>
    public bool HasTraffic { get; }

    /// <summary>A duration divided by a speed factor, to the nearest second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scale(int seconds, double factor) => double.ConvertToIntegerNative<int>((seconds / factor) + 0.5);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LegBetween(int from, int to, int side) => (from | to) < 0 ? OpenLeg : (from * side) + to;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LegBetween(int from, int to) => LegBetween(from, to, _side);

    /// <summary>Carries on the running totals of a route's legs, without traffic, and gives the last.</summary>
    /// <param name="legs">By the position at which each begins.</param>
    /// <param name="first">The first position whose total is to be worked out.</param>
    /// <param name="last">The last.</param>
    /// <param name="totals">By position.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SumSeconds(Column<int> legs, int first, int last, Column<int> totals)
    {
        var seconds = _seconds;
        var isScaled = _isScaled;
        long total = totals[first - 1];
        for (var position = first; position <= last; position++)
        {
            var leg = legs[position - 1];
            total += leg == OpenLeg || isScaled ? Seconds(leg) : Math.Min((uint)seconds[leg], Moment.Never);
            totals[position] = (int)total;
        }

        return total;
    }

    /// <summary>The time of a whole leg at one period's pace, or <see cref="Moment.Never"/> if it has no way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Seconds(int leg, int period = 0)
    {
        if (leg == OpenLeg)
        {
            return 0;
        }

        // A leg without a way is -1 in the table, which is the largest number without a sign.
        return _isScaled
            ? ScaledSeconds(leg, period)
            : (int)Math.Min((uint)_seconds[(leg * _legStride) + (period * _periodStride)], Moment.Never);
    }

    /// <summary>When a leg ends that is driven without a stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Arrival(int leg, int departure)
    {
        if (!HasTraffic)
        {
            return departure + Seconds(leg);
        }

        var period = _periods.At(departure);
        var seconds = Seconds(leg, period);
        return departure + seconds <= _periods.EndOf(period)
            ? departure + seconds
            : ArrivalAcrossPeriods(leg, departure, period, seconds);
    }

    /// <summary>
    /// The same under traffic, for one leg after another. Carrying the period on spares each leg's time from waiting
    /// for the last one's.
    /// </summary>
    /// <param name="leg">The leg.</param>
    /// <param name="departure">When it begins.</param>
    /// <param name="period">Any that has begun by then. It becomes the departure's.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextArrival(int leg, int departure, ref int period)
    {
        while (_periods.EndOf(period) <= departure)
        {
            period++;
        }

        var seconds = Seconds(leg, period);
        return departure + seconds <= _periods.EndOf(period)
            ? departure + seconds
            : ArrivalAcrossPeriods(leg, departure, period, seconds);
    }

    /// <summary>The last departure that arrives by some moment. It is negative if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LatestDeparture(int leg, int arrival)
    {
        if (!HasTraffic || arrival < 0)
        {
            return arrival - Seconds(leg);
        }

        var period = _periods.At(arrival);
        var seconds = Seconds(leg, period);
        return arrival - seconds >= _periods.StartOf(period)
            ? arrival - seconds
            : LatestDepartureAcrossPeriods(leg, arrival, period, seconds);
    }

    /// <summary>What is left of a leg at the next period's pace, rounded up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Repace(int left, int seconds, int nextSeconds) =>
        left == 0 ? 0 : (int)((((long)left * nextSeconds) + seconds - 1) / seconds);

    private int ScaledSeconds(int leg, int period)
    {
        var seconds = _seconds[(leg * _legStride) + (period * _periodStride)];
        if (seconds < 0)
        {
            return Moment.Never;
        }

        var inTraffic = Table.SpeedFactors is { } factors ? Scale(seconds, factors[period]) : seconds;
        return SpeedFactor == 1 ? inTraffic : Scale(inTraffic, SpeedFactor);
    }

    private Column<int> ScaleAll(int periods)
    {
        var scaled = new Column<int>(_side * _side * periods);
        for (var cell = 0; cell < scaled.Length; cell++)
        {
            var (leg, period) = Math.DivRem(cell, periods);
            scaled[cell] = ScaledSeconds(leg, period);
        }

        return scaled;
    }

    private int ArrivalAcrossPeriods(int leg, int now, int period, int seconds)
    {
        if (seconds == Moment.Never)
        {
            return Moment.Never;
        }

        var left = seconds;
        while (now + left > _periods.EndOf(period))
        {
            left -= _periods.EndOf(period) - now;
            now = _periods.EndOf(period);
            period++;
            var nextSeconds = Seconds(leg, period);
            left = Repace(left, seconds, nextSeconds);
            seconds = nextSeconds;
        }

        return now + left;
    }

    private int LatestDepartureAcrossPeriods(int leg, int arrival, int period, int seconds)
    {
        // The most that may be left of the leg as the period begins, at its pace. It is less than the whole.
        var left = arrival - _periods.StartOf(period);
        while (_periods.StartOf(period) > 0 && seconds != Moment.Never)
        {
            var end = _periods.StartOf(period);
            period--;
            var earlierSeconds = Seconds(leg, period);
            left = (int)((long)left * earlierSeconds / seconds);
            seconds = earlierSeconds;
            var departure = Math.Min(end - (seconds - left), end - 1);
            if (departure >= _periods.StartOf(period))
            {
                return departure;
            }

            left += end - _periods.StartOf(period);
        }

        return Moment.TooLate;
    }
}
