namespace Solver.Core.MultiStart;

/// <summary>
/// How far one strategy has come on one input. Seconds are those of <see cref="Running.Budget.Spent"/>.
/// </summary>
/// <param name="Width">The width to try next.</param>
/// <param name="Spent">The seconds that its starts took.</param>
/// <param name="SecondsPerWidth">What the last of its widest starts cost.</param>
/// <param name="IsExhausted">Whether more starts could not help, as things stood after the last.</param>
internal readonly record struct Track(int Width, double Spent, double SecondsPerWidth, bool IsExhausted)
{
    /// <summary>The time to beat when it was last exhausted; 0 if it never was. A better tour may lift that.</summary>
    public int LimitAtExhaustion { get; init; }

    /// <summary>
    /// The greatest width that the memory then allowed. If it needed more, more memory lifts that too.
    /// </summary>
    public int WidestAtExhaustion { get; init; }

    public bool IsStillExhausted(int limit, int widest) =>
        IsExhausted && limit >= LimitAtExhaustion && Math.Min(Width, widest) <= WidestAtExhaustion;
}
