using Solver.Core.Legs;
using Solver.Core.Passes.Strategies;

namespace Solver.Core.Passes;

/// <summary>Judges how much more search on an input is worth: its <see cref="LearntState.Promise"/>.</summary>
internal static class Prospects
{
    /// <summary>A proof frees all the time that the input would otherwise go on taking.</summary>
    private const double OfLikelyProof = 3;

    /// <summary>The luck of a middling city; more of it leaves more orders in contention.</summary>
    private const double UsualLuck = 0.05;

    /// <summary>A last gain mostly came within this many times the search that the one before it took.</summary>
    private const double Patience = 4;

    /// <summary>Below this width a beam has said little, however long the set-up took.</summary>
    private const int TellingWidth = 1 << 15;

    public static double Of(Trip trip, Knowledge knowledge)
    {
        if (ProofStrategy.IsNearlySure(trip))
        {
            return OfLikelyProof;
        }

        var luck = knowledge.Spread > 0 ? knowledge.Luck : GuessedLuck(trip, knowledge);
        var contention = Math.Clamp(Math.Sqrt(luck / UsualLuck), 0.6, 2);
        var freshness = knowledge.Tracks.Any(track => track.Width > TellingWidth)
            ? Math.Clamp(Patience * (knowledge.SpentAtBest + 1) / knowledge.Spent, 0.15, 1)
            : 1;
        return contention * freshness;
    }

    /// <summary>Until legs are sampled: their spread is a few times the mean wait at a light.</summary>
    private static double GuessedLuck(Trip trip, Knowledge knowledge) =>
        3 * trip.City.Customers.Sum(customer => trip.City[customer].MeanWait) / knowledge.Limit;
}
