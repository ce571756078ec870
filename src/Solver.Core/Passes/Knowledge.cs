using Solver.Core.Passes.Strategies;
using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>The inside of a <see cref="LearntState"/>, as a pass reads and changes it.</summary>
/// <param name="stops">The trip's number of stops.</param>
internal sealed class Knowledge(int stops)
{
    public int Stops => stops;

    public long? BestTime { get; set; }

    public byte[] BestOrder { get; set; } = [];

    /// <summary>The time to beat, for the search's 32-bit arithmetic.</summary>
    public int Limit => int.CreateSaturating(BestTime ?? int.MaxValue);

    public int LowerBound { get; set; }

    /// <summary>Whether the opening has run. It alone gives the first bound; a tour may come from elsewhere.</summary>
    public bool IsOpened => LowerBound > 0;

    public bool Proven => Optimality.IsProven(LowerBound, BestTime);

    public double Promise { get; set; } = 1;

    /// <summary>The standard deviation of a typical leg over its departures, in seconds.</summary>
    public double LegDeviation { get; set; }

    /// <summary>That deviation as a share of the mean leg.</summary>
    public double CoefficientOfVariation => LegDeviation * (stops - 1) / Limit;

    public double Spent => Tracks.Values.Sum(track => track.Spent);

    /// <summary>What <see cref="Spent"/> was when the best tour was found.</summary>
    public double SpentAtBest { get; set; }

    /// <summary>Those of strategies that only a newer release knows are handed on unchanged.</summary>
    public SortedDictionary<StrategyId, Track> Tracks { get; } = [];

    public LegSurvey MeanLegs { get; } = new(stops);

    public LegSurvey LeastLegs { get; } = new(stops);

    public List<LegSample> Samples { get; } = [];
}
