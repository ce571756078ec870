namespace Solver.Jobs.Messages;

/// <summary>Tells a scheduler that a worker ended a pass, joined or left. Losing it only costs time until the next sweep.</summary>
internal sealed record ThreadsFreed(Guid WorkerId);
