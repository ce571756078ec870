using Solver.Core.Kinds;
using Solver.Core.Rounds;

namespace Solver.Core.Formats;

public static partial class FileNames
{
    /// <summary>Whether it is named as a round or the solution of one. See <see cref="ProblemKinds.OfFile"/>.</summary>
    public static bool IsRound(string path) => ProblemKinds.OfFile(path) == RoundKind.Instance;
}
