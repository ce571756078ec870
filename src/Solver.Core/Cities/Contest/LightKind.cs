namespace Solver.Core.Contest;

/// <summary>How a generated city's lights are drawn.</summary>
public enum LightKind
{
    /// <summary>G and R from 1 to 1000 and t from 1 to G, each crossing on its own, as most real inputs were.</summary>
    Uniform,

    /// <summary>Long phases and long crossings, so that waiting dominates.</summary>
    Slow,

    /// <summary>Long phases but crossings of a few seconds: a well-timed robot hardly stops.</summary>
    Quick,

    /// <summary>t = G, so that the robot can only start as the light turns green.</summary>
    Tight,

    /// <summary>The same light everywhere, so that many tours tie.</summary>
    Same,

    /// <summary>Phases of a few seconds, so that distance dominates.</summary>
    Blink,

    /// <summary>Cycles of a minute or two as in a real town, with avenues that are mostly green.</summary>
    Town,

    /// <summary>Fast corridors that wind between walls of very slow lights.</summary>
    Maze,

    /// <summary>G = R = t = 1000 everywhere: the largest times that the rules allow.</summary>
    Worst,

    /// <summary>
    /// One cycle for the whole city, with short greens: whole stretches are passed in one green or not.
    /// </summary>
    Pulse,

    /// <summary>Green for a moment and red for minutes, so that the robot must be there on the second.</summary>
    Flash,

    /// <summary>Open roads, and a long red at every stop: the order is all about catching those.</summary>
    Gates,
}
