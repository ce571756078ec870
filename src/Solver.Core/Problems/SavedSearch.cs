namespace Solver.Core.Problems;

/// <summary>
/// All that an <see cref="Engine"/> needs to carry on, as bytes that only its kind reads, and the figures that everyone
/// else may know of them. <see cref="ProblemKind.ReadSearch"/> gives the same figures from the bytes alone.
/// </summary>
/// <param name="Bytes">The first is a format for which <see cref="ProblemKind.ReadsSearch"/> holds.</param>
/// <param name="Customers">See <see cref="ProblemSize.Customers"/>.</param>
/// <param name="Fingerprint">See <see cref="Problem.Fingerprint"/>; 0 if it is not known.</param>
internal sealed record SavedSearch(byte[] Bytes, int Customers, ulong Fingerprint)
{
    /// <summary>That of the best solution so far.</summary>
    public Score? BestScore { get; init; }

    /// <summary>
    /// The lower bound as <see cref="Optimality"/> defines it, or null if there is none. It may equal the best time
    /// only if no solution has a better score.
    /// </summary>
    public long? BoundOnTime { get; init; }

    /// <summary>How much more search is worth here, relative to other problems; 1 is usual.</summary>
    public double Promise { get; init; } = 1;

    /// <summary>All search so far, summed over the threads.</summary>
    public double SpentSeconds { get; init; }

    /// <summary>The part of that since the best solution was found.</summary>
    public double SecondsSinceGain { get; init; }

    /// <summary>How many independent starts reached the best score.</summary>
    public int StartsAtBest { get; init; }
}
