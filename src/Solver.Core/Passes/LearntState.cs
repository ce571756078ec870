using Solver.Core.Kinds;
using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>
/// What passes have learnt about one problem: some kilobytes from which any machine can carry on. Immutable.
/// </summary>
public sealed partial class LearntState
{
    /// <summary>The whole stored form of <see cref="Empty"/>. No kind has this format.</summary>
    private const byte EmptyFormat = 0;

    /// <summary>Null for <see cref="Empty"/>.</summary>
    private readonly SavedSearch? _search;

    internal LearntState(SavedSearch? search) => _search = search;

    /// <summary>The state before the first pass.</summary>
    public static LearntState Empty { get; } = new(null);

    /// <summary>The time of the best solution so far, in seconds.</summary>
    public long? BestTime => BestScore?.Time;

    /// <summary>Its score.</summary>
    public Score? BestScore => _search?.BestScore;

    /// <summary>No solution that serves as many customers as the best is faster than this, in seconds.</summary>
    public long LowerBound => BoundOnTime ?? 0;

    /// <summary>The same, but null while a solution may yet serve more.</summary>
    public long? BoundOnTime => _search is null ? 0 : _search.BoundOnTime;

    /// <summary>Whether the best solution is known to be optimal.</summary>
    public bool Proven => Optimality.IsProven(BoundOnTime, BestTime);

    /// <summary>
    /// How much more search is worth here, relative to other inputs. See <see cref="SharingPolicy"/>.
    /// </summary>
    public double Promise => _search?.Promise ?? 1;

    /// <summary>The search since the best solution was found, summed over the threads.</summary>
    public TimeSpan SearchSinceGain => TimeSpan.FromSeconds(_search?.SecondsSinceGain ?? 0);

    /// <summary>How many independent starts reached the best score. Many are a sign that it is optimal.</summary>
    public int StartsAtBest => _search?.StartsAtBest ?? 0;

    /// <summary>The state that knows only a legal solution, found elsewhere.</summary>
    public static LearntState FromSolution(Problem problem, ISolution solution) => Empty.Resume(problem, solution);

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public static LearntState FromBytes(byte[] bytes)
    {
        if (bytes is [EmptyFormat])
        {
            return Empty;
        }

        var kind = ProblemKinds.OfSearches(bytes)
            ?? throw new InvalidDataException(
                "The learnt state is of no known format; a newer release may have written it.");
        var search = kind.ReadSearch(bytes);

        // Earlier releases wrote the empty state as a search with no stops at all.
        return search.Customers < 0 ? Empty : new(search);
    }

    /// <summary>The state in a versioned binary form.</summary>
    public byte[] ToBytes() => _search is null ? [EmptyFormat] : [.. _search.Bytes];

    /// <summary>Whether it was learnt on this problem, as far as it can tell: release 1.0 kept only the size.</summary>
    public bool BelongsTo(Problem problem) => _search is null
        || (problem.Kind.ReadsSearch(_search.Bytes[0]) && Fits(_search, problem.Size.Customers, problem.Fingerprint));

    /// <summary>
    /// The state for a run that holds some other solution than this state's best, or none. If the state knew a better
    /// one, the next pass finds that again and hands it in.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="kept">The legal solution that the caller holds.</param>
    /// <exception cref="ArgumentException">The state belongs to another problem.</exception>
    public LearntState Resume(Problem problem, ISolution? kept)
    {
        var saved = SavedFor(problem);
        var restated = kept is null ? null : problem.Restate(kept);
        return new(problem.CreateEngine().Resume(saved, restated));
    }

    /// <summary>
    /// Whether this state proves a legal solution optimal. If little of the proof is missing, a search of a fraction of
    /// a second tries to complete it. Its answer is the same on every machine.
    /// </summary>
    /// <exception cref="ArgumentException">The state belongs to another problem.</exception>
    public bool CanProve(Problem problem, ISolution solution)
    {
        var resumed = Resume(problem, solution);
        return resumed.Proven || problem.CreateEngine().CanCompleteProof(resumed.ToBytes());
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
        if (_search is not { } ours || other._search is not { } theirs)
        {
            return _search is null ? other : this;
        }

        var kind = ProblemKinds.OfSearches(ours.Bytes, theirs.Bytes);
        if (kind is null || !Fits(ours, theirs.Customers, theirs.Fingerprint))
        {
            throw new ArgumentException("The learnt states belong to different problems.", nameof(other));
        }

        var isOtherFurther = ProgressOf(theirs).CompareTo(ProgressOf(ours)) >= 0;
        var further = isOtherFurther ? theirs : ours;
        var lesser = isOtherFurther ? ours : theirs;
        var start = common._search;
        var isStartKnown = start?.Customers == ours.Customers && kind.ReadsSearch(start.Bytes[0]);
        return new(kind.MergeSearches(further.Bytes, lesser.Bytes, isStartKnown ? start!.Bytes : null));
    }

    /// <summary>The bytes to hand to a problem's engine.</summary>
    /// <exception cref="ArgumentException">The state belongs to another problem.</exception>
    internal byte[]? SavedFor(Problem problem) => BelongsTo(problem)
        ? _search?.Bytes
        : throw new ArgumentException("The learnt state belongs to another problem.");

    private static (double, long, bool) ProgressOf(SavedSearch search) =>
        (search.SpentSeconds, search.BoundOnTime ?? 0, search.BestScore.HasValue);

    private static bool Fits(SavedSearch search, int customers, ulong fingerprint)
    {
        var isFingerprintUnknown = search.Fingerprint == 0 || fingerprint == 0;
        return search.Customers == customers && (search.Fingerprint == fingerprint || isFingerprintUnknown);
    }
}
