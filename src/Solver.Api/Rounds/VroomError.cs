namespace Solver.Api.Contracts;

/// <summary>A refusal, as VROOM's clients expect it.</summary>
/// <param name="Code">2 for a fault in the request, and 1 for one in the service.</param>
/// <param name="Error">The cause; for an illegal round, after its JSON path.</param>
public sealed record VroomError(int Code, string Error);
