using Solver.Core.Cities;

namespace Solver.Core.Passes;

/// <summary>The <see cref="PassOutcome"/> of a pass on a city.</summary>
/// <param name="Tour">A tour faster than the best in the request's learnt state, or null if none was found.</param>
/// <param name="Learnt">The state to give to the next pass. Keep it only together with the tour.</param>
/// <param name="Work">Units of search done; one is about the cost of expanding one partial tour.</param>
/// <param name="Legs">How many legs were worked out.</param>
public sealed record PassResult(Tour? Tour, LearntState Learnt, long Work, long Legs);
