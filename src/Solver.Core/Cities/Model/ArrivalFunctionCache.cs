using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>The arrival functions of one trip, shared by all threads and made when first asked for.</summary>
/// <remarks>All legs between two groups share one corridor. A leg inside a group has its own.</remarks>
internal sealed class ArrivalFunctionCache(GridTrip trip, StopGroups groups, Pace? pace = null)
{
    private readonly Pair[] _pairs = [.. Enumerable.Range(0, trip.Stops * trip.Stops).Select(_ => new Pair())];
    private long _bytes;

    public long Bytes => Volatile.Read(ref _bytes);

    /// <summary>Replaces departures from one stop by the arrivals at another.</summary>
    /// <returns>
    /// What the leg is like; or null, with nothing done, if another thread has it and this one may not block.
    /// </returns>
    public LegProfile? Resolve(int from, int to, Span<int> times, PathTools tools, bool mayBlock = true)
    {
        var (sources, targets, pair) = PairOf(from, to);
        if (!pair.Lock.TryEnter(mayBlock ? Timeout.Infinite : 0))
        {
            return null;
        }

        try
        {
            var (forth, back) = BundlesOf(pair, sources, targets, tools);
            forth.Resolve(from, to, times, tools);

            // Only the first source is sampled. The way back shows how much further off another lies.
            var (travel, deviation) = forth.SampleTo(to);
            travel += back.SampleTo(from).MeanTravel - back.SampleTo(sources.Lowest()).MeanTravel;
            travel = Math.Max(Rules.StreetSeconds, travel);
            var secondsAtTarget = trip.LightAt(to)?.MeanSeconds ?? 0;
            return new LegProfile(Mean: travel + secondsAtTarget, deviation);
        }
        finally
        {
            Release(pair);
        }
    }

    /// <summary>Works out at once the legs of departures from one group to the group of another stop.</summary>
    public void Prepare(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times, int to, PathTools tools)
    {
        var (sources, targets, pair) = PairOf(stops[0], to);
        pair.Lock.Enter();
        try
        {
            BundlesOf(pair, sources, targets, tools).Forth.Prepare(stops, times, tools);
        }
        finally
        {
            Release(pair);
        }
    }

    /// <summary>Forgets the legs unused for longest until the rest fit.</summary>
    public void Trim(long bytes)
    {
        if (Bytes <= bytes)
        {
            return;
        }

        var kept = bytes * Corridors.TrimShare;
        foreach (var pair in _pairs.OrderBy(pair => pair.LastUse).TakeWhile(_ => Bytes > kept))
        {
            lock (pair.Lock)
            {
                pair.Bundles = null;
                Recount(pair);
            }
        }
    }

    /// <summary>The ends of the corridor that holds a leg: two stops of one group, or two whole groups.</summary>
    private (ulong Sources, ulong Targets, Pair Pair) PairOf(int from, int to)
    {
        var isInsideGroup = groups[from] == groups[to];
        var sources = isInsideGroup ? StopSet.Of(from) : groups[from];
        var targets = isInsideGroup ? StopSet.Of(to) : groups[to];
        var lower = Math.Min(sources.Lowest(), targets.Lowest());
        var higher = Math.Max(sources.Lowest(), targets.Lowest());
        return (sources, targets, _pairs[(lower * trip.Stops) + higher]);
    }

    /// <summary>
    /// A pair's two directions, for a thread that holds its lock. The corridor is always cut from the lower set to the
    /// higher, so that it does not depend on which direction was asked for first.
    /// </summary>
    private (LegBundle Forth, LegBundle Back) BundlesOf(Pair pair, ulong sources, ulong targets, PathTools tools)
    {
        var (low, high) = sources < targets ? (sources, targets) : (targets, sources);
        if (pair.Bundles is null)
        {
            tools.Budget.CollectGarbageIfDue();
            var corridor = tools.Cutter.Between(trip.CellsOf(low), trip.CellsOf(high), pace);
            var upwards = new LegBundle(trip, low, high, corridor, tools);
            var downwards = new LegBundle(trip, high, low, corridor.Reversed(), tools);
            pair.Bundles = [upwards, downwards];
        }

        return sources == low ? (pair.Bundles[0], pair.Bundles[1]) : (pair.Bundles[1], pair.Bundles[0]);
    }

    private void Release(Pair pair)
    {
        pair.LastUse = Environment.TickCount64;
        Recount(pair);
        pair.Lock.Exit();
    }

    private void Recount(Pair pair)
    {
        var bytes = pair.Bundles is [var forth, var back] ? forth.Bytes + back.Bytes : 0;
        Interlocked.Add(ref _bytes, bytes - pair.Bytes);
        pair.Bytes = bytes;
    }

    /// <summary>Both directions between two stops or groups, which share one cut.</summary>
    private sealed class Pair
    {
        public Lock Lock { get; } = new();

        public LegBundle[]? Bundles { get; set; }

        public long Bytes { get; set; }

        public long LastUse { get; set; }
    }
}
