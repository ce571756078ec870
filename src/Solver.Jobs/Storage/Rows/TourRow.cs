namespace Solver.Jobs.Storage.Rows;

/// <summary>A tour that was once its input's best. Each is faster than the one before, so its time names it.</summary>
internal sealed class TourRow
{
    public long InputId { get; init; }

    public InputRow Input { get; init; } = null!;

    public long Time { get; init; }

    public DateTime FoundAt { get; init; }

    /// <summary>See <see cref="PackedWalk"/>.</summary>
    public required byte[] Walk { get; init; }
}
