using Solver.Core.Problems;

namespace Solver.Core.MultiStart;

/// <summary>The inside of a multi-start <see cref="SavedSearch"/>, as a pass reads and changes it.</summary>
/// <param name="stops">The trip's number of stops.</param>
internal abstract class Knowledge(int stops)
{
    public int Stops { get; } = stops;

    /// <summary>Its problem's <see cref="Problem.Fingerprint"/>; 0 if that is not known.</summary>
    public ulong Fingerprint { get; set; }

    public long? BestTime { get; set; }

    /// <summary>How many customers the best solution leaves out.</summary>
    public int Unassigned { get; set; }

    /// <summary>See <see cref="Score.Driving"/>.</summary>
    public long? BestDriving { get; set; }

    public Score? BestScore => Score.Of(Unassigned, BestTime, BestDriving, sortKey: null);

    public byte[] BestOrder { get; set; } = [];

    /// <summary>
    /// An order that seemed better than the best, but whose pass ended before it was driven; or none.
    /// </summary>
    public byte[] UndrivenOrder { get; set; } = [];

    /// <summary>The time to beat, for the search's 32-bit arithmetic.</summary>
    public int Limit => int.CreateSaturating(BestTime ?? int.MaxValue);

    /// <summary>No solution leaves out fewer customers.</summary>
    public int LeastUnassigned { get; set; }

    /// <summary>No solution that leaves out just that many ends earlier; 0 while there is none.</summary>
    public int LowerBound { get; set; }

    /// <summary>No solution that meets both of those bounds drives less.</summary>
    public long LeastDriving { get; set; }

    public Score Bound => new(LeastUnassigned, LowerBound) { Driving = LeastDriving };

    /// <summary>Whether no solution serves more than the best or ends earlier. One may still drive less.</summary>
    public bool IsTimeProven => LeastUnassigned == Unassigned && LowerBound == BestTime;

    /// <summary>
    /// The lower bound as <see cref="Optimality"/> defines it; null while a solution may yet serve more than the best,
    /// and take any time.
    /// </summary>
    public long? BoundOnTime
    {
        get
        {
            if (LeastUnassigned != Unassigned)
            {
                return null;
            }

            var isDrivingOpen = LeastDriving < BestDriving;
            return isDrivingOpen ? Optimality.WithTiesOpen(LowerBound, BestScore) : LowerBound;
        }
    }

    /// <summary>
    /// A bound was once above a legal solution. Something in this problem's bounds is wrong, so none counts.
    /// </summary>
    public bool HasUnsoundBounds { get; set; }

    /// <summary>
    /// Whether the opening has run. It alone gives the first bound; a solution may come from elsewhere.
    /// </summary>
    public bool IsOpened { get; set; }

    public bool Proven => Optimality.IsProven(BoundOnTime, BestTime);

    public double Promise { get; set; } = 1;

    public double Spent => Tracks.Values.Sum(track => track.Spent);

    /// <summary>What <see cref="Spent"/> was when the best solution was found.</summary>
    public double SpentAtBest { get; set; }

    public double SpentSinceGain => Math.Max(0, Spent - SpentAtBest);

    /// <summary>How many starts reached the best solution's time without being given its order.</summary>
    public int StartsAtBest { get; set; }

    /// <summary>By the strategy's id. Those that only a newer release knows are handed on unchanged.</summary>
    public SortedDictionary<int, Track> Tracks { get; } = [];

    /// <summary>Takes another solution as the best, or none.</summary>
    public void SetBest(Score? score, byte[] order)
    {
        // What was exhausted against a time says nothing of solutions that serve other numbers of customers.
        if ((score?.Unassigned ?? 0) != Unassigned)
        {
            foreach (var id in Tracks.Keys.ToList())
            {
                Tracks[id] = Tracks[id] with { IsExhausted = false };
            }
        }

        BestTime = score?.Time;
        Unassigned = score?.Unassigned ?? 0;
        BestOrder = order;
        BestDriving = score?.Driving;
    }

    /// <summary>Raises the bound, and checks it against the best solution, which may be new.</summary>
    /// <returns>The bound, if it had to be dropped for lying above that solution.</returns>
    public Score? RaiseBound(Score bound)
    {
        var offered = bound with { Driving = bound.Driving ?? 0 };
        var highest = offered > Bound ? offered : Bound;
        var isNewlyUnsound = !HasUnsoundBounds && highest > BestScore;
        HasUnsoundBounds |= isNewlyUnsound;

        var kept = HasUnsoundBounds ? default : highest;
        LeastUnassigned = kept.Unassigned;
        LowerBound = (int)kept.Time;
        LeastDriving = kept.Driving ?? 0;
        return isNewlyUnsound ? highest : null;
    }

    /// <summary>Its stored form, with the figures that everyone may know.</summary>
    public SavedSearch Save() => new(Pack(), Customers: Stops - 2, Fingerprint)
    {
        BestScore = BestScore,
        BoundOnTime = BoundOnTime,
        Promise = Promise,
        SpentSeconds = Spent,
        SecondsSinceGain = SpentSinceGain,
        StartsAtBest = StartsAtBest,
    };

    /// <summary>See <see cref="SavedSearch.Bytes"/>.</summary>
    protected abstract byte[] Pack();
}
