using Solver.Api.Solving;
using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Problems;

namespace Solver.Api.Fleets;

/// <summary>A posted fleet has no bound, and is answered with what its annealing ends on.</summary>
internal sealed class AwaitedFleetKind : IAwaitedKind
{
    public string Name => Fleet.KindName;

    public bool AwaitsLastPasses => true;

    public void WriteAnswer(Stream stream, ISolution solution, long? lowerBound) =>
        FileKinds.WriteSolution(stream, solution);
}
