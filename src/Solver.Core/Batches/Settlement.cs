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
            : new(InputState.Failed, error ?? $"{name}: no tour: {Reason(end)}");

    private static string Reason(RunEnd end) => end switch
    {
        RunEnd.TimeUp => "the time ran out first",
        RunEnd.Stopped => "stopped before it had one",
        RunEnd.JobCancelled => "the job was cancelled first",
        RunEnd.Abandoned => "the run ended first",
        _ => throw new ArgumentOutOfRangeException(nameof(end)),
    };
}
