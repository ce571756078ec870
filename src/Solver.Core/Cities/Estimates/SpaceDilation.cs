using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Solver.Core.Cities.Proofs.ProofParameters;

namespace Solver.Core.Cities.Estimates;

/// <summary>Maximises a concave function that has kinks, by Shor's r-algorithm.</summary>
/// <remarks>
/// Plain subgradient steps zigzag across a kink and crawl along it. This method dilates the space along the difference
/// of successive subgradients, which is the direction across the kink. So it learns which variables must move far and
/// together, such as the penalties of a distant cluster, or of customers that are strung out along a line.
/// </remarks>
internal static class SpaceDilation
{
    /// <summary>Gives the function's value at a point, and writes a subgradient there.</summary>
    public delegate double Function(double[] point, double[] subgradient);

    /// <summary>The best point met on the way from the origin.</summary>
    /// <param name="function">What to maximise.</param>
    /// <param name="variables">The length of a point.</param>
    /// <param name="firstStep">About how far a variable must move.</param>
    /// <param name="evaluations">The most points to try.</param>
    public static double[] Maximise(Function function, int variables, double firstStep, int evaluations)
    {
        var metric = Identity(variables);
        var point = new double[variables];
        var bestPoint = new double[variables];
        var subgradient = new double[variables];
        var difference = new double[variables];
        var direction = new double[variables];
        var best = function(point, subgradient);
        var step = firstStep;

        while (evaluations > 0 && TryDirection(metric, subgradient, direction))
        {
            if (step * Math.Sqrt(Dot(direction, direction)) < Dilation.LeastMove * firstStep)
            {
                break;
            }

            // It steps on until it has passed the top of this line, so the subgradient has turned against it.
            subgradient.CopyTo(difference, 0);
            var steps = 0;
            do
            {
                AddMultiple(point, direction, step);
                var value = function(point, subgradient);
                if (value >= best)
                {
                    best = value;
                    point.CopyTo(bestPoint, 0);
                }

                steps++;
                step *= steps % Dilation.StepsPerGrowth == 0 ? Dilation.StepGrowth : 1;
            }
            while (steps < evaluations && Dot(direction, subgradient) > 0);

            evaluations -= steps;
            step *= steps == 1 ? Dilation.StepShrinkage : 1;
            AddMultiple(difference, subgradient, -1);
            Dilate(metric, difference, scratch: direction);
        }

        return bestPoint;
    }

    private static double[][] Identity(int size)
    {
        var rows = new double[size][];
        for (var row = 0; row < size; row++)
        {
            rows[row] = new double[size];
            rows[row][row] = 1;
        }

        return rows;
    }

    /// <summary>Maps a subgradient through the metric, and scales it to length 1 in the dilated space.</summary>
    /// <returns>False if it has no length there: it is zero, or rounding has used up the metric.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryDirection(double[][] metric, double[] subgradient, double[] direction)
    {
        Array.Clear(direction);
        for (var row = 0; row < metric.Length; row++)
        {
            // The metric is symmetric, and most entries of a subgradient are zero.
            if (subgradient[row] != 0)
            {
                AddMultiple(direction, metric[row], subgradient[row]);
            }
        }

        var squaredLength = Dot(subgradient, direction);
        if (squaredLength <= 0)
        {
            return false;
        }

        var length = Math.Sqrt(squaredLength);
        foreach (ref var entry in direction.AsSpan())
        {
            entry /= length;
        }

        return true;
    }

    private static void Dilate(double[][] metric, double[] along, double[] scratch)
    {
        if (!TryDirection(metric, along, scratch))
        {
            return;
        }

        var removedShare = 1 - (1 / (Dilation.Factor * Dilation.Factor));
        for (var row = 0; row < metric.Length; row++)
        {
            AddMultiple(metric[row], scratch, -removedShare * scratch[row]);
        }
    }

    /// <summary>It sums in one fixed order, so that the width of the processor's vectors cannot show.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var index = 0; index < left.Length; index++)
        {
            sum += left[index] * right[index];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddMultiple(double[] target, double[] source, double factor)
    {
        var targets = MemoryMarshal.Cast<double, Vector<double>>(target.AsSpan());
        var sources = MemoryMarshal.Cast<double, Vector<double>>(source.AsSpan());
        for (var index = 0; index < targets.Length; index++)
        {
            targets[index] += sources[index] * factor;
        }

        for (var index = targets.Length * Vector<double>.Count; index < target.Length; index++)
        {
            target[index] += source[index] * factor;
        }
    }
}
