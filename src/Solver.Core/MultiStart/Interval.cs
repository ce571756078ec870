namespace Solver.Core.MultiStart;

/// <summary>The limits of a value, both included.</summary>
internal readonly record struct Interval(double Least, double Most)
{
    public double Clamp(double value) => Math.Clamp(value, Least, Most);
}
