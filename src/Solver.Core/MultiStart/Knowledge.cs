using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Search;
using Solver.Core.Passes;
using Solver.Core.Problems;

namespace Solver.Core.MultiStart;

/// <summary>The inside of a <see cref="LearntState"/>, as a pass reads and changes it.</summary>
/// <param name="stops">The trip's number of stops.</param>
internal sealed class Knowledge(int stops)
{
    public int Stops => stops;

    /// <summary>The beginning of its problem's <see cref="Problem.Hash"/>; 0 if that is not known.</summary>
    public ulong Fingerprint { get; set; }

    /// <summary>The trip's departure. It is not stored.</summary>
    public int Departure { get; set; }

    public long? BestTime { get; set; }

    /// <summary>How many customers the best tour leaves out.</summary>
    public int Unassigned { get; set; }

    /// <summary>See <see cref="Score.Driving"/>.</summary>
    public long? BestDriving { get; set; }

    public Score? BestScore => Score.Of(Unassigned, BestTime, BestDriving);

    public byte[] BestOrder { get; set; } = [];

    /// <summary>
    /// An order that seemed better than the best, but whose pass ended before it was driven; or none.
    /// </summary>
    public byte[] UndrivenOrder { get; set; } = [];

    /// <summary>The time to beat, for the search's 32-bit arithmetic.</summary>
    public int Limit => int.CreateSaturating(BestTime ?? int.MaxValue);

    /// <summary>The seconds that the best tour takes from the departure.</summary>
    public int Duration => Limit - Departure;

    /// <summary>No tour leaves out fewer customers.</summary>
    public int LeastUnassigned { get; set; }

    /// <summary>No tour that leaves out just that many ends earlier; 0 while there is none.</summary>
    public int LowerBound { get; set; }

    /// <summary>No tour that meets both of those bounds drives less.</summary>
    public long LeastDriving { get; set; }

    public Score Bound => new(LeastUnassigned, LowerBound) { Driving = LeastDriving };

    /// <summary>Whether no tour serves more than the best or ends earlier. One may still drive less.</summary>
    public bool IsTimeProven => LeastUnassigned == Unassigned && LowerBound == BestTime;

    /// <summary>
    /// The lower bound as <see cref="Optimality"/> defines it; null while a tour may yet serve more than the best, and
    /// take any time.
    /// </summary>
    public long? BoundOnTime => LeastUnassigned != Unassigned ? null
        : LeastDriving < BestDriving ? Optimality.WithDrivingOpen(LowerBound, BestScore)
        : LowerBound;

    /// <summary>
    /// A bound was once above a legal tour. Something in this problem's bounds is wrong, so none counts.
    /// </summary>
    public bool HasUnsoundBounds { get; set; }

    /// <summary>Whether the opening has run. It alone gives the first bound; a tour may come from elsewhere.</summary>
    public bool IsOpened { get; set; }

    public bool Proven => Optimality.IsProven(BoundOnTime, BestTime);

    public double Promise { get; set; } = 1;

    /// <summary>The standard deviation of a typical leg over its departures, in seconds.</summary>
    public double LegDeviation { get; set; }

    /// <summary>That deviation as a share of the mean leg.</summary>
    public double CoefficientOfVariation => LegDeviation * (stops - 1) / Duration;

    public double Spent => Tracks.Values.Sum(track => track.Spent);

    /// <summary>What <see cref="Spent"/> was when the best tour was found.</summary>
    public double SpentAtBest { get; set; }

    public double SpentSinceGain => Math.Max(0, Spent - SpentAtBest);

    /// <summary>How many starts reached the best tour's time without being given its order.</summary>
    public int StartsAtBest { get; set; }

    /// <summary>Those of strategies that only a newer release knows are handed on unchanged.</summary>
    public SortedDictionary<StrategyId, Track> Tracks { get; } = [];

    public LegSurvey MeanLegs { get; } = new(SurveyedStops(stops));

    public LegSurvey LeastLegs { get; } = new(SurveyedStops(stops));

    public List<LegSample> Samples { get; } = [];

    /// <summary>Takes another tour as the best, or none.</summary>
    public void SetBest(Score? score, byte[] order)
    {
        // What was exhausted against a time says nothing of tours that serve other numbers of customers.
        foreach (var id in Tracks.Keys.Where(_ => (score?.Unassigned ?? 0) != Unassigned).ToList())
        {
            Tracks[id] = Tracks[id] with { IsExhausted = false };
        }

        BestTime = score?.Time;
        Unassigned = score?.Unassigned ?? 0;
        BestOrder = order;
        BestDriving = score?.Driving;
    }

    /// <summary>Raises the bound, and checks it against the best tour, which may be new.</summary>
    /// <returns>The bound, if it had to be dropped for lying above that tour.</returns>
    public Score? RaiseBound(Score bound)
    {
        bound = bound with { Driving = bound.Driving ?? 0 };
        bound = HasUnsoundBounds ? default : bound > Bound ? bound : Bound;
        var isUnsound = bound > BestScore;
        (LeastUnassigned, LowerBound) = isUnsound ? (0, 0) : (bound.Unassigned, (int)bound.Time);
        LeastDriving = isUnsound ? 0 : bound.Driving ?? 0;
        HasUnsoundBounds |= isUnsound;
        return isUnsound ? bound : null;
    }

    /// <summary>Only a <see cref="TravelModel"/> has surveys, and none has more stops than a row holds.</summary>
    private static int SurveyedStops(int stops) => stops <= Trip.RowLength ? stops : 0;
}
