using Solver.Core.Problems;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.MultiStart;

/// <summary>Judges how much more search on an input is worth: its <see cref="SavedSearch.Promise"/>.</summary>
internal static class Prospects
{
    public static double Of<TTools>(Repertoire<TTools> repertoire, Knowledge knowledge)
        where TTools : SearchTools
    {
        if (repertoire.IsProofNearlySure || knowledge.UndrivenOrder is not [])
        {
            return Promise.OfProof;
        }

        var agreement = Math.Max(1, knowledge.StartsAtBest / Promise.TellingStarts);
        var doubt = Math.Pow(agreement, -Promise.AgreementPower);
        var promise = repertoire.Contention * Math.Clamp(doubt, Promise.LeastFreshness, FreshnessOf(knowledge));
        return Math.Max(promise, repertoire.LeastPromise);
    }

    /// <summary>Falls from 1 as the search since the last gain outgrows the search before it.</summary>
    private static double FreshnessOf(Knowledge knowledge)
    {
        var hasTellingStart = knowledge.Tracks.Values.Any(track => track.Width > Promise.TellingWidth);
        if (!hasTellingStart)
        {
            return 1;
        }

        var patientSeconds = Promise.Patience * (knowledge.SpentAtBest + 1);
        return Math.Clamp(patientSeconds / knowledge.Spent, Promise.LeastFreshness, 1);
    }
}
