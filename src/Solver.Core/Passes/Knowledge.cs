using Solver.Core.Orders.Estimates;
using Solver.Core.Orders.Proofs;
using Solver.Core.Passes.Strategies;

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

    public bool Proven => LowerBound >= BestTime;

    public double Promise { get; set; } = 1;

    /// <summary>The standard deviation of a typical leg over its departures, in seconds.</summary>
    public double Spread { get; set; }

    /// <summary>The spread as a share of the mean leg.</summary>
    public double Luck => Spread * (stops - 1) / Limit;

    public double Spent => Tracks.Sum(track => track.Spent);

    /// <summary>What <see cref="Spent"/> was when the best tour was found.</summary>
    public double SpentAtBest { get; set; }

    /// <summary>By strategy, in the <see cref="Search"/>'s order.</summary>
    public List<Track> Tracks { get; } = [];

    public LegSurvey MeanLegs { get; } = new(stops);

    public LegSurvey LeastLegs { get; } = new(stops);

    public List<SampledLegs.Sample> Samples { get; } = [];
}
