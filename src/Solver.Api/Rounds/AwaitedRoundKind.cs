using Solver.Api.Solving;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Api.Rounds;

/// <summary>A posted round is answered on time, with its bound.</summary>
internal sealed class AwaitedRoundKind : IAwaitedKind
{
    public string Name => Round.KindName;

    public bool AwaitsLastPasses => false;

    public void WriteAnswer(Stream stream, ISolution solution, long? lowerBound) =>
        RoundSolutionWriter.WriteWithBound(stream, (RoundSolution)solution, lowerBound);
}
