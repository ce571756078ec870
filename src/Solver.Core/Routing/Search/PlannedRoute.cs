namespace Solver.Core.Routing.Search;

/// <summary>One vehicle's part of a <see cref="Plan"/>, with the figures by which plans are compared.</summary>
/// <param name="Tasks">In the order in which they are served.</param>
/// <param name="Worth">The sum of their <see cref="Model.TaskTerms.Worth"/>.</param>
/// <param name="Cost">See <see cref="Routes.Route.Cost"/>.</param>
/// <param name="Return">See <see cref="Routes.Route.Return"/>.</param>
internal sealed record PlannedRoute(int[] Tasks, long Worth, long Cost, int Return)
{
    public static PlannedRoute Empty { get; } = new([], 0, 0, 0);

    public bool HasOrderOf(PlannedRoute other) => Tasks.AsSpan().SequenceEqual(other.Tasks);
}
