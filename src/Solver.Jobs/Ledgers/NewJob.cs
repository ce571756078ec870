using Solver.Core.Passes;

namespace Solver.Jobs.Ledgers;

/// <summary>What a job is made with, beside its inputs.</summary>
/// <param name="Time">From now until its deadline.</param>
/// <param name="Rules">When an input is good enough.</param>
public sealed record NewJob(TimeSpan Time, StoppingRules Rules)
{
    public string? IdempotencyKey { get; init; }

    public string? Name { get; init; }

    /// <summary>They must differ from each other.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>See <see cref="Storage.Rows.JobRow.IsTransient"/>.</summary>
    public bool IsTransient { get; init; }
}
