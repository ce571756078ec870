namespace Solver.Core.Fleets;

/// <summary>What a client of vroom-express or of openrouteservice posts: a fleet, and its <c>options</c>.</summary>
/// <param name="Fleet">Its objective is the cost unless the body names another, even for one vehicle.</param>
/// <param name="TimeLimit">The body's <c>options.l</c>, if it has that. It is positive.</param>
/// <param name="WantsGeometry">The body's <c>options.g</c>.</param>
public sealed record FleetRequest(Fleet Fleet, TimeSpan? TimeLimit, bool WantsGeometry);
