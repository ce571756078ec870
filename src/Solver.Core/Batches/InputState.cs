namespace Solver.Core.Batches;

/// <summary>Where an input of a <see cref="Batch"/> stands.</summary>
public enum InputState
{
    /// <summary>Its next pass is still to come.</summary>
    Queued,

    /// <summary>Being read or searched.</summary>
    Running,

    /// <summary>It has a tour, and gets no more passes.</summary>
    Finished,

    /// <summary>It is illegal, its tour could not be saved, or the run ended before its first tour.</summary>
    Failed,
}
