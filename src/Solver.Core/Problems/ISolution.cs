namespace Solver.Core.Problems;

/// <summary>An answer to a <see cref="Problem"/>, in the problem's own terms. It may be illegal.</summary>
public interface ISolution
{
    /// <summary>The seconds that it claims to take, from the problem's start to the return.</summary>
    long Time { get; }

    /// <summary>Whether <see cref="Time"/> is no number of seconds, but a cost that its problem minimises.</summary>
    bool TimeIsCost => false;

    /// <summary>
    /// Whether the solution before it was only a stopgap, made without any search. Gains then count from this one.
    /// </summary>
    bool ReplacesStopgap => false;

    /// <summary>What it is compared by.</summary>
    Score Score => new(0, Time);
}
