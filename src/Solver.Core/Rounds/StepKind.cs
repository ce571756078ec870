namespace Solver.Core.Rounds;

/// <summary>What a <see cref="RoundStep"/> is.</summary>
public enum StepKind
{
    /// <summary>The courier sets out.</summary>
    Start,

    /// <summary>It serves a job.</summary>
    Job,

    /// <summary>Its round is over.</summary>
    End,
}
