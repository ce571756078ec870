using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>What one pass achieved.</summary>
/// <param name="Solution">One better than the best in the request's learnt state, or null if none was found.</param>
/// <param name="Learnt">The state to give to the next pass. Keep it only together with the solution.</param>
/// <param name="Work">Units of search done; one is about the cost of expanding one partial tour.</param>
/// <param name="Legs">How many legs were worked out.</param>
public sealed record PassOutcome(ISolution? Solution, LearntState Learnt, long Work, long Legs)
{
    /// <summary>A fault of the solver's own that the pass has contained, and that its host should report.</summary>
    public string? Warning { get; init; }

    /// <summary>The <see cref="LearntExchange.CommonAsync"/>, which the host of an exchange sets.</summary>
    public LearntState? Common { get; init; }
}
