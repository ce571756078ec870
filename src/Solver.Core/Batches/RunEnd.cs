namespace Solver.Core.Batches;

/// <summary>Why a run or a job ended while an input was still open.</summary>
public enum RunEnd
{
    /// <summary>Its deadline came.</summary>
    TimeUp,

    /// <summary>It was stopped in this process, as by Ctrl-C.</summary>
    Stopped,

    /// <summary>Its job was cancelled.</summary>
    JobCancelled,

    /// <summary>Whoever reports on it stopped following it.</summary>
    Abandoned,
}
