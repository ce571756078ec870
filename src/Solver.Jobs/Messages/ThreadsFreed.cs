namespace Solver.Jobs.Messages;

/// <summary>
/// Tells a scheduler that a worker ended a pass, stored an input's first tour, joined or left. Losing it only costs
/// time until the next sweep.
/// </summary>
/// <remarks>Public, or MassTransit would give it an exchange that does not last.</remarks>
public sealed record ThreadsFreed(Guid WorkerId);
