using Solver.Core.Problems;

namespace Solver.Core.Passes.Strategies;

/// <summary>A strategy on a <see cref="TravelModel"/>.</summary>
internal abstract class TravelStrategy(Workspace workspace) : Strategy
{
    protected Workspace Workspace => workspace;

    protected TravelModel Model => workspace.Travel;

    protected Trip Trip => Model.Trip;
}
