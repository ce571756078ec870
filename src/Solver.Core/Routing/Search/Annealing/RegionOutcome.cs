namespace Solver.Core.Routing.Search.Annealing;

/// <summary>What the search of one part ended with.</summary>
/// <param name="Last">The routes where the annealing stands.</param>
/// <param name="Best">The best routes that it met.</param>
/// <param name="BestGrade">Theirs.</param>
/// <param name="Worth">That of the last routes.</param>
/// <param name="Energy">That of the last routes, and of the tasks that they leave out.</param>
internal sealed record RegionOutcome(
    (int Vehicle, PlannedRoute Route)[] Last,
    (int Vehicle, PlannedRoute Route)[] Best,
    Grade BestGrade,
    long Worth,
    double Energy)
{
    /// <summary>The energy that its tasks have gathered by being left out.</summary>
    public (int Task, double Energy)[] Absences { get; init; } = [];
}
