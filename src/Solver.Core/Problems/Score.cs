using System.Globalization;

namespace Solver.Core.Problems;

/// <summary>
/// How good a solution is, beside others of the same problem. Less is better. The <see cref="SortKey"/> decides, if its
/// kind has one; after that serving more customers wins, then ending sooner, and then driving less.
/// </summary>
/// <param name="Unassigned">The customers that it leaves out.</param>
/// <param name="Time">Its <see cref="ISolution.Time"/>.</param>
public readonly record struct Score(int Unassigned, long Time) : IComparable<Score>
{
    /// <summary>
    /// The seconds on the road, if its kind counts them. It counts only between two scores that both state it: one that
    /// does not is equal to every score with its <see cref="Unassigned"/> and <see cref="Time"/>.
    /// </summary>
    public long? Driving { get; init; }

    /// <summary>
    /// The criteria of a kind that ranks solutions in a way of its own, as text whose ordinal order is theirs. Stores
    /// and clients can so compare scores of a kind that they do not know.
    /// </summary>
    public string? SortKey { get; init; }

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

    /// <summary>The same, with its <see cref="Driving"/> and its <see cref="SortKey"/>.</summary>
    public static Score? Of(int? unassigned, long? time, long? driving, string? sortKey) =>
        Of(unassigned, time) is { } score ? score with { Driving = driving, SortKey = sortKey } : null;

    /// <inheritdoc/>
    public int CompareTo(Score other)
    {
        if (SortKey is not null && other.SortKey is not null && SortKey != other.SortKey)
        {
            return string.CompareOrdinal(SortKey, other.SortKey);
        }

        var order = (Unassigned, Time).CompareTo((other.Unassigned, other.Time));
        return order == 0 && Driving is { } own && other.Driving is { } others ? own.CompareTo(others) : order;
    }

    /// <summary>Whether neither is better.</summary>
    public bool Equals(Score other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Unassigned, Time);

    /// <summary>The <see cref="SortKey"/> of criteria in which less is better, the weightiest first.</summary>
    internal static string SortKeyOf(params IEnumerable<long> criteria)
    {
        // With its sign bit flipped, a number sorts as its hexadecimal digits do, in every collation.
        static string DigitsOf(long value) => (value ^ long.MinValue).ToString("x16", CultureInfo.InvariantCulture);

        return string.Concat(criteria.Select(DigitsOf));
    }
}
