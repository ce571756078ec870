using Solver.Core.Passes.Strategies;
using Solver.Core.Problems;
using static Solver.Core.Tuning.SearchParameters;

namespace Solver.Core.Passes;

/// <summary>Judges how much more search on an input is worth: its <see cref="LearntState.Promise"/>.</summary>
internal static class Prospects
{
    public static double Of(TravelModel model, Knowledge knowledge)
    {
        if (ProofStrategy.IsNearlySure(model))
        {
            return Sharing.PromiseOfProof;
        }

        var variation = knowledge.LegDeviation > 0
            ? knowledge.CoefficientOfVariation
            : model.GuessTotalDeviation() / knowledge.Limit;
        var contention = Sharing.Contention.Clamp(Math.Sqrt(variation / Sharing.UsualVariation));
        var freshness = knowledge.Tracks.Values.Any(track => track.Width > Sharing.TellingWidth)
            ? Math.Clamp(Sharing.Patience * (knowledge.SpentAtBest + 1) / knowledge.Spent, Sharing.LeastFreshness, 1)
            : 1;
        return contention * freshness;
    }
}
