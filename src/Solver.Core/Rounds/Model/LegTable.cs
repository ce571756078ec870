using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;

namespace Solver.Core.Rounds.Model;

/// <summary>
/// Legs by period of time, as Ichoua, Gendreau and Potvin model them, and the terms of each stop. A leg that outlasts
/// its period drives what is left at the next period's pace, rounded up, which keeps it FIFO. The trip departs at 0.
/// </summary>
internal sealed class LegTable
{
    public const int NoWay = -1;

    /// <summary>Later than any order ends, and so as good as no deadline.</summary>
    public const int Forever = 1_400_000_000;

    private const int BucketBits = 12;

    private readonly int[] _seconds;
    private readonly int _cellsPerPeriod;

    /// <summary>By stop: its legs from it, and to it, are at the sum of these two in a period's cells.</summary>
    private readonly int[] _rows;
    private readonly int[] _columns;
    private readonly StopTerms[] _terms;

    /// <summary>Period p lasts from entry p until entry p + 1.</summary>
    private readonly int[] _starts;

    /// <summary>By time, shifted: a period that begins no later.</summary>
    private readonly short[] _buckets;
    private readonly int _shift;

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
        _rows = Array.ConvertAll(places, place => place * (int)Math.Sqrt(_cellsPerPeriod));
        _columns = places;
        _shift = Math.Max(0, int.Log2(starts[^1]) + 1 - BucketBits);
        _buckets = new short[(starts[^1] >> _shift) + 1];
        for (int bucket = 0, period = 0; bucket < _buckets.Length; bucket++)
        {
            _buckets[bucket] = (short)(period = PeriodFrom(period, bucket << _shift));
        }

        HasWindows = terms.Take(Trip.Customers).Any(stop => stop.Closes < Deadline);
    }

    public Trip Trip { get; }

    /// <summary>The last arrival at home.</summary>
    public int Deadline => _terms[Trip.Home].Closes;

    /// <summary>Whether any customer closes before the deadline.</summary>
    public bool HasWindows { get; }

    public ref readonly StopTerms this[int stop] => ref _terms[stop];

    /// <summary>The same legs and customers with an earlier deadline.</summary>
    public LegTable EndingBy(int deadline) =>
        new(_seconds, _starts[..^1], _columns, [.. _terms[..Trip.Home], new(0, [(0, deadline)])]);

    public int StartOfPeriodAt(int time) => _starts[PeriodAt(time)];

    public bool HasWay(int from, int to) => _seconds[_rows[from] + _columns[to]] != NoWay;

    /// <summary>
    /// When a leg arrives; at <see cref="Trip.Never"/> or later if there is no way, or it leaves then.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Arrival(int from, int to, int departure)
    {
        var period = PeriodAt(departure);
        var cell = (period * _cellsPerPeriod) + _rows[from] + _columns[to];
        var seconds = _seconds[cell];
        return (uint)seconds <= (uint)(_starts[period + 1] - departure)
            ? departure + seconds
            : ArrivalAcrossPeriods(cell, period, departure);
    }

    /// <summary>The time at the next stop, or <see cref="Trip.Never"/> if it cannot be served.</summary>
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
        return seconds == NoWay ? -1
            : arrival - seconds >= _starts[period] ? arrival - seconds
            : DepartureAcrossPeriods(cell, period, arrival);
    }

    /// <summary>
    /// Seconds that a leg does not beat if it is driven between two times: those of its fastest period there, since it
    /// is never driven at a faster pace.
    /// </summary>
    public int LeastSeconds(int from, int to, int earliest, int latest)
    {
        var least = int.MaxValue;
        for (int period = PeriodAt(earliest), last = PeriodAt(Math.Max(earliest, latest)); period <= last; period++)
        {
            least = Math.Min(least, _seconds[(period * _cellsPerPeriod) + _rows[from] + _columns[to]]);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PeriodAt(int time) => PeriodFrom(_buckets[Math.Min(time >> _shift, _buckets.Length - 1)], time);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PeriodFrom(int period, int time)
    {
        while (time >= _starts[period + 1])
        {
            period++;
        }

        return period;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ArrivalAcrossPeriods(int cell, int period, int time)
    {
        long left = _seconds[cell];
        if (left == NoWay)
        {
            return Trip.Never;
        }

        for (; time + left > _starts[period + 1]; cell += _cellsPerPeriod)
        {
            var before = _seconds[cell];
            var after = _seconds[cell + _cellsPerPeriod];
            left = (((time + left - _starts[++period]) * after) + before - 1) / before;
            time = _starts[period];
        }

        return (int)(time + left);
    }

    /// <remarks>⌈left × after / before⌉ ≤ room holds exactly if left ≤ ⌊room × before / after⌋.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int DepartureAcrossPeriods(int cell, int period, int arrival)
    {
        for (; _starts[period] > 0; cell -= _cellsPerPeriod)
        {
            var before = _seconds[cell - _cellsPerPeriod];
            var after = _seconds[cell];
            var start = _starts[period--];
            arrival = start + (int)((long)(arrival - start) * before / after);
            if (arrival - before >= _starts[period])
            {
                return Math.Min(arrival - before, start - 1);
            }
        }

        return -1;
    }
}
