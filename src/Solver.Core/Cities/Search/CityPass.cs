using Solver.Core.Problems;

namespace Solver.Core.Cities.Search;

/// <summary>What the strategies of one pass on a city have in common.</summary>
/// <param name="Engine">The city, and what earlier passes have worked out on it.</param>
/// <param name="Knowledge">What is learnt so far.</param>
/// <param name="Share">The pass's part, if others search the city at the same time.</param>
internal sealed record CityPass(CityEngine Engine, CityKnowledge Knowledge, WorkShare Share = default)
{
    /// <summary>Null if those others hear of this pass only when it ends.</summary>
    public ISearchExchange? Exchange { get; init; }
}
