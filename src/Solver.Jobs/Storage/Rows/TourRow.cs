namespace Solver.Jobs.Storage.Rows;

/// <summary>A tour that was once its input's best. Each is better than the one before, so its score names it.</summary>
public sealed class TourRow
{
    public long InputId { get; internal init; }

    public InputRow Input { get; internal init; } = null!;

    public int Unassigned { get; internal init; }

    public long Time { get; internal init; }

    public DateTime FoundAt { get; internal init; }

    /// <summary>See <see cref="Core.Problems.CheckedSolution.Pack"/>.</summary>
    public required byte[] Walk { get; init; }
}
