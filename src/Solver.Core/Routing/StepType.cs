namespace Solver.Core.Routing;

/// <summary>What happens at a step of a fleet's route. The values are stored.</summary>
public enum StepType
{
    /// <summary>The vehicle leaves.</summary>
    Start = 0,

    /// <summary>It serves a <see cref="FleetJob"/>.</summary>
    Job = 1,

    /// <summary>It takes a <see cref="Shipment"/> on.</summary>
    Pickup = 2,

    /// <summary>It puts a <see cref="Shipment"/> down.</summary>
    Delivery = 3,

    /// <summary>Its driver rests.</summary>
    Break = 4,

    /// <summary>It is back.</summary>
    End = 5,
}
