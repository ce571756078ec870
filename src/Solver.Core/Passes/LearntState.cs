using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>
/// What passes have learnt about one problem: some kilobytes from which any machine can carry on. Immutable.
/// </summary>
public sealed partial class LearntState
{
    private readonly byte[] _bytes;
    private readonly double _spent;

    internal LearntState(Knowledge knowledge)
    {
        (_bytes, _spent) = (KnowledgeFormat.Write(knowledge), knowledge.Spent);
        (BestTime, LowerBound, Promise) = (knowledge.BestTime, knowledge.LowerBound, knowledge.Promise);
    }

    /// <summary>The state before the first pass.</summary>
    public static LearntState Empty { get; } = new(new Knowledge(0));

    /// <summary>The time of the best tour so far, in seconds.</summary>
    public long? BestTime { get; }

    /// <summary>No tour is faster than this, in seconds.</summary>
    public long LowerBound { get; }

    /// <summary>Whether the best tour is known to be optimal.</summary>
    public bool Proven => Optimality.IsProven(LowerBound, BestTime);

    /// <summary>
    /// How much more search is worth here, relative to other inputs. See <see cref="SharingPolicy"/>.
    /// </summary>
    public double Promise { get; }

    private (double, long, bool) Progress => (_spent, LowerBound, BestTime.HasValue);

    /// <summary>The state that knows only a legal solution, found elsewhere.</summary>
    public static LearntState FromSolution(Problem problem, ISolution solution)
    {
        var model = problem.CreateModel();
        return new(new Knowledge(model.Trip.Stops) { BestTime = solution.Time, BestOrder = model.OrderOf(solution) });
    }

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public static LearntState FromBytes(byte[] bytes) => new(KnowledgeFormat.Read(bytes));

    /// <summary>The state in a versioned binary form.</summary>
    public byte[] ToBytes() => [.. _bytes];

    /// <summary>The best of two states of the same problem, for passes that ran side by side.</summary>
    public LearntState Merge(LearntState other)
    {
        var (further, lesser) = other.Progress.CompareTo(Progress) >= 0 ? (other, this) : (this, other);
        var knowledge = KnowledgeFormat.Read(further._bytes);
        knowledge.LowerBound = (int)Math.Max(LowerBound, other.LowerBound);
        if (lesser.BestTime < further.BestTime)
        {
            (knowledge.BestTime, knowledge.BestOrder) =
                (lesser.BestTime, KnowledgeFormat.Read(lesser._bytes).BestOrder);
            knowledge.SpentAtBest = knowledge.Spent;
        }

        return new(knowledge);
    }

    /// <summary>A copy for a pass to change.</summary>
    internal Knowledge Open(Trip trip) => KnowledgeFormat.Read(_bytes) switch
    {
        { Stops: 0 } => new Knowledge(trip.Stops),
        var knowledge when knowledge.Stops == trip.Stops => knowledge,
        _ => throw new ArgumentException("The learnt state belongs to another problem."),
    };
}
