namespace Solver.Api.Contracts;

/// <summary>A worker that gets no passes on some or all of a job's inputs, but for a trial now and then.</summary>
/// <param name="Name">Its machine and process.</param>
/// <param name="Reason">What went wrong on it.</param>
public sealed record SetAsideWorker(string Name, string Reason);
