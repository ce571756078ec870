using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;
using Solver.Core.Running.Vectors;

namespace Solver.Core.Cities.Beams;

/// <summary>The <see cref="Beam"/>'s inner loop for one vector width, with a stop in each lane.</summary>
/// <remarks>
/// All partial tours that can lead to one state are in one group, so a lane-wise minimum settles dominance.
/// </remarks>
internal sealed class Beam<TLanes, TVector>(Budget budget) : Beam(budget)
    where TLanes : ILanes<TVector>
    where TVector : unmanaged
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Expand(
        Layer layer,
        int firstGroup,
        ReadOnlySpan<ulong> sets,
        ulong allowed,
        ILegRows legs,
        TreeEstimate estimate,
        int horizon)
    {
        Span<int> weights = stackalloc int[sets.Length];
        estimate.Weigh<TLanes, TVector>(sets, weights);

        // By next stop: the earliest time there from the current group, and the least completion bound. A score is the
        // rank, plus the weight of the group's set, plus the stop's offset.
        Span<int> times = stackalloc int[Trip.RowLength];
        Span<int> completions = stackalloc int[Trip.RowLength];
        var hasCompletions = !legs.CompletionBounds(0).IsEmpty;
        var ranks = hasCompletions ? completions : times;
        var shortlist = Shortlist;
        var offsets = estimate.Offsets;
        for (var index = 0; index < sets.Length; index++)
        {
            var group = firstGroup + index;
            Vectors(times).Fill(TLanes.Fill(int.MaxValue));
            Vectors(ranks).Fill(TLanes.Fill(int.MaxValue));
            for (var state = layer.GroupOffsets[group]; state < layer.GroupOffsets[group + 1]; state++)
            {
                var departure = layer.Times[state];
                Lower(times, legs.Row(state, layer.Stops[state], departure), departure);
                if (hasCompletions)
                {
                    Lower(completions, legs.CompletionBounds(state), 0);
                }
            }

            var cutoff = int.CreateSaturating((long)shortlist.Cutoff - weights[index]);
            var promising = sets[index] & allowed & SumsBelow(ranks, offsets, cutoff);
            for (var rest = promising; rest != 0; rest &= rest - 1)
            {
                var stop = BitOperations.TrailingZeroCount(rest);
                if (times[stop] < horizon)
                {
                    var score = ranks[stop] + weights[index] + offsets[stop];
                    shortlist.Add(score, new(times[stop], group, stop));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<TVector> Vectors(Span<int> row) => MemoryMarshal.Cast<int, TVector>(row);

    /// <summary>Lowers each of <paramref name="least"/> to the row's value plus <paramref name="add"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Lower(Span<int> least, ReadOnlySpan<int> row, int add)
    {
        var results = Vectors(least);
        var values = MemoryMarshal.Cast<int, TVector>(row);
        for (var index = 0; index < results.Length; index++)
        {
            results[index] = TLanes.Min(results[index], TLanes.Add(values[index], TLanes.Fill(add)));
        }
    }

    /// <summary>The stops at which two rows add up to less than a cutoff.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong SumsBelow(Span<int> left, Span<int> right, int cutoff)
    {
        var stops = 0UL;
        for (var index = 0; index < Trip.RowLength / TLanes.Count; index++)
        {
            var sums = TLanes.Add(Vectors(left)[index], Vectors(right)[index]);
            stops |= TLanes.LessBits(sums, TLanes.Fill(cutoff)) << (index * TLanes.Count);
        }

        return stops;
    }
}
