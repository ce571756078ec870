using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Model;

namespace Solver.Core.Rounds.Search;

/// <summary>One way to search a round. <see cref="RoundRepertoire"/> lists them.</summary>
internal abstract class RoundStrategy(RoundPass pass) : Strategy<SearchTools>
{
    protected RoundEngine Engine => pass.Engine;

    protected RoundKnowledge Knowledge => pass.Knowledge;

    protected WorkShare Share => pass.Share;

    protected RoundModel Model => pass.Engine.Model;
}
