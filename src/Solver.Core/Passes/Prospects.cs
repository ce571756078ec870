using Solver.Core.Passes.Strategies;
using static Solver.Core.Tuning.SearchParameters;

namespace Solver.Core.Passes;

/// <summary>Judges how much more search on an input is worth: its <see cref="LearntState.Promise"/>.</summary>
internal static class Prospects
{
    public static double Of(Workspace workspace, Knowledge knowledge)
    {
        var repertoire = Repertoire.For(workspace);
        if (repertoire.IsProofNearlySure(knowledge) || knowledge.UndrivenOrder is not [])
        {
            return Sharing.PromiseOfProof;
        }

        var freshness = knowledge.Tracks.Values.Any(track => track.Width > Sharing.TellingWidth)
            ? Math.Clamp(Sharing.Patience * (knowledge.SpentAtBest + 1) / knowledge.Spent, Sharing.LeastFreshness, 1)
            : 1;
        var agreement = Math.Max(1, knowledge.StartsAtBest / Sharing.TellingStarts);
        var doubt = Math.Pow(agreement, -Sharing.AgreementPower);
        return repertoire.Contention(knowledge) * Math.Clamp(doubt, Sharing.LeastFreshness, freshness);
    }
}
