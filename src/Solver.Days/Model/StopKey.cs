using System.Text.Json.Serialization;

namespace Solver.Days.Model;

/// <summary>What a van does for an order at one stop. The values go into jobs, as a part of their tasks' ids.</summary>
public enum StopKind
{
    /// <summary>It puts the goods down at the customer's.</summary>
    DropOff = 0,

    /// <summary>It takes them on at the customer's.</summary>
    Pickup = 1,

    /// <summary>It takes on goods that wait elsewhere: at its depot after it has left, or at a handover.</summary>
    Fetch = 2,
}

/// <summary>Names a stop.</summary>
/// <param name="Order">The order's id.</param>
/// <param name="Kind">Which of its stops it is.</param>
[method: JsonConstructor]
public readonly record struct StopKey(int Order, StopKind Kind);
