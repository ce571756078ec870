using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>
/// One step of a <see cref="FleetRoute"/>. The start's arrival, each break's arrival and every wait are decisions, from
/// which all else follows.
/// </summary>
/// <param name="Type">What happens.</param>
/// <param name="Arrival">When the vehicle gets there; at the start, when it leaves.</param>
public sealed record FleetStep(StepType Type, long Arrival)
{
    /// <summary>That of its task or break.</summary>
    public ulong? Id { get; init; }

    /// <summary>Where it is. A break has no place.</summary>
    public Place? Place { get; init; }

    /// <summary>That of its task or break.</summary>
    public string? Description { get; init; }

    /// <summary>The seconds from the arrival until it begins.</summary>
    public long Waiting { get; init; }

    /// <summary>The seconds of setup.</summary>
    public long Setup { get; init; }

    /// <summary>The seconds of service, or of the break.</summary>
    public long Service { get; init; }

    /// <summary>The seconds of driving from the start until here: VROOM's <c>duration</c>.</summary>
    public long Driving { get; init; }

    /// <summary>
    /// The metres from the start until here, if the profile has distances. A break counts only the legs before its own.
    /// </summary>
    public long? Distance { get; init; }

    /// <summary>What is aboard after it, in each dimension.</summary>
    public IReadOnlyList<long> Load { get; init; } = [];
}
