namespace Solver.Core.Routing;

/// <summary>
/// What decides between solutions that serve the same priority and as many tasks. The values are stored.
/// </summary>
public enum Objective
{
    /// <summary>The least cost.</summary>
    Cost = 0,

    /// <summary>The earliest return of the last vehicle, and then the least cost.</summary>
    Return = 1,
}
