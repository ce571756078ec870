using Solver.Core.Messages;

namespace Solver.Core.Batches;

/// <summary>An input's last state.</summary>
/// <param name="State"><see cref="InputState.Finished"/> or <see cref="InputState.Failed"/>.</param>
/// <param name="Error">Why it failed.</param>
public readonly record struct Settlement(InputState State, string? Error)
{
    /// <summary>Settles an input when its run has ended: it has failed unless it has a tour and no error.</summary>
    /// <param name="name">What errors call the input.</param>
    /// <param name="bestTime">The time of its best tour, if it has one.</param>
    /// <param name="error">Why it failed earlier, if it did.</param>
    /// <param name="end">Why the run ended.</param>
    public static Settlement Of(string name, long? bestTime, string? error, RunEnd end) =>
        error is null && bestTime is not null
            ? new(InputState.Finished, null)
            : new(InputState.Failed, error ?? NoTour(name, end).Text);

    /// <summary>The error of an input whose run ended before it had a tour.</summary>
    public static Message NoTour(string name, RunEnd end) => new("input.noTour", $"{name}: no tour: {Reason(end)}");

    private static Message Reason(RunEnd end) => end switch
    {
        RunEnd.TimeUp => new Message("input.timeUp", "the time ran out first"),
        RunEnd.Stopped => new Message("input.stopped", "stopped before it had one"),
        RunEnd.JobCancelled => new Message("input.jobCancelled", "the job was cancelled first"),
        RunEnd.Abandoned => new Message("input.abandoned", "the run ended first"),
        _ => throw new ArgumentOutOfRangeException(nameof(end)),
    };
}
