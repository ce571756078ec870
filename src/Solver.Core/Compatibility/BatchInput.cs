using Solver.Core.Cities;

namespace Solver.Core.Batches;

/// <summary>
/// One city of a <see cref="Batch"/>. An exception from a callback fails this input, with its message.
/// </summary>
/// <param name="Name">What to call it.</param>
/// <param name="Size">Its size in bytes, or a guess; small inputs get their first tour first.</param>
/// <param name="Read">Reads the city. It is called again if the city was dropped to save memory.</param>
/// <param name="Save">Keeps a tour. Each is replayed first, and is faster than the one before.</param>
public sealed record BatchInput(string Name, long Size, Func<CancellationToken, City> Read, Action<Tour> Save)
{
    /// <summary>Gives a tour from an earlier run, if there is one. A legal one is the tour to beat.</summary>
    public Func<City, Tour?>? ReadEarlierTour { get; init; }

    /// <summary>The same input for <see cref="Batch.Of"/>, where it can stand beside other kinds.</summary>
    public ProblemInput ToProblemInput() => new(Name, Size, Read, tour => Save((Tour)tour.Solution))
    {
        ReadEarlier = city => ReadEarlierTour?.Invoke((City)city),
    };
}
