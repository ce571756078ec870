using Solver.Core.Cities.Legs;
using Solver.Core.Problems;
using Solver.Core.Rounds.Model;

namespace Solver.Core.MultiStart;

/// <summary>All that the search knows of a problem. All threads of a pass share one.</summary>
/// <remarks>
/// Legs must be FIFO: a later departure never gives an earlier time at the next stop. Dominance between partial tours
/// rests on that, and so does every proof. Legs need be neither symmetric nor obey the triangle inequality. They are
/// either worked out, by a <see cref="TravelModel"/>, or looked up, in a <see cref="TableModel"/>.
/// </remarks>
/// <param name="trip">The stops.</param>
/// <param name="costs">What timing legs costs.</param>
internal abstract class SearchModel(Trip trip, ModelCosts costs)
{
    public Trip Trip { get; } = trip;

    public ModelCosts Costs { get; } = costs;

    /// <summary>The memory that the problem and this model's caches hold, in bytes.</summary>
    public abstract long Bytes { get; }

    /// <summary>The customers in the order in which a solution first visits them.</summary>
    public abstract byte[] OrderOf(ISolution solution);
}
