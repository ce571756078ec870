using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;

namespace Solver.Core.Rounds.Model;

/// <summary>
/// Legs by period of time, as Ichoua, Gendreau and Potvin model them, and the terms of each stop. A leg that outlasts
/// its period drives what is left at the next period's pace, rounded up, which keeps it FIFO. The trip departs at 0.
/// </summary>
internal sealed class LegTable
{
    public const int NoWay = TrafficPeriod.NoWay;

    /// <summary>Later than any order ends, and so as good as no deadline.</summary>
    public const int Forever = 1_400_000_000;

    /// <summary>The index from time to period has at most 2^12 buckets.</summary>
    private const int BucketBits = 12;

    private readonly int[] _seconds;
    private readonly int _cellsPerPeriod;

    /// <summary>By stop: where its row begins in a period's matrix. A leg's cell is at row plus column.</summary>
    private readonly int[] _rows;

    /// <summary>By stop: its column in a period's matrix.</summary>
    private readonly int[] _columns;
    private readonly StopTerms[] _terms;

    /// <summary>Period p lasts from entry p until entry p + 1.</summary>
    private readonly int[] _starts;

    /// <summary>
    /// By bucket of time: the period in which the bucket begins. The search for a period starts there.
    /// </summary>
    private readonly short[] _periodOfBucket;

    /// <summary>A time's bucket is the time shifted right by this many bits.</summary>
    private readonly int _bucketShift;

    /// <param name="seconds">
    /// By period, place and place: a leg's seconds, or <see cref="NoWay"/> in every period. It is not copied.
    /// </param>
    /// <param name="starts">
    /// When each period begins, never falling. The first is at 0. Only at 0 or at the end of time may two
    /// begin together.
    /// </param>
    /// <param name="places">By stop: its place.</param>
    /// <param name="terms">By stop. Those of home hold the deadline.</param>
    public LegTable(int[] seconds, int[] starts, int[] places, StopTerms[] terms)
    {
        Trip = new(places.Length - 2, 0);
        _seconds = seconds;
        _terms = terms;
        _starts = [.. starts, int.MaxValue];
        _cellsPerPeriod = seconds.Length / starts.Length;
        var placeCount = (int)Math.Sqrt(_cellsPerPeriod);
        _rows = Array.ConvertAll(places, place => place * placeCount);
        _columns = places;

        var lastStart = starts[^1];
        var bitsOfLastStart = int.Log2(lastStart) + 1;
        _bucketShift = Math.Max(0, bitsOfLastStart - BucketBits);
        _periodOfBucket = new short[(lastStart >> _bucketShift) + 1];
        var period = 0;
        for (var bucket = 0; bucket < _periodOfBucket.Length; bucket++)
        {
            period = PeriodFrom(period, bucket << _bucketShift);
            _periodOfBucket[bucket] = (short)period;
        }
    }

    public Trip Trip { get; }

    /// <summary>The last arrival at home.</summary>
    public int Deadline => _terms[Trip.Home].Closes;

    public ref readonly StopTerms this[int stop] => ref _terms[stop];

    public int StartOfPeriodAt(int time) => _starts[PeriodAt(time)];

    public bool HasWay(int from, int to) => _seconds[_rows[from] + _columns[to]] != NoWay;

    /// <summary>
    /// When a leg arrives. That is <see cref="Trip.Never"/> or later if there is no way, or if the departure is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Arrival(int from, int to, int departure)
    {
        var period = PeriodAt(departure);
        var cell = (period * _cellsPerPeriod) + _rows[from] + _columns[to];
        var seconds = _seconds[cell];

        // Unsigned, NoWay is larger than any period, so one comparison sends both rare cases to the slow path.
        var leftInPeriod = _starts[period + 1] - departure;
        return (uint)seconds <= (uint)leftInPeriod
            ? departure + seconds
            : ArrivalAcrossPeriods(cell, period, departure);
    }

    /// <summary>When the next stop is left, or <see cref="Trip.Never"/> if it cannot be served.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Step(int from, int to, int departure) => _terms[to].Leave(Arrival(from, to, departure));

    /// <summary>
    /// The inverse of <see cref="Arrival"/>: the last departure that arrives by some time; negative if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LatestDeparture(int from, int to, int arrival)
    {
        var period = PeriodAt(Math.Max(0, arrival));
        var cell = (period * _cellsPerPeriod) + _rows[from] + _columns[to];
        var seconds = _seconds[cell];
        if (seconds == NoWay)
        {
            return -1;
        }

        var departure = arrival - seconds;
        return departure >= _starts[period] ? departure : DepartureAcrossPeriods(cell, period, arrival);
    }

    /// <summary>
    /// A lower bound on the seconds of a leg that is driven between two times. It is the leg's duration in the fastest
    /// period between them, since no part of it is driven at a faster pace.
    /// </summary>
    public int LeastSeconds(int from, int to, int earliest, int latest)
    {
        var least = int.MaxValue;
        var cellInPeriod = _rows[from] + _columns[to];
        var firstPeriod = PeriodAt(earliest);
        var lastPeriod = PeriodAt(Math.Max(earliest, latest));
        for (var period = firstPeriod; period <= lastPeriod; period++)
        {
            least = Math.Min(least, _seconds[(period * _cellsPerPeriod) + cellInPeriod]);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PeriodAt(int time)
    {
        var bucket = Math.Min(time >> _bucketShift, _periodOfBucket.Length - 1);
        return PeriodFrom(_periodOfBucket[bucket], time);
    }

    /// <summary>The period of a time, searched forwards from one that begins no later.</summary>

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PeriodFrom(int period, int time)
    {
        while (time >= _starts[period + 1])
        {
            period++;
        }

        return period;
    }

    /// <summary>Drives a leg period by period. At each boundary, what is left is scaled to the next pace.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ArrivalAcrossPeriods(int cell, int period, int time)
    {
        long secondsLeft = _seconds[cell];
        if (secondsLeft == NoWay)
        {
            return Trip.Never;
        }

        while (time + secondsLeft > _starts[period + 1])
        {
            var secondsBefore = _seconds[cell];
            cell += _cellsPerPeriod;
            period++;
            var secondsAfter = _seconds[cell];
            var boundary = _starts[period];
            var overrun = time + secondsLeft - boundary;

            // The division rounds up.
            secondsLeft = ((overrun * secondsAfter) + secondsBefore - 1) / secondsBefore;
            time = boundary;
        }

        return (int)(time + secondsLeft);
    }

    /// <summary>The inverse of <see cref="ArrivalAcrossPeriods"/>, which goes back period by period.</summary>
    /// <remarks>
    /// It rounds down where that rounds up: ⌈overrun × after / before⌉ ≤ room holds exactly if
    /// overrun ≤ ⌊room × before / after⌋.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int DepartureAcrossPeriods(int cell, int period, int arrival)
    {
        while (_starts[period] > 0)
        {
            var boundary = _starts[period];
            var secondsAfter = _seconds[cell];
            cell -= _cellsPerPeriod;
            period--;
            var secondsBefore = _seconds[cell];

            // The arrival becomes the one that the earlier period's pace would give if it went on past the boundary.
            long room = arrival - boundary;
            arrival = boundary + (int)(room * secondsBefore / secondsAfter);
            var departure = arrival - secondsBefore;
            if (departure >= _starts[period])
            {
                return Math.Min(departure, boundary - 1);
            }
        }

        return -1;
    }
}
