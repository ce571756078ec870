using System.Runtime.CompilerServices;

namespace Solver.Core.Cities.Beams;

/// <summary>Keeps the lowest-scored of a stream of candidates, in the order in which they came.</summary>
internal sealed class Shortlist<T>
    where T : struct
{
    private const int Buckets = 1024;

    private readonly int[] _histogram = new int[Buckets];
    private Scored<T>[] _candidates = new Scored<T>[256];
    private int _count;
    private int _width;

    /// <summary>Only a score below this can still make the list, and none that was crowded out is below it.</summary>
    public int Cutoff { get; private set; }

    public void Begin(int width, int limit)
    {
        _count = 0;
        _width = width;
        Cutoff = limit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int score, T item)
    {
        if (_count == _candidates.Length || _count == 2 * _width)
        {
            MakeRoom();
        }

        _candidates[_count++] = new(score, item);
    }

    public Span<Scored<T>> Finish()
    {
        if (_count > _width)
        {
            Cut();
        }

        return _candidates.AsSpan(0, _count);
    }

    private void MakeRoom()
    {
        if (_count == 2 * _width)
        {
            Cut();
        }
        else
        {
            Array.Resize(ref _candidates, (int)Math.Min(2L * _count, 2L * _width));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cut()
    {
        var candidates = _candidates.AsSpan(0, _count);
        var (last, ties) = ScoreOfLastPlace(candidates);
        var kept = 0;
        foreach (var candidate in candidates)
        {
            candidates[kept] = candidate;
            kept += candidate.Score == last ? (ties-- > 0 ? 1 : 0) : (int)(((long)candidate.Score - last) >>> 63);
        }

        _count = kept;
        Cutoff = Math.Min(Cutoff, last);
    }

    /// <summary>By ever finer histograms: the score of the last place, and how many with that score fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Score, int Ties) ScoreOfLastPlace(ReadOnlySpan<Scored<T>> candidates)
    {
        var low = int.MaxValue;
        var high = int.MinValue;
        var places = _width;
        var histogram = _histogram;
        foreach (var candidate in candidates)
        {
            low = Math.Min(low, candidate.Score);
            high = Math.Max(high, candidate.Score);
        }

        for (var range = (uint)(high - low); range > 0;)
        {
            var shift = Math.Max(0, (int)uint.Log2(range) + 1 - int.Log2(Buckets));
            Array.Clear(histogram);
            foreach (var candidate in candidates)
            {
                if ((uint)(candidate.Score - low) <= range)
                {
                    histogram[(uint)(candidate.Score - low) >> shift]++;
                }
            }

            var bucket = 0;
            while (histogram[bucket] < places)
            {
                places -= histogram[bucket++];
            }

            low = low + (bucket << shift);
            range = (1u << shift) - 1;
        }

        return (low, places);
    }
}
