using Solver.Core.Problems;

namespace Solver.Jobs.Storage.Rows;

/// <summary>A solution of any kind that was once its input's best, with its <see cref="Score"/>.</summary>
public sealed class TourRow
{
    /// <summary>
    /// The <see cref="Driving"/> of a score that states none, as in all rows of release 1.1. That release stores only
    /// the first tour of each time, so it is right that this ranks last.
    /// </summary>
    public const long NoDriving = long.MaxValue;

    public long Id { get; internal init; }

    public long InputId { get; internal init; }

    public InputRow Input { get; internal init; } = null!;

    public int Unassigned { get; internal init; }

    public long Time { get; internal init; }

    /// <summary>Its seconds on the road, or <see cref="NoDriving"/>.</summary>
    public long Driving { get; internal init; } = NoDriving;

    public string? SortKey { get; internal init; }

    public DateTime FoundAt { get; internal init; }

    /// <summary>
    /// See <see cref="CheckedSolution.Pack"/>. It is emptied once the row is no longer among its input's latest
    /// <see cref="ProblemKind.MostStoredSolutions"/>.
    /// </summary>
    public required byte[] Walk { get; init; }

    internal static TourRow Of(long inputId, Score score, byte[] walk, DateTime foundAt) => new()
    {
        InputId = inputId,
        Unassigned = score.Unassigned,
        Time = score.Time,
        Driving = score.Driving ?? NoDriving,
        SortKey = score.SortKey,
        FoundAt = foundAt,
        Walk = walk,
    };
}
