namespace Solver.Core.Cities;

/// <summary>One crossing of a replayed walk. Times are seconds.</summary>
/// <param name="At">The crossing.</param>
/// <param name="Arrival">When the robot gets there.</param>
/// <param name="Wait">How long it stands before it may cross.</param>
/// <param name="Departure">When it has crossed. The first and the last crossing of a walk cost nothing.</param>
public readonly record struct Visit(Crossing At, long Arrival, int Wait, long Departure);
