namespace Solver.Jobs.Messages;

/// <summary>
/// Tells a worker to run a pass. All else is in the pass's row, so a late or repeated message does no harm.
/// </summary>
/// <remarks>Public, or MassTransit would give it an exchange that does not last.</remarks>
public sealed record RunPass(Guid PassId, Guid WorkerId);
