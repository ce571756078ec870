namespace Solver.Core.Passes.Strategies;

/// <summary>
/// How far one strategy has come on one input. Seconds are those of <see cref="Running.Budget.Spent"/>.
/// </summary>
/// <param name="Width">The beam width to try next.</param>
/// <param name="Spent">The seconds that its starts took.</param>
/// <param name="SecondsPerWidth">What the last of its widest starts cost.</param>
/// <param name="IsExhausted">Whether more starts cannot help.</param>
internal readonly record struct Track(int Width, double Spent, double SecondsPerWidth, bool IsExhausted);
