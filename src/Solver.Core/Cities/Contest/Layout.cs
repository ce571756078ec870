namespace Solver.Core.Contest;

/// <summary>Where a generated city's depot and customers lie.</summary>
public enum Layout
{
    /// <summary>Anywhere.</summary>
    Scatter,

    /// <summary>In a few tight groups.</summary>
    Clusters,

    /// <summary>On an even grid, so that many orders are equally long.</summary>
    Lattice,

    /// <summary>Round the city's edge.</summary>
    Ring,

    /// <summary>Door to door in a single group, however large the city.</summary>
    Knot,
}
