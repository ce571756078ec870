namespace Solver.Core.Problems;

/// <summary>
/// How good a solution is. Less is better: serving more customers always wins, then ending sooner, and then driving
/// less.
/// </summary>
/// <param name="Unassigned">The customers that it leaves out.</param>
/// <param name="Time">Its <see cref="ISolution.Time"/>.</param>
public readonly record struct Score(int Unassigned, long Time) : IComparable<Score>
{
    /// <summary>
    /// The seconds on the road, for a round. It counts only between two scores that both state it: one that does not is
    /// equal to every score with its <see cref="Unassigned"/> and <see cref="Time"/>.
    /// </summary>
    public long? Driving { get; init; }

    /// <summary>Worse than that of any solution.</summary>
    public static Score Worst => new(int.MaxValue, long.MaxValue);

    /// <summary>Whether the left is better.</summary>
    public static bool operator <(Score left, Score right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left is worse.</summary>
    public static bool operator >(Score left, Score right) => right < left;

    /// <summary>Whether the left is no worse.</summary>
    public static bool operator <=(Score left, Score right) => !(right < left);

    /// <summary>Whether the left is no better.</summary>
    public static bool operator >=(Score left, Score right) => !(left < right);

    /// <summary>The score of a solution that there may not be. No count means that none is left out.</summary>
    public static Score? Of(int? unassigned, long? time) => time is null ? null : new(unassigned ?? 0, time.Value);

    /// <summary>The same, with its <see cref="Driving"/>.</summary>
    public static Score? Of(int? unassigned, long? time, long? driving) =>
        Of(unassigned, time) is { } score ? score with { Driving = driving } : null;

    /// <inheritdoc/>
    public int CompareTo(Score other)
    {
        var order = (Unassigned, Time).CompareTo((other.Unassigned, other.Time));
        return order == 0 && Driving is { } own && other.Driving is { } others ? own.CompareTo(others) : order;
    }

    /// <summary>Whether neither is better.</summary>
    public bool Equals(Score other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Unassigned, Time);
}
