using Solver.Core.Problems;

namespace Solver.Core.Rounds.Search;

/// <summary>What the strategies of one pass on a round have in common.</summary>
/// <param name="Engine">The round, and what earlier passes have worked out on it.</param>
/// <param name="Knowledge">What is learnt so far.</param>
/// <param name="Share">The pass's part, if others search the round at the same time.</param>
internal sealed record RoundPass(RoundEngine Engine, RoundKnowledge Knowledge, WorkShare Share);
