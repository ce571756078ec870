using Solver.Jobs;

namespace Solver.Api.Contracts;

/// <summary>A job in a list.</summary>
/// <param name="Id">Names the job in routes.</param>
/// <param name="State">Where it stands.</param>
/// <param name="CreatedAt">When its submission began.</param>
/// <param name="Deadline">When it finishes at the latest.</param>
/// <param name="EndedAt">When it finished or was cancelled.</param>
/// <param name="FirstName">The name of its first input.</param>
/// <param name="InputCount">How many inputs it has.</param>
/// <param name="SolvedCount">How many of them have a tour.</param>
/// <param name="ProvenCount">How many have a tour known to be optimal.</param>
/// <param name="FailedCount">How many have failed.</param>
public sealed record JobSummary(
    Guid Id,
    JobState State,
    DateTime CreatedAt,
    DateTime Deadline,
    DateTime? EndedAt,
    string? FirstName,
    int InputCount,
    int SolvedCount,
    int ProvenCount,
    int FailedCount)
{
    /// <summary>The name that it was submitted with.</summary>
    public string? Name { get; init; }

    /// <summary>The labels that it was submitted with.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];
}
