namespace Solver.Worker;

/// <summary>Names this run of the process; a restarted worker is a new one.</summary>
internal sealed record WorkerIdentity(Guid Id, string Name);
