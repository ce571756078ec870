using Solver.Core.Problems;

namespace Solver.Jobs.Storage.Rows;

/// <summary>A tour that was once its input's best. Each is better than the one before, so its score names it.</summary>
public sealed class TourRow
{
    /// <summary>
    /// The <see cref="Driving"/> of a city's tour, and of a round's as release 1.1 stores it. That release stores only
    /// the first tour of each time, so it is right that this ranks last.
    /// </summary>
    public const long NoDriving = long.MaxValue;

    public long InputId { get; internal init; }

    public InputRow Input { get; internal init; } = null!;

    public int Unassigned { get; internal init; }

    public long Time { get; internal init; }

    /// <summary>Its seconds on the road, or <see cref="NoDriving"/>.</summary>
    public long Driving { get; internal init; } = NoDriving;

    public DateTime FoundAt { get; internal init; }

    /// <summary>See <see cref="CheckedSolution.Pack"/>.</summary>
    public required byte[] Walk { get; init; }

    internal static TourRow Of(long inputId, Score score, byte[] walk, DateTime foundAt) => new()
    {
        InputId = inputId,
        Unassigned = score.Unassigned,
        Time = score.Time,
        Driving = score.Driving ?? NoDriving,
        FoundAt = foundAt,
        Walk = walk,
    };
}
