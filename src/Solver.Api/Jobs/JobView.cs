using Solver.Core.Messages;
using Solver.Jobs;

namespace Solver.Api.Contracts;

/// <summary>A job and all its inputs.</summary>
/// <param name="Id">Names the job in routes.</param>
/// <param name="State">Where it stands.</param>
/// <param name="CreatedAt">When its submission began.</param>
/// <param name="Deadline">When it finishes at the latest.</param>
/// <param name="EndedAt">When it finished or was cancelled.</param>
/// <param name="SecondsLeft">Until the deadline, on the server's clock; 0 once it has ended.</param>
/// <param name="Uploading">Whether more inputs may still arrive.</param>
/// <param name="Error">Why its upload stopped short, if it did.</param>
/// <param name="Workers">How many workers can work on it now. With none, the job waits.</param>
/// <param name="Inputs">Its inputs, in the order of their arrival.</param>
public sealed record JobView(
    Guid Id,
    JobState State,
    DateTime CreatedAt,
    DateTime Deadline,
    DateTime? EndedAt,
    double SecondsLeft,
    bool Uploading,
    string? Error,
    int Workers,
    IReadOnlyList<InputView> Inputs)
{
    /// <summary>The name that it was submitted with.</summary>
    public string? Name { get; init; }

    /// <summary>The labels that it was submitted with.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>The workers that are set aside for it, which are not counted among its workers.</summary>
    public IReadOnlyList<SetAsideWorker> SetAside { get; init; } = [];

    /// <summary>The times in which it stood still, between an end and more time, oldest first.</summary>
    public IReadOnlyList<Pause> Pauses { get; init; } = [];

    /// <summary>Its error with a code and arguments, for translating.</summary>
    public Message? ErrorMessage { get; init; }
}
