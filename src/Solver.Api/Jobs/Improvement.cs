namespace Solver.Api.Contracts;

/// <summary>A tour that became its input's best.</summary>
/// <param name="Input">The input's number.</param>
/// <param name="Name">The input's name.</param>
/// <param name="Time">The tour's time in seconds or its cost, which also names it among the input's tours.</param>
/// <param name="FoundAt">When it was stored.</param>
/// <param name="ElapsedSeconds">From the start of the job until then.</param>
public sealed record Improvement(int Input, string Name, long Time, DateTime FoundAt, double ElapsedSeconds)
{
    /// <summary>
    /// How many jobs or tasks it leaves out. A tour that serves more is better, even if it takes longer.
    /// </summary>
    public int Unassigned { get; init; }

    /// <summary>A round's seconds on the road. Of two tours of one time, that with fewer is better.</summary>
    public long? Driving { get; init; }

    /// <summary>Its place in an order of its kind's own; see an input's bestSortKey.</summary>
    public string? SortKey { get; init; }
}
