using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Solver.Core.Rounds.Exact;

/// <summary>
/// The partial tours of one length in a <see cref="WideBeam"/> or a <see cref="DrivingBeam"/>: first as they are
/// offered, then grouped by their sets.
/// </summary>
/// <param name="width">About how many it keeps.</param>
internal sealed class WideLayer(int width)
{
    private const int MostSamples = 1024;

    private readonly List<Move> _moves = [];
    private readonly Dictionary<WideSet, int> _groupOf = [];
    private long _threshold;

    /// <summary>By group: its set, and the index of its first state. A last entry marks the end.</summary>
    public List<(WideSet Set, int First)> Groups { get; } = [(default, 0), (default, 1)];

    /// <summary>By state.</summary>
    public int[] Times { get; private set; } = [0];

    /// <summary>By state.</summary>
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

        var moves = CollectionsMarshal.AsSpan(_moves);
        var ends = new List<int>();
        _groupOf.Clear();
        foreach (ref var move in moves)
        {
            var set = Groups[move.Group].Set.With(move.Stop);
            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(_groupOf, set, out var isKnown);
            if (!isKnown)
            {
                group = ends.Count;
                ends.Add(0);
            }

            ends[move.Group = group]++;
        }

        CollectionsMarshal.SetCount(Groups, ends.Count + 1);
        for (var group = 1; group < ends.Count; group++)
        {
            ends[group] += ends[group - 1];
        }

        var stops = new byte[moves.Length];
        var parents = new int[moves.Length];
        Times = Times.Length < moves.Length ? new int[2 * moves.Length] : Times;
        Driving = Driving.Length < moves.Length ? new int[2 * moves.Length] : Driving;
        foreach (ref var move in moves)
        {
            var state = --ends[move.Group];
            stops[state] = move.Stop;
            parents[state] = move.Parent;
            Times[state] = move.Time;
            Driving[state] = move.Driving;
        }

        foreach (var (set, group) in _groupOf)
        {
            Groups[group] = (set, ends[group]);
        }

        Groups[^1] = (default, moves.Length);
        return (stops, parents);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Drop(in Move move) => DroppedBound = Math.Min(DroppedBound ?? int.MaxValue, move.Bound);

    /// <summary>
    /// Keeps about the best width, by a threshold from a sample, and never more than half as many again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trim()
    {
        var moves = CollectionsMarshal.AsSpan(_moves);
        Span<long> ranks = stackalloc long[Math.Min(MostSamples, moves.Length)];
        for (var sample = 0; sample < ranks.Length; sample++)
        {
            ranks[sample] = moves[(int)((long)sample * moves.Length / ranks.Length)].Rank;
        }

        ranks.Sort();
        _threshold = ranks[(int)((long)(width - 1) * ranks.Length / moves.Length)];
        var kept = 0;
        foreach (var move in moves)
        {
            if (move.Rank <= _threshold && kept < width + (width / 2))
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
    /// <param name="Rank">Less is kept first.</param>
    /// <param name="Bound">No order that begins so is better, in what the beam minimises.</param>
    /// <param name="Time">The time at its last stop.</param>
    /// <param name="Parent">The state.</param>
    /// <param name="Group">The state's group.</param>
    /// <param name="Stop">Its last stop.</param>
    /// <param name="Driving">Its seconds on the road, if the beam counts them.</param>
    internal record struct Move(long Rank, int Bound, int Time, int Parent, int Group, byte Stop, int Driving = 0);
}
