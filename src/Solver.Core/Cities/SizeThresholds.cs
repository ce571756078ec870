using Solver.Core.Cities.Paths;
using Solver.Core.Cities.Proofs;

namespace Solver.Core.Cities;

/// <summary>
/// The sizes at which the grid changes its methods. Tests lower them, so that cities small enough for brute force take
/// the paths of the largest.
/// </summary>
internal sealed record SizeThresholds
{
    public static SizeThresholds Usual { get; } = new();

    /// <summary>Up to this many crossings, rows of exact legs are worked out on the whole map.</summary>
    public int WholeMapCrossings { get; init; } = CorridorCutter.LargestWholeCity;

    /// <summary>From this many crossings on, an opening and a survey take long enough to be worth short cuts.</summary>
    public int LargeMapCrossings { get; init; } = 500_000;

    /// <summary>A large map goes by its pace if that misses the sampled legs by at most this share.</summary>
    public double MostPaceError { get; init; } = 0.035;

    /// <summary>And if it has more customers than this, which a proof can be counted on for.</summary>
    public int MostCustomersWithoutPace { get; init; } = ProofParameters.Proof.SureOnSamples;

    /// <summary>A group's stops all lie within this many crossings of each other, so that its rows are cheap.</summary>
    public int GroupCrossings { get; init; } = 8192;

    /// <summary>Up to this many crossings times stops, surveying everything is quicker than being clever.</summary>
    public long CheapSurveyCrossings { get; init; } = 8_000_000;

    /// <summary>Beyond that, each stop's first search ends at this many others, where most good legs end.</summary>
    public int NearestStops { get; init; } = 5;

    /// <summary>Crossings reached between two looks at whether a search may end, as a look is not free.</summary>
    public int CrossingsPerLook { get; init; } = 1000;
}
