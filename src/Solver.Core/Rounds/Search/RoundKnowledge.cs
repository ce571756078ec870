using Solver.Core.MultiStart;
using Solver.Core.Rounds.Storage;

namespace Solver.Core.Rounds.Search;

/// <summary>What passes have learnt about a round.</summary>
internal sealed class RoundKnowledge(int stops) : Knowledge(stops)
{
    protected override byte[] Pack() => RoundKnowledgeFormat.Write(this);
}
