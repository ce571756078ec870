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
    private const int NoStop = -1;

    /// <summary>A leg is packed into one number with the stop that it leads to in the low bits.</summary>
    private const int StopBits = 8;
    private const int StopMask = (1 << StopBits) - 1;

    /// <summary>By departure. One more entry, which never gets home, stands for all that are too late.</summary>
    private readonly Label[] _labels = [.. Enumerable.Repeat(Label.None, graph.Count + 1)];

    /// <summary>
    /// By departure and rank: its best legs at the last full update, each as the next departure and its stop.
    /// </summary>
    private readonly int[] _favourites = new int[graph.Count * FavouriteLegs];

    /// <summary>By departure and customer: the value of the best walk on from there that does not turn back.</summary>
    private readonly int[] _completions = new int[graph.Count * Trip.RowLength];

    /// <summary>By index in the last <see cref="Prepare"/>: the departure's number in the graph.</summary>
    private int[] _numbers = [];
    private bool _isFullyUpdated;

    public TimeExpandedGraph Graph => graph;

    /// <summary>The best whole walk's end less its multipliers, as of the last update.</summary>
    public int Best => _labels[0].Best;

    /// <summary>The best whole walk's legs, as of the last update.</summary>
    public IEnumerable<(int From, int To)> BestWalk()
    {
        var departure = 0;
        var before = NoStop;
        while (true)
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
                var completion = _labels[graph.Next[row + to]].ComingFrom(from);
                _completions[row + to] = completion;
                var value = completion == Never ? Never : completion - multipliers[from, to];
                label = label.With(to, value);
                Insert(ranked, ((long)value << StopBits) + to);
            }

            _labels[departure] = label;
            for (var rank = 0; rank < FavouriteLegs; rank++)
            {
                // With fewer customers than favourites, the best leg fills the remaining ranks.
                var leg = ranked[rank] == long.MaxValue ? ranked[0] : ranked[rank];
                var to = (int)(leg & StopMask);
                _favourites[(departure * FavouriteLegs) + rank] = (graph.Next[row + to] << StopBits) | to;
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
                var next = leg >> StopBits;
                var to = leg & StopMask;
                var completion = _labels[next].ComingFrom(from);
                if (completion != Never && to != label.BestStop)
                {
                    label = label.With(to, completion - multipliers[from, to]);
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

    /// <summary>One step of insertion sort, on a list of fixed length whose largest value falls out.</summary>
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

    /// <summary>The label of the walk that goes straight home, which the origin's departure may not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Label GoingHome(int departure, LegMatrix multipliers)
    {
        var end = graph.Times[departure] + graph.Row(departure)[trip.Home];
        if (departure > 0 && end < graph.Horizon)
        {
            var value = end - multipliers[graph.Stops[departure], trip.Home];
            return new Label(Best: value, Second: Never, BestStop: trip.Home, SecondStop: NoStop);
        }

        return Label.None;
    }

    /// <summary>The two best walks from a departure that differ in their first stop.</summary>
    private readonly record struct Label(int Best, int Second, int BestStop, int SecondStop)
    {
        /// <summary>No walk gets home.</summary>
        public static Label None
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(Never, Never, NoStop, NoStop);
        }

        /// <summary>The value of the best walk that does not go straight back to a stop.</summary>
        public int ComingFrom(int stop) => stop == BestStop ? Second : Best;

        /// <summary>The two best of these walks and one more, which begins with another stop.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Label With(int stop, int value)
        {
            if (value >= Second)
            {
                return this;
            }

            return value < Best ? new(value, Best, stop, BestStop) : new(Best, value, BestStop, stop);
        }
    }
}
