using Solver.Core.Passes;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.MultiStart;

/// <summary>Judges how much more search on an input is worth: its <see cref="LearntState.Promise"/>.</summary>
internal static class Prospects
{
    public static double Of(Workspace workspace, Knowledge knowledge)
    {
        var repertoire = Repertoire.For(workspace);
        if (repertoire.IsProofNearlySure(knowledge) || knowledge.UndrivenOrder is not [])
        {
            return Promise.OfProof;
        }

        var freshness = knowledge.Tracks.Values.Any(track => track.Width > Promise.TellingWidth)
            ? Math.Clamp(Promise.Patience * (knowledge.SpentAtBest + 1) / knowledge.Spent, Promise.LeastFreshness, 1)
            : 1;
        var agreement = Math.Max(1, knowledge.StartsAtBest / Promise.TellingStarts);
        var doubt = Math.Pow(agreement, -Promise.AgreementPower);
        return repertoire.Contention(knowledge) * Math.Clamp(doubt, Promise.LeastFreshness, freshness);
    }
}
