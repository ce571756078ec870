namespace Solver.Api.Contracts;

/// <summary>A time in which a job stood still.</summary>
/// <param name="EndedAt">When it finished or was cancelled.</param>
/// <param name="ReopenedAt">When it was reopened.</param>
public sealed record Pause(DateTime EndedAt, DateTime ReopenedAt);
