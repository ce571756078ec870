namespace Solver.Core.Rounds;

/// <summary>Who drives a round: VROOM's vehicle.</summary>
/// <param name="Id">Names the vehicle in the solution.</param>
/// <param name="Start">Where it leaves from; null to begin at whichever job is best.</param>
/// <param name="End">Where it returns to; null to end at its last job.</param>
public sealed record Courier(ulong Id, Place? Start, Place? End)
{
    /// <summary>
    /// It leaves at the start of this, and must be back by the end. By default it leaves at 0, and has no end.
    /// </summary>
    public TimeWindow Shift { get; init; } = new(0, long.MaxValue);

    /// <summary>Is handed on to the solution.</summary>
    public string? Description { get; init; }

    /// <summary>Of its end, the depot. Is shown to the courier.</summary>
    public Contact Contact { get; init; } = Contact.None;
}
