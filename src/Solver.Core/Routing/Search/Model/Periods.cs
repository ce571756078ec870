using System.Numerics;
using System.Runtime.CompilerServices;

namespace Solver.Core.Routing.Search.Model;

/// <summary>The periods of a travel table, with an index that finds a moment's period in about one step.</summary>
internal readonly struct Periods
{
    private const int BucketBits = 10;

    /// <summary>By period, and one more that never begins.</summary>
    private readonly Column<int> _starts;

    /// <summary>By bucket of time: the period in which the bucket begins.</summary>
    private readonly Column<short> _firstOfBucket;

    private readonly int _shift;

    public Periods(long[] starts, long dawn)
    {
        // The first period also holds before its start.
        _starts = new([0, .. starts.Skip(1).Select(start => Moment.Of(start, dawn)), int.MaxValue]);
        LastStart = _starts[starts.Length - 1];
        _shift = Math.Max(0, BitOperations.Log2((uint)LastStart) + 1 - BucketBits);
        _firstOfBucket = new(1 << BucketBits);
        short period = 0;
        for (var bucket = 0; bucket < _firstOfBucket.Length; bucket++)
        {
            while (_starts[period + 1] <= bucket << _shift)
            {
                period++;
            }

            _firstOfBucket[bucket] = period;
        }
    }

    /// <summary>From then on the travel times no longer change.</summary>
    public int LastStart { get; }

    public int StartOf(int period) => _starts[period];

    public int EndOf(int period) => _starts[period + 1];

    /// <summary>The period of a moment that is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(int moment)
    {
        int period = _firstOfBucket[Math.Min(moment, LastStart) >> _shift];
        while (_starts[period + 1] <= moment)
        {
            period++;
        }

        return period;
    }
}
