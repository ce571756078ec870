using Solver.Core.Problems;

namespace Solver.Core.Batches;

/// <summary>One input of a <see cref="Batch"/> at one moment. Tour times are seconds.</summary>
/// <param name="Name">The input's name.</param>
public sealed record InputStatus(string Name)
{
    /// <summary>Where it stands.</summary>
    public InputState State { get; init; }

    /// <summary>The name of its kind of problem, once it is read.</summary>
    public string? Kind { get; init; }

    /// <summary>The rows of its map, once it is read and if it has one.</summary>
    public int? Rows { get; init; }

    /// <summary>The columns of its map, likewise.</summary>
    public int? Columns { get; init; }

    /// <summary>The number of customers, once it is read.</summary>
    public int? Customers { get; init; }

    /// <inheritdoc cref="ProblemSize.Periods"/>
    public int? Periods { get; init; }

    /// <summary>
    /// The time of the first tour, found or taken over from an earlier run, that served as many as the best.
    /// </summary>
    public long? FirstTime { get; init; }

    /// <summary>The time of the best saved tour.</summary>
    public long? BestTime { get; init; }

    /// <summary>How many customers that tour leaves out.</summary>
    public int Unassigned { get; init; }

    /// <summary>That tour's seconds on the road, if its kind counts them.</summary>
    public long? BestDriving { get; init; }

    /// <summary>That tour's <see cref="Score.SortKey"/>.</summary>
    public string? BestSortKey { get; init; }

    /// <summary>That tour's score.</summary>
    public Score? BestScore => Score.Of(Unassigned, BestTime, BestDriving, BestSortKey);

    /// <summary>The <see cref="ISolution.TimeIsCost"/> of its tours, once it has one.</summary>
    public bool TimeIsCost { get; init; }

    /// <summary>No tour serves more, and none that serves as many is faster than this.</summary>
    public long? LowerBound { get; init; }

    /// <summary>Whether the best tour is known to be optimal.</summary>
    public bool Proven => Optimality.IsProven(LowerBound, BestTime);

    /// <summary>Why it failed.</summary>
    public string? Error { get; init; }

    /// <summary>See <see cref="Passes.PassOutcome.Warning"/>.</summary>
    public string? Warning { get; init; }

    /// <summary>See <see cref="Passes.LearntState.SearchSinceGain"/>.</summary>
    public TimeSpan SearchSinceGain { get; init; }

    /// <summary>See <see cref="Passes.LearntState.StartsAtBest"/>.</summary>
    public int StartsAtBest { get; init; }

    /// <summary>The units of search spent on it.</summary>
    public long Work { get; init; }

    /// <summary>The wall time of its finished passes.</summary>
    public TimeSpan Spent { get; init; }

    /// <summary>
    /// The input with another best tour, or none. Times of tours that serve other numbers no longer count.
    /// </summary>
    public InputStatus WithBest(Score? best)
    {
        var changed = this with { BestTime = best?.Time, BestDriving = best?.Driving, BestSortKey = best?.SortKey };
        if (best?.Unassigned is { } unassigned && unassigned != Unassigned)
        {
            return changed with { FirstTime = best?.Time, Unassigned = unassigned, LowerBound = null };
        }

        return changed with
        {
            FirstTime = FirstTime ?? best?.Time,
            LowerBound = best == BestScore ? LowerBound : Optimality.WithTiesOpen(LowerBound, best),
        };
    }

    /// <summary>The input as it stands for good once its run has ended. See <see cref="Settlement.Of"/>.</summary>
    public InputStatus Settle(RunEnd end)
    {
        var (state, error) = Settlement.Of(Name, BestTime, Error, end);
        return State == InputState.Failed ? this : this with { State = state, Error = error };
    }
}
