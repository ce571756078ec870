using System.Globalization;
using Solver.Core.Cities.Storage;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.LocalSearch;
using Solver.Core.Rounds.Model;
using Solver.Core.Rounds.Search;
using Solver.Core.Running;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Passes;

/// <summary>
/// What passes have learnt about one problem: some kilobytes from which any machine can carry on. Immutable.
/// </summary>
public sealed partial class LearntState
{
    private readonly byte[] _bytes;
    private readonly double _spent;
    private readonly int _stops;
    private readonly ulong _fingerprint;

    internal LearntState(Knowledge knowledge)
    {
        _bytes = KnowledgeFormat.Write(knowledge);
        _spent = knowledge.Spent;
        _stops = knowledge.Stops;
        _fingerprint = knowledge.Fingerprint;
        BestScore = knowledge.BestScore;
        BoundOnTime = knowledge.BoundOnTime;
        Promise = knowledge.Promise;
        SearchSinceGain = TimeSpan.FromSeconds(knowledge.SpentSinceGain);
        StartsAtBest = knowledge.StartsAtBest;
    }

    /// <summary>The state before the first pass.</summary>
    public static LearntState Empty { get; } = new(new Knowledge(0));

    /// <summary>The time of the best tour so far, in seconds.</summary>
    public long? BestTime => BestScore?.Time;

    /// <summary>Its score.</summary>
    public Score? BestScore { get; }

    /// <summary>No tour that serves as many customers as the best is faster than this, in seconds.</summary>
    public long LowerBound => BoundOnTime ?? 0;

    /// <summary>The same, but null while a tour may yet serve more.</summary>
    public long? BoundOnTime { get; }

    /// <summary>Whether the best tour is known to be optimal.</summary>
    public bool Proven => Optimality.IsProven(BoundOnTime, BestTime);

    /// <summary>
    /// How much more search is worth here, relative to other inputs. See <see cref="SharingPolicy"/>.
    /// </summary>
    public double Promise { get; }

    /// <summary>The search since the best tour was found, summed over the threads.</summary>
    public TimeSpan SearchSinceGain { get; }

    /// <summary>How many independent starts reached the best tour's time. Many are a sign that it is optimal.</summary>
    public int StartsAtBest { get; }

    private (double, long, bool) Progress => (_spent, LowerBound, BestTime.HasValue);

    /// <summary>The state that knows only a legal solution, found elsewhere.</summary>
    public static LearntState FromSolution(Problem problem, ISolution solution) => Empty.Resume(problem, solution);

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public static LearntState FromBytes(byte[] bytes) => new(KnowledgeFormat.Read(bytes));

    /// <summary>The state in a versioned binary form.</summary>
    public byte[] ToBytes() => [.. _bytes];

    /// <summary>Whether it was learnt on this problem, as far as it can tell: release 1.0 kept only the size.</summary>
    public bool BelongsTo(Problem problem) => Fits(problem.Size.Customers + 2, FingerprintOf(problem));

    /// <summary>
    /// The state for a run that holds some other solution than this state's best, or none. If the state knew a better
    /// one, the next pass drives that order again and hands it in.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="kept">The legal solution that the caller holds.</param>
    /// <exception cref="ArgumentException">The state belongs to another problem.</exception>
    public LearntState Resume(Problem problem, ISolution? kept)
    {
        var model = problem.CreateModel();
        var knowledge = Open(problem, model);
        kept = kept is null ? null : problem.Restate(kept);
        if (kept?.Score == knowledge.BestScore)
        {
            return new(knowledge);
        }

        if (knowledge.BestScore < (kept?.Score ?? Score.Worst))
        {
            knowledge.UndrivenOrder = knowledge.BestOrder;
        }

        knowledge.SetBest(kept?.Score, kept is null ? [] : model.OrderOf(kept));
        knowledge.SpentAtBest = knowledge.Spent;
        knowledge.StartsAtBest = 0;
        knowledge.RaiseBound(default);
        return new(knowledge);
    }

    /// <summary>
    /// Whether this state proves a legal solution optimal. If it leaves only the driving open, as release 1.1 did, a
    /// search of a fraction of a second tries to settle that. Its answer is the same on every machine.
    /// </summary>
    /// <exception cref="ArgumentException">The state belongs to another problem.</exception>
    public bool CanProve(Problem problem, ISolution solution)
    {
        var knowledge = KnowledgeFormat.Read(Resume(problem, solution)._bytes);
        if (knowledge.Proven || !knowledge.IsTimeProven || problem.CreateModel() is not TableModel model)
        {
            return knowledge.Proven;
        }

        var best = knowledge.BestScore!.Value;
        var beam = DrivingBeamStrategy.BeamAgainst(best, model.Legs, Budget.Unlimited);
        beam.Run(width: WindowedBeam.QuickProofSteps / (model.Trip.Stops * model.Trip.Stops));
        return beam.Bound == best.Driving;
    }

    /// <summary>All that two states of the same problem know, for passes that ran side by side.</summary>
    /// <exception cref="ArgumentException">They belong to different problems.</exception>
    public LearntState Merge(LearntState other) => Merge(other, Empty);

    /// <summary>
    /// The same, given the state that both began from. Then their search times and starts add up too.
    /// </summary>
    /// <exception cref="ArgumentException">The two belong to different problems.</exception>
    public LearntState Merge(LearntState other, LearntState common)
    {
        if (other._stops != 0 && !Fits(other._stops, other._fingerprint))
        {
            throw new ArgumentException("The learnt states belong to different problems.", nameof(other));
        }

        if (_stops == 0 || other._stops == 0)
        {
            return _stops == 0 ? other : this;
        }

        var (further, lesser) = other.Progress.CompareTo(Progress) >= 0 ? (other, this) : (this, other);
        var knowledge = KnowledgeFormat.Read(further._bytes);
        var before = common._stops == _stops ? KnowledgeFormat.Read(common._bytes) : null;
        KnowledgeMerge.Add(knowledge, KnowledgeFormat.Read(lesser._bytes), before);
        return new(knowledge);
    }

    /// <summary>A copy for a pass to change.</summary>
    internal Knowledge Open(Problem problem, SearchModel model)
    {
        var trip = model.Trip;
        if (!BelongsTo(problem))
        {
            throw new ArgumentException("The learnt state belongs to another problem.");
        }

        var knowledge = _stops == 0 ? new Knowledge(trip.Stops) : KnowledgeFormat.Read(_bytes);
        knowledge.Fingerprint = FingerprintOf(problem);
        knowledge.Departure = trip.Departure;
        if (model is TableModel table && knowledge is { BestTime: not null, BestDriving: null })
        {
            // Release 1.1 kept no driving, and what it proved was the time alone.
            knowledge.BestDriving = new Route(table.Legs, knowledge.BestOrder).Score.Driving;
        }

        return knowledge;
    }

    private static ulong FingerprintOf(Problem problem) =>
        ulong.Parse(problem.Hash.AsSpan(0, 2 * sizeof(ulong)), NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    private bool Fits(int stops, ulong fingerprint) =>
        _stops == 0 || (_stops == stops && (_fingerprint == fingerprint || _fingerprint == 0 || fingerprint == 0));
}
