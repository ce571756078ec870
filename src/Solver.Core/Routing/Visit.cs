using System.Collections.ObjectModel;
using Solver.Core.Rounds;

namespace Solver.Core.Routing;

/// <summary>Where and when a task is done, and how long it takes.</summary>
/// <param name="Id">Names it among the tasks of its <see cref="StepType"/>.</param>
/// <param name="Place">Where it is.</param>
public sealed record Visit(ulong Id, Place Place)
{
    /// <summary>The seconds that are spent before the service, unless the vehicle is at that place already.</summary>
    public long Setup { get; init; }

    /// <summary>The seconds of the task itself.</summary>
    public long Service { get; init; }

    /// <summary>Replaces <see cref="Setup"/> for the vehicles of some <see cref="Vehicle.Type"/>.</summary>
    public IReadOnlyDictionary<string, long> SetupPerType { get; init; } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>Replaces <see cref="Service"/> likewise.</summary>
    public IReadOnlyDictionary<string, long> ServicePerType { get; init; } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>The setup must begin inside one of these; with none, at any time. An early vehicle waits.</summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    /// <summary>Is handed on to the solution.</summary>
    public string? Description { get; init; }

    /// <summary>Is shown to the driver.</summary>
    public Contact Contact { get; init; } = Contact.None;
}
