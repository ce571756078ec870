using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Solver.Core.Rounds.Exact;

/// <summary>
/// The partial tours of one length in a <see cref="WideBeam"/> or a <see cref="DrivingBeam"/>. They are offered as
/// <i>moves</i>, and the best become the layer's <i>states</i>. States that have visited the same set form a
/// <i>group</i>, and are stored together. One instance serves for every length in turn.
/// </summary>
/// <param name="width">About how many it keeps.</param>
internal sealed class WideLayer(int width)
{
    private const int MostSamples = 1024;

    private readonly List<Move> _moves = [];
    private readonly Dictionary<WideSet, int> _groupOf = [];

    /// <summary>A move of this rank or more is dropped as soon as it is offered.</summary>
    private long _threshold;

    /// <summary>By group: its set, and the index of its first state. A last entry marks the end.</summary>
    public List<(WideSet Set, int First)> Groups { get; } = [(default, 0), (default, 1)];

    /// <summary>By state: when its last stop is left.</summary>
    public int[] Times { get; private set; } = [0];

    /// <summary>By state: its seconds on the road, if the beam counts them.</summary>
    public int[] Driving { get; private set; } = [0];

    /// <summary>The least bound of all moves that were dropped for want of room; null if none was.</summary>
    public int? DroppedBound { get; private set; }

    /// <summary>The customers of a state of the last layer, from what <see cref="Close"/> gave for each.</summary>
    public static byte[] OrderOf(List<(byte[] Stops, int[] Parents)> layers, int state)
    {
        var order = new byte[layers.Count - 1];
        for (var depth = order.Length; depth > 0; depth--)
        {
            order[depth - 1] = layers[depth].Stops[state];
            state = layers[depth].Parents[state];
        }

        return order;
    }

    /// <summary>
    /// Ranks a move by the customers that it can no longer serve, and then by an estimate of its cost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long RankOf(int missed, long estimate) => ((long)missed << 32) + estimate;

    /// <summary>Begins to take the moves to the next length. The states stay until <see cref="Close"/>.</summary>
    public void Open()
    {
        _moves.Clear();
        _threshold = long.MaxValue;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(in Move move)
    {
        if (move.Rank >= _threshold)
        {
            Drop(move);
            return;
        }

        _moves.Add(move);
        if (_moves.Count == 2 * width)
        {
            Trim();
        }
    }

    /// <summary>Makes the best of the moves its states.</summary>
    /// <returns>By state: its last stop, and the state that it came from.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (byte[] Stops, int[] Parents) Close()
    {
        if (_moves.Count > width)
        {
            Trim();
        }

        // A counting sort by group. Each group is filled from its end, so its offset finishes at its first state.
        var moves = CollectionsMarshal.AsSpan(_moves);
        var offsets = Regroup(moves);
        for (var group = 1; group < offsets.Count; group++)
        {
            offsets[group] += offsets[group - 1];
        }

        var stops = new byte[moves.Length];
        var parents = new int[moves.Length];
        if (Times.Length < moves.Length)
        {
            Times = new int[2 * moves.Length];
            Driving = new int[2 * moves.Length];
        }

        foreach (ref var move in moves)
        {
            var state = offsets[move.Group] - 1;
            offsets[move.Group] = state;
            stops[state] = move.Stop;
            parents[state] = move.Parent;
            Times[state] = move.Time;
            Driving[state] = move.Driving;
        }

        CollectionsMarshal.SetCount(Groups, offsets.Count + 1);
        foreach (var (set, group) in _groupOf)
        {
            Groups[group] = (set, offsets[group]);
        }

        Groups[^1] = (default, moves.Length);
        return (stops, parents);
    }

    /// <summary>
    /// Numbers the sets that the moves lead to, and changes each move's group to that of its new set.
    /// </summary>
    /// <returns>By new group: how many moves it has.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> Regroup(Span<Move> moves)
    {
        var sizes = new List<int>();
        _groupOf.Clear();
        foreach (ref var move in moves)
        {
            var set = Groups[move.Group].Set.With(move.Stop);
            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(_groupOf, set, out var isKnown);
            if (!isKnown)
            {
                group = sizes.Count;
                sizes.Add(0);
            }

            move.Group = group;
            sizes[group]++;
        }

        return sizes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Drop(in Move move) => DroppedBound = Math.Min(DroppedBound ?? int.MaxValue, move.Bound);

    /// <summary>
    /// Keeps about as many of the best moves as the width, and at most 1.5 times as many. The threshold is a quantile
    /// of an evenly spaced sample of the ranks, which saves sorting them all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trim()
    {
        var moves = CollectionsMarshal.AsSpan(_moves);
        Span<long> ranks = stackalloc long[Math.Min(MostSamples, moves.Length)];
        for (var sample = 0; sample < ranks.Length; sample++)
        {
            var index = (int)((long)sample * moves.Length / ranks.Length);
            ranks[sample] = moves[index].Rank;
        }

        ranks.Sort();
        var quantile = (int)((long)(width - 1) * ranks.Length / moves.Length);
        _threshold = ranks[quantile];
        var mostKept = width + (width / 2);
        var kept = 0;
        foreach (var move in moves)
        {
            if (move.Rank <= _threshold && kept < mostKept)
            {
                moves[kept++] = move;
            }
            else
            {
                Drop(move);
            }
        }

        CollectionsMarshal.SetCount(_moves, kept);
    }

    /// <summary>A partial tour, one stop longer than a state.</summary>
    /// <param name="Rank">Moves of lower rank are kept first.</param>
    /// <param name="Bound">No order that begins so is better, in what the beam minimises.</param>
    /// <param name="Time">When its last stop is left.</param>
    /// <param name="Parent">The state that it extends.</param>
    /// <param name="Group">That state's group, until <see cref="Close"/> gives the move its own.</param>
    /// <param name="Stop">Its last stop.</param>
    /// <param name="Driving">Its seconds on the road, if the beam counts them.</param>
    internal record struct Move(long Rank, int Bound, int Time, int Parent, int Group, byte Stop, int Driving = 0);
}
