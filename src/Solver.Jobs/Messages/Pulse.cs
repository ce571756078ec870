namespace Solver.Jobs.Messages;

/// <summary>
/// The heartbeat of a worker in a large cluster, which an API process stores together with those of others. The answer
/// is an <see cref="Assignment"/>. Without one, the worker goes to the store itself.
/// </summary>
/// <remarks>Public, or MassTransit would give it an exchange that does not last.</remarks>
public sealed record Pulse(Guid WorkerId);
