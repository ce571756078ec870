using Solver.Core.Rounds;

namespace Solver.Core.Routing;

/// <summary>A rest. It may fall in the middle of a leg, and the vehicle then stands still.</summary>
/// <param name="Id">Names it among its vehicle's breaks.</param>
public sealed record DriverBreak(ulong Id)
{
    /// <summary>The seconds that it lasts.</summary>
    public long Service { get; init; }

    /// <summary>It must begin inside one of these; with none, at any time.</summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    /// <summary>The most that may be aboard during it, in each dimension; null for no limit.</summary>
    public IReadOnlyList<long>? MaxLoad { get; init; }

    /// <summary>Is handed on to the solution.</summary>
    public string? Description { get; init; }
}
