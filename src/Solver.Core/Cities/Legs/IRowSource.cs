namespace Solver.Core.Cities.Legs;

/// <summary>Rows for a beam, and time-blind legs that fit them for its estimate.</summary>
internal interface IRowSource
{
    RowTable Table { get; }

    /// <summary>Time-blind legs: the mean of each one over the fastest share of its departures.</summary>
    LegMatrix LowerTailMeans(double share);
}
