using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Search;

/// <summary>Names a <see cref="Strategy"/> in stored learnt states. A value once released is never changed.</summary>
internal enum StrategyId
{
    Guided = 0,
    Tree = 1,
    Window = 2,
    Proof = 3,
    Group = 4,
    BranchAndBound = 5,
    Annealing = 6,
    WideBeam = 7,
    DrivingBeam = 8,
    DrivingAnnealing = 9,
}
