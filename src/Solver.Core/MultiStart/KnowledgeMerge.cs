using Solver.Core.Problems;

namespace Solver.Core.MultiStart;

/// <summary>Joins what two passes learnt side by side, so that the work of neither is lost.</summary>
internal static class KnowledgeMerge
{
    /// <param name="knowledge">
    /// Receives all of it. Where the two only differ, as in their promise, its own stays.
    /// </param>
    /// <param name="other">The other pass's.</param>
    /// <param name="common">
    /// What both began from. Without it their time and their starts cannot be added up, and the larger counts.
    /// </param>
    public static void Add(Knowledge knowledge, Knowledge other, Knowledge? common)
    {
        var sinceGain = MergeBest(knowledge, other, common);
        foreach (var (id, track) in other.Tracks)
        {
            var own = knowledge.Tracks.GetValueOrDefault(id);
            var spent = Sum(own.Spent, track.Spent, common?.Tracks.GetValueOrDefault(id).Spent);
            var further = ProgressOf(own).CompareTo(ProgressOf(track)) >= 0 ? own : track;
            knowledge.Tracks[id] = further with { Spent = spent };
        }

        knowledge.SpentAtBest = Math.Max(0, knowledge.Spent - sinceGain);
        knowledge.IsOpened |= other.IsOpened;
        knowledge.HasUnsoundBounds |= other.HasUnsoundBounds;
        knowledge.RaiseBound(other.Bound);

        // One that both began with, and that only one of them still holds, has been driven.
        bool IsNew(byte[] order) => order is not [] && !order.AsSpan().SequenceEqual(common?.UndrivenOrder);
        var isOwnDriven = other.UndrivenOrder is [] && !IsNew(knowledge.UndrivenOrder);
        if (isOwnDriven || (IsNew(other.UndrivenOrder) && !IsNew(knowledge.UndrivenOrder)))
        {
            knowledge.UndrivenOrder = other.UndrivenOrder;
        }
    }

    /// <returns>The seconds of search since the better solution was found.</returns>
    private static double MergeBest(Knowledge knowledge, Knowledge other, Knowledge? common)
    {
        if (other.BestScore == knowledge.BestScore)
        {
            // A state that release 1.1 wrote does not say how much its best drives.
            if (knowledge.BestDriving is null && other.BestDriving is not null)
            {
                knowledge.SetBest(other.BestScore, other.BestOrder);
            }

            var before = common?.BestScore == knowledge.BestScore ? common : null;
            knowledge.StartsAtBest = (int)Sum(knowledge.StartsAtBest, other.StartsAtBest, before?.StartsAtBest);
            return Sum(knowledge.SpentSinceGain, other.SpentSinceGain, before?.SpentSinceGain);
        }

        if (!(other.BestScore < (knowledge.BestScore ?? Score.Worst)))
        {
            return knowledge.SpentSinceGain;
        }

        knowledge.SetBest(other.BestScore, other.BestOrder);
        knowledge.StartsAtBest = other.StartsAtBest;
        return other.SpentSinceGain;
    }

    private static (int, bool, double) ProgressOf(Track track) => (track.Width, track.IsExhausted, track.Spent);

    private static double Sum(double one, double other, double? common) =>
        Math.Max(Math.Max(one, other), (one + other - common) ?? 0);
}
