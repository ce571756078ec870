using Solver.Core.Cities.Paths;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>The arrival functions of one trip, shared by all threads and made when first asked for.</summary>
internal sealed class ArrivalFunctionCache(GridTrip trip)
{
    private readonly Pair[] _pairs = [.. Enumerable.Range(0, trip.Stops * trip.Stops).Select(_ => new Pair())];
    private long _bytes;

    public long Bytes => Volatile.Read(ref _bytes);

    /// <summary>Replaces departures from one stop by the arrivals at another.</summary>
    /// <returns>
    /// The leg's function; or null, with nothing done, if another thread has it and this one may not block.
    /// </returns>
    public ArrivalFunction? Resolve(int from, int to, Span<int> times, PathTools tools, bool mayBlock = true)
    {
        var (low, high) = (Math.Min(from, to), Math.Max(from, to));
        var pair = _pairs[(low * trip.Stops) + high];
        if (!pair.Lock.TryEnter(mayBlock ? Timeout.Infinite : 0))
        {
            return null;
        }

        try
        {
            if (pair.Functions is null)
            {
                tools.Budget.CollectGarbageIfDue();
                var corridor = tools.Cutter.Between(trip.Cell(low), trip.Cell(high));
                pair.Functions =
                    [new(trip, low, high, corridor, tools), new(trip, high, low, corridor.Reversed(), tools)];
            }

            var function = pair.Functions[from == low ? 0 : 1];
            function.Resolve(times, tools);
            return function;
        }
        finally
        {
            pair.LastUse = Environment.TickCount64;
            Recount(pair);
            pair.Lock.Exit();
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
                pair.Functions = null;
                Recount(pair);
            }
        }
    }

    private void Recount(Pair pair)
    {
        var bytes = pair.Functions is [var forth, var back] ? forth.Bytes + back.Bytes : 0;
        Interlocked.Add(ref _bytes, bytes - pair.Bytes);
        pair.Bytes = bytes;
    }

    /// <summary>Both directions between two stops, which share one cut.</summary>
    private sealed class Pair
    {
        public Lock Lock { get; } = new();

        public ArrivalFunction[]? Functions { get; set; }

        public long Bytes { get; set; }

        public long LastUse { get; set; }
    }
}
