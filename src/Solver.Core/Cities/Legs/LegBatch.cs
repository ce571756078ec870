using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>
/// Collects departures, and times them leg by leg so that the timer can work out many at once. It belongs to one
/// thread.
/// </summary>
internal sealed class LegBatch(LegTimer timer)
{
    /// <summary>By leg, numbered from × <see cref="Trip.RowLength"/> + to: its entries that wait to be timed.</summary>
    private readonly List<int>?[] _entriesByLeg = new List<int>?[Trip.RowLength * Trip.RowLength];

    /// <summary>The legs that have such entries.</summary>
    private readonly Queue<int> _pendingLegs = new();

    /// <summary>By entry: its departure, and once it is timed, the time at its end.</summary>
    private readonly List<int> _times = [];

    /// <summary>One leg's departures, which the timer turns into the times at its end.</summary>
    private int[] _legTimes = [];

    private Dictionary<(int From, int To), LegProfile> _profiles = [];

    /// <summary>
    /// The mean standard deviation of the legs whose profiles have not been taken. The sum has a fixed order, so that
    /// the threads' timing does not show.
    /// </summary>
    public double MeanDeviation => _profiles.OrderBy(leg => leg.Key).Average(leg => leg.Value.Deviation);

    /// <summary>Empties the batch, which a start that was cut short may have left half timed.</summary>
    public void Clear()
    {
        while (_pendingLegs.TryDequeue(out var leg))
        {
            _entriesByLeg[leg]!.Clear();
        }

        _times.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int from, int to, int departure)
    {
        var leg = (from * Trip.RowLength) + to;
        var entries = _entriesByLeg[leg] ??= [];
        if (entries.Count == 0)
        {
            _pendingLegs.Enqueue(leg);
        }

        entries.Add(_times.Count);
        _times.Add(departure);
    }

    /// <summary>Adds an entry whose end is known, so that it takes its place among the others.</summary>
    public void AddKnown(int end) => _times.Add(end);

    /// <summary>The time at the end of each entry, in the order in which they were added.</summary>
    public ReadOnlySpan<int> Time()
    {
        // A leg that another thread holds goes to the back, so threads on the same layer share its work. This thread
        // waits for one only when it has found every pending leg busy.
        var busyInARow = 0;
        while (_pendingLegs.TryPeek(out var leg))
        {
            timer.Budget.ThrowIfOutOfTime();
            if (TryTimeLeg(leg, mayBlock: busyInARow >= _pendingLegs.Count))
            {
                busyInARow = 0;
            }
            else
            {
                busyInARow++;
                _pendingLegs.Enqueue(leg);
            }

            _pendingLegs.Dequeue();
        }

        return CollectionsMarshal.AsSpan(_times);
    }

    /// <summary>What the legs are like that were timed since the last call.</summary>
    public Dictionary<(int From, int To), LegProfile> TakeProfiles()
    {
        var profiles = _profiles;
        _profiles = [];
        return profiles;
    }

    /// <summary>Times all entries along one leg. It returns false if another thread holds the leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryTimeLeg(int leg, bool mayBlock)
    {
        var (from, to) = Math.DivRem(leg, Trip.RowLength);
        var entries = CollectionsMarshal.AsSpan(_entriesByLeg[leg]);
        var all = CollectionsMarshal.AsSpan(_times);
        if (_legTimes.Length < entries.Length)
        {
            _legTimes = new int[2 * entries.Length];
        }

        var times = _legTimes.AsSpan(0, entries.Length);
        for (var index = 0; index < times.Length; index++)
        {
            times[index] = all[entries[index]];
        }

        if (timer.TimeLeg(from, to, times, mayBlock) is not { } profile)
        {
            return false;
        }

        for (var index = 0; index < times.Length; index++)
        {
            all[entries[index]] = times[index];
        }

        _profiles[(from, to)] = profile;
        _entriesByLeg[leg]!.Clear();
        return true;
    }
}
