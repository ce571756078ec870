using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Passes;

namespace Solver.Core.Cities.Search;

/// <summary>A strategy on a <see cref="TravelModel"/>.</summary>
internal abstract class TravelStrategy(Workspace workspace) : Strategy
{
    protected Workspace Workspace => workspace;

    protected TravelModel Model => workspace.Travel;

    protected Trip Trip => Model.Trip;
}
