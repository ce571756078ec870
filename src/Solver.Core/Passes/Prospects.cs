using Solver.Core.Passes.Strategies;
using static Solver.Core.Tuning.SearchParameters;

namespace Solver.Core.Passes;

/// <summary>Judges how much more search on an input is worth: its <see cref="LearntState.Promise"/>.</summary>
internal static class Prospects
{
    public static double Of(Workspace workspace, Knowledge knowledge)
    {
        var model = workspace.Model;
        if ((model.Costs.HasCheapRows && ProofStrategy.IsNearlySure(model, knowledge))
            || knowledge.UndrivenOrder is not [])
        {
            return Sharing.PromiseOfProof;
        }

        var variation = knowledge.LegDeviation > 0
            ? knowledge.CoefficientOfVariation
            : model.GuessTotalDeviation() / knowledge.Duration;

        // The legs between groups hide how much those inside them vary.
        var contention = workspace.IsMostlyGrouped
            ? Sharing.Contention.Most
            : Sharing.Contention.Clamp(Math.Sqrt(variation / Sharing.UsualVariation));
        var freshness = knowledge.Tracks.Values.Any(track => track.Width > Sharing.TellingWidth)
            ? Math.Clamp(Sharing.Patience * (knowledge.SpentAtBest + 1) / knowledge.Spent, Sharing.LeastFreshness, 1)
            : 1;
        var agreement = Math.Max(1, knowledge.StartsAtBest / Sharing.TellingStarts);
        var doubt = Math.Pow(agreement, -Sharing.AgreementPower);
        return contention * Math.Clamp(doubt, Sharing.LeastFreshness, freshness);
    }
}
