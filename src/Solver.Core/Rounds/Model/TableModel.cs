using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Problems;

namespace Solver.Core.Rounds.Model;

/// <summary>
/// A problem whose legs are looked up, and whose stops have time windows. An order may be illegal, and may leave
/// customers out. The empty one is always legal, and takes no time.
/// </summary>
/// <param name="legs">The legs and the windows.</param>
/// <param name="costs">Its memory.</param>
internal abstract class TableModel(LegTable legs, ModelCosts costs) : SearchModel(legs.Trip, costs)
{
    public LegTable Legs { get; } = legs;

    /// <summary>The solution that keeps to a legal order.</summary>
    public abstract ISolution Drive(ReadOnlySpan<byte> order);
}
