using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>A problem and what passes have worked out on it. It serves one pass at a time.</summary>
/// <remarks>Keeping it between passes only saves time: all that they need to carry on is in the learnt state.</remarks>
public sealed partial class Workspace
{
    private readonly long _bareBytes;

    /// <summary>Begins with nothing worked out.</summary>
    public Workspace(Problem problem)
        : this(problem, problem.CreateEngine())
    {
    }

    internal Workspace(Problem problem, Engine engine)
    {
        Problem = problem;
        Engine = engine;
        _bareBytes = engine.Bytes;
    }

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>The memory that it holds, in bytes.</summary>
    public long Bytes => Engine.Bytes;

    /// <summary>The part of <see cref="Bytes"/> that passes have worked out.</summary>
    internal long CacheBytes => Bytes - _bareBytes;

    internal Engine Engine { get; }
}
