namespace Solver.Core.Fleets.Generating;

/// <summary>How the travel times of a generated fleet change through the day.</summary>
public enum TrafficKind
{
    /// <summary>They never do.</summary>
    None = 0,

    /// <summary>
    /// Each period has a matrix. Rush hours are worst in the centre, and in the commuters' direction.
    /// </summary>
    Periods = 1,

    /// <summary>Rush hours slow all roads alike, so one matrix serves the whole day.</summary>
    Factors = 2,
}
