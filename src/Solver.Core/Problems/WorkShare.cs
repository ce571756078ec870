namespace Solver.Core.Problems;

/// <summary>
/// One pass's part of the deterministic work, when several passes search one problem side by side. Each does
/// its own part of the measuring or the proof, and the merging of their learnt states puts the parts together.
/// </summary>
public readonly record struct WorkShare
{
    /// <summary>One less than <see cref="Count"/>, so that the default value is the whole.</summary>
    private readonly int _others;

    /// <summary>Part <paramref name="index"/>, from 0, of <paramref name="count"/>.</summary>
    public WorkShare(int index, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, count);
        Index = index;
        _others = count - 1;
    }

    /// <summary>All of the work, for a pass that runs alone.</summary>
    public static WorkShare Whole => default;

    /// <summary>Which part it is, from 0. The first also does what cannot be divided.</summary>
    public int Index { get; }

    /// <summary>How many parts there are.</summary>
    public int Count => _others + 1;

    internal bool Holds(int item) => item % Count == Index;

    /// <summary>
    /// Those of some open items that are its own. If none is, it helps with the last few of the others', which their
    /// owners come to last; so the work gets done even if one of them is lost.
    /// </summary>
    internal T[] Choose<T>(IReadOnlyList<T> open, Func<T, int> numberOf, int fewest, out bool isHelping)
    {
        var share = this;
        T[] own = [.. open.Where(item => share.Holds(numberOf(item)))];
        isHelping = own.Length == 0;
        return isHelping ? [.. open.TakeLast(fewest)] : own;
    }
}
