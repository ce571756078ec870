namespace Solver.Core.Problems;

/// <summary>
/// How good a solution is. Less is better: serving more customers always wins, and then ending sooner.
/// </summary>
/// <param name="Unassigned">The customers that it leaves out.</param>
/// <param name="Time">Its <see cref="ISolution.Time"/>.</param>
public readonly record struct Score(int Unassigned, long Time) : IComparable<Score>
{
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

    /// <inheritdoc/>
    public int CompareTo(Score other) => (Unassigned, Time).CompareTo((other.Unassigned, other.Time));
}
