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

    /// <summary>
    /// Empties the list. It will keep at most a width of candidates, and collects twice that between cuts.
    /// </summary>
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

    /// <summary>Keeps exactly a width of candidates. Among those that tie for the last place, the first stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cut()
    {
        var candidates = _candidates.AsSpan(0, _count);
        var (lastScore, tiesLeft) = ScoreOfLastPlace(candidates);
        var kept = 0;
        foreach (var candidate in candidates)
        {
            // Every candidate is written, and the next one overwrites one that is not kept.
            candidates[kept] = candidate;
            if (candidate.Score == lastScore)
            {
                kept += tiesLeft > 0 ? 1 : 0;
                tiesLeft--;
            }
            else
            {
                // This is branch-free, since half of the scores are lower: the sign bit is 1 for those.
                var difference = (long)candidate.Score - lastScore;
                kept += (int)(difference >>> 63);
            }
        }

        _count = kept;
        Cutoff = Math.Min(Cutoff, lastScore);
    }

    /// <summary>
    /// Radix selection: finds the histogram's bucket that holds the last place, and repeats inside that bucket.
    /// </summary>
    /// <returns>The score of the last place, and how many candidates with that score fit.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Score, int Ties) ScoreOfLastPlace(ReadOnlySpan<Scored<T>> candidates)
    {
        var low = int.MaxValue;
        var high = int.MinValue;
        var placesLeft = _width;
        var histogram = _histogram;
        foreach (var candidate in candidates)
        {
            low = Math.Min(low, candidate.Score);
            high = Math.Max(high, candidate.Score);
        }

        var range = (uint)(high - low);
        while (range > 0)
        {
            var bitsOfRange = (int)uint.Log2(range) + 1;
            var shift = Math.Max(0, bitsOfRange - int.Log2(Buckets));
            Array.Clear(histogram);
            foreach (var candidate in candidates)
            {
                // Unsigned, a score below the range is above it too.
                var offset = (uint)(candidate.Score - low);
                if (offset <= range)
                {
                    histogram[offset >> shift]++;
                }
            }

            var bucket = 0;
            while (histogram[bucket] < placesLeft)
            {
                placesLeft -= histogram[bucket];
                bucket++;
            }

            low += bucket << shift;
            range = (1u << shift) - 1;
        }

        return (low, placesLeft);
    }
}
