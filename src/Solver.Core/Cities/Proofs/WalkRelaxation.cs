using System.Diagnostics;
using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;
using static Solver.Core.Cities.Proofs.ProofParameters;

namespace Solver.Core.Cities.Proofs;

/// <summary>
/// A Lagrangian relaxation: the best walks home through a <see cref="TimeExpandedGraph"/> when a multiplier is taken
/// off every leg.
/// </summary>
/// <remarks>
/// An order's end is its end less its legs' multipliers, plus those multipliers. The first part is at least that of the
/// best walk, which may skip and repeat customers but never turns straight back (2-cycle elimination); the second is at
/// least a spanning tree's. So for any multipliers, a beam that ranks by <see cref="CompletionBounds"/> and a tree on
/// the multipliers has a valid bound that knows both the times and the map. <see cref="MultiplierAscent"/> chooses
/// multipliers that make it high.
/// </remarks>
internal sealed class WalkRelaxation(Trip trip, TimeExpandedGraph graph) : ILegRows
{
    /// <summary>The value of a departure from which no walk gets home before the horizon.</summary>
    private const int Never = Trip.Never;
    private const int FavouriteLegs = Multipliers.BestLegs;

    private readonly Label[] _labels = [.. Enumerable.Repeat(new Label(Never, Never, -1, -1), graph.Count + 1)];
    private readonly int[] _favourites = new int[graph.Count * FavouriteLegs];
    private readonly int[] _completions = new int[graph.Count * Trip.RowLength];
    private int[] _numbers = [];
    private bool _isFullyUpdated;

    public TimeExpandedGraph Graph => graph;

    /// <summary>The best whole walk's end less its multipliers, as of the last update.</summary>
    public int Best => _labels[0].Best;

    /// <summary>The best whole walk's legs, as of the last update.</summary>
    public IEnumerable<(int From, int To)> BestWalk()
    {
        for (var (departure, before) = (0, -1); ;)
        {
            var from = graph.Stops[departure];
            var label = _labels[departure];
            var to = label.BestStop == before ? label.SecondStop : label.BestStop;
            yield return (from, to);
            if (to == trip.Home)
            {
                yield break;
            }

            departure = graph.Next[(departure * Trip.RowLength) + to];
            before = from;
        }
    }

    /// <summary>Works out all completion bounds over all legs. Only after this are they valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(LegMatrix multipliers, Budget budget)
    {
        Span<long> ranked = stackalloc long[FavouriteLegs];
        for (var departure = graph.Count - 1; departure >= 0; departure--)
        {
            var from = graph.Stops[departure];
            var row = departure * Trip.RowLength;
            var label = GoingHome(departure, multipliers);
            ranked.Fill(long.MaxValue);
            for (var to = 0; to < trip.Customers; to++)
            {
                var completion = _completions[row + to] = _labels[graph.Next[row + to]].ComingFrom(from);
                var value = completion == Never ? Never : completion - multipliers[from, to];
                label = label.With(to, value);
                Insert(ranked, ((long)value << 8) + to);
            }

            _labels[departure] = label;
            for (var rank = 0; rank < FavouriteLegs; rank++)
            {
                var to = ranked[rank == 0 || ranked[rank] == long.MaxValue ? 0 : rank] & 0xFF;
                _favourites[(departure * FavouriteLegs) + rank] = (graph.Next[row + to] << 8) | (int)to;
            }
        }

        _isFullyUpdated = true;
        budget.AddWork(1 + (graph.Count * trip.Customers / 64));
    }

    /// <summary>A quicker update of the best walk, over the legs that were best at the last full one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UpdateRoughly(LegMatrix multipliers, Budget budget)
    {
        for (var departure = graph.Count - 1; departure >= 0; departure--)
        {
            var from = graph.Stops[departure];
            var label = GoingHome(departure, multipliers);
            foreach (var leg in _favourites.AsSpan(departure * FavouriteLegs, FavouriteLegs))
            {
                var completion = _labels[leg >> 8].ComingFrom(from);
                if (completion != Never && (leg & 0xFF) != label.BestStop)
                {
                    label = label.With(leg & 0xFF, completion - multipliers[from, leg & 0xFF]);
                }
            }

            _labels[departure] = label;
        }

        _isFullyUpdated = false;
        budget.AddWork(1 + (graph.Count / 8));
    }

    public void Prepare(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times)
    {
        Debug.Assert(_isFullyUpdated, "After a rough update the bounds belong to older multipliers.");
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

    public ReadOnlySpan<int> CompletionBounds(int index) =>
        _completions.AsSpan(_numbers[index] * Trip.RowLength, Trip.RowLength);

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
    private Label GoingHome(int departure, LegMatrix multipliers)
    {
        var end = graph.Times[departure] + graph.Row(departure)[trip.Home];
        return departure > 0 && end < graph.Horizon
            ? new Label(end - multipliers[graph.Stops[departure], trip.Home], Never, trip.Home, -1)
            : new Label(Never, Never, -1, -1);
    }

    /// <summary>The two best walks from a departure that differ in their first stop.</summary>
    private readonly record struct Label(int Best, int Second, int BestStop, int SecondStop)
    {
        public int ComingFrom(int stop) => stop == BestStop ? Second : Best;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Label With(int stop, int value) => value >= Second ? this
            : value < Best ? new(value, Best, stop, BestStop)
            : new(Best, value, BestStop, stop);
    }
}
