namespace Solver.Core.Passes;

/// <summary>
/// Keeps learnt states from run to run, by <see cref="Problems.Problem.Hash"/>. Any thread may call it.
/// </summary>
public interface ILearntStates
{
    /// <summary>The state last kept for a problem, or null.</summary>
    LearntState? Find(string hash);

    /// <summary>Is called after every pass.</summary>
    void Keep(string hash, LearntState state);
}
