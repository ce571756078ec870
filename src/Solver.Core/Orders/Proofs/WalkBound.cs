using System.Runtime.CompilerServices;
using Solver.Core.Legs;
using Solver.Core.Running;

namespace Solver.Core.Orders.Proofs;

/// <summary>The best walks home through a <see cref="TimeGraph"/> when every leg earns a rebate.</summary>
/// <remarks>
/// An order's end is its end less its rebates, plus its rebates. The first part is at least that of the best walk,
/// which may skip and repeat customers but never turns straight back; the second is at least a spanning tree's. So for
/// any rebates, a beam that ranks by <see cref="Outlook"/> and a tree on the rebates has a valid bound that knows both
/// the lights and the map. <see cref="RebateFitter"/> chooses rebates that make it high.
/// </remarks>
internal sealed class WalkBound(Trip trip, TimeGraph graph) : ILegRows
{
    /// <summary>The worth of a departure from which no walk gets home in time.</summary>
    public const int Never = 1_500_000_000;

    /// <summary>How many of a departure's legs count while rebates are only being fitted.</summary>
    private const int FavouriteLegs = 8;

    private readonly Worth[] _worths = [.. Enumerable.Repeat(new Worth(Never, Never, -1, -1), graph.Count + 1)];
    private readonly int[] _favourites = new int[graph.Count * FavouriteLegs];
    private readonly int[] _outlooks = new int[graph.Count * Trip.RowLength];
    private int[] _numbers = [];

    public TimeGraph Graph => graph;

    /// <summary>The best whole walk's end less its rebates, as of the last update.</summary>
    public int Best => _worths[0].Best;

    /// <summary>The best whole walk's legs, as of the last update.</summary>
    public IEnumerable<(int From, int To)> BestWalk()
    {
        for (var (departure, before) = (0, -1); ;)
        {
            var (from, worth) = (graph.Stops[departure], _worths[departure]);
            var to = worth.BestStop == before ? worth.SecondStop : worth.BestStop;
            yield return (from, to);
            if (to == trip.Home)
            {
                yield break;
            }

            (departure, before) = (graph.Next[(departure * Trip.RowLength) + to], from);
        }
    }

    /// <summary>Works out all outlooks over all legs. Only after this are they valid bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(LegMatrix rebates, Budget budget)
    {
        Span<long> ranked = stackalloc long[FavouriteLegs];
        for (var departure = graph.Count - 1; departure >= 0; departure--)
        {
            var (from, row) = (graph.Stops[departure], departure * Trip.RowLength);
            var worth = GoingHome(departure, rebates);
            ranked.Fill(long.MaxValue);
            for (var to = 0; to < trip.Customers; to++)
            {
                var outlook = _outlooks[row + to] = _worths[graph.Next[row + to]].ComingFrom(from);
                var value = outlook == Never ? Never : outlook - rebates[from, to];
                worth = worth.With(to, value);
                Insert(ranked, ((long)value << 8) + to);
            }

            _worths[departure] = worth;
            for (var rank = 0; rank < FavouriteLegs; rank++)
            {
                var to = ranked[rank == 0 || ranked[rank] == long.MaxValue ? 0 : rank] & 0xFF;
                _favourites[(departure * FavouriteLegs) + rank] = (graph.Next[row + to] << 8) | (int)to;
            }
        }

        budget.AddWork(1 + (graph.Count * trip.Customers / 64));
    }

    /// <summary>A quicker update of the best walk, over the legs that were best at the last full one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UpdateRoughly(LegMatrix rebates, Budget budget)
    {
        for (var departure = graph.Count - 1; departure >= 0; departure--)
        {
            var (from, worth) = (graph.Stops[departure], GoingHome(departure, rebates));
            foreach (var leg in _favourites.AsSpan(departure * FavouriteLegs, FavouriteLegs))
            {
                var outlook = _worths[leg >> 8].ComingFrom(from);
                if (outlook != Never && (leg & 0xFF) != worth.BestStop)
                {
                    worth = worth.With(leg & 0xFF, outlook - rebates[from, leg & 0xFF]);
                }
            }

            _worths[departure] = worth;
        }

        budget.AddWork(1 + (graph.Count / 8));
    }

    public void Prepare(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times)
    {
        if (_numbers.Length < stops.Length)
        {
            _numbers = new int[2 * stops.Length];
        }

        for (var index = 0; index < stops.Length; index++)
        {
            _numbers[index] = graph.NumberOf(stops[index], times[index]);
        }
    }

    public ReadOnlySpan<int> Row(int index, int stop, int time) => graph.Row(_numbers[index]);

    public ReadOnlySpan<int> Outlook(int index) => _outlooks.AsSpan(_numbers[index] * Trip.RowLength, Trip.RowLength);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(Span<long> ascending, long value)
    {
        var place = ascending.Length - 1;
        if (value < ascending[place])
        {
            for (; place > 0 && value < ascending[place - 1]; place--)
            {
                ascending[place] = ascending[place - 1];
            }

            ascending[place] = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Worth GoingHome(int departure, LegMatrix rebates)
    {
        var end = graph.Times[departure] + graph.Row(departure)[trip.Home];
        return departure > 0 && end < graph.Horizon
            ? new Worth(end - rebates[graph.Stops[departure], trip.Home], Never, trip.Home, -1)
            : new Worth(Never, Never, -1, -1);
    }

    /// <summary>The two best walks from a departure that differ in their first stop.</summary>
    private readonly record struct Worth(int Best, int Second, int BestStop, int SecondStop)
    {
        public int ComingFrom(int stop) => stop == BestStop ? Second : Best;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Worth With(int stop, int value) => value >= Second ? this
            : value < Best ? new(value, Best, stop, BestStop)
            : new(Best, value, BestStop, stop);
    }
}
