namespace Solver.Core.Cities;

/// <summary>A place on the grid.</summary>
/// <param name="X">The row from the top, counted from 1.</param>
/// <param name="Y">The column from the left, counted from 1.</param>
public readonly record struct Crossing(int X, int Y)
{
    /// <summary>The fewest streets between this crossing and another.</summary>
    public long StreetsTo(Crossing other) => Math.Abs((long)X - other.X) + Math.Abs((long)Y - other.Y);

    /// <summary>The crossing as messages name it: <c>(x, y)</c>.</summary>
    public override string ToString() => $"({X}, {Y})";
}
