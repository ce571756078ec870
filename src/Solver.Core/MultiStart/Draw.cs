namespace Solver.Core.MultiStart;

/// <summary>A tuning value that each start draws anew, uniformly, so that starts differ.</summary>
/// <param name="Least">The least value.</param>
/// <param name="Range">How far above that the values reach.</param>
internal readonly record struct Draw(double Least, double Range)
{
    public double From(Random random) => Least + (Range * random.NextDouble());
}
