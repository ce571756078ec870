using Solver.Core.Passes;

namespace Solver.Cli.Client;

/// <summary>What a submission asks for, beside its inputs and its time.</summary>
/// <param name="IdempotencyKey">Makes a repeat of it find the same job.</param>
/// <param name="StoppingRules">When an input is good enough.</param>
internal sealed record JobTerms(string IdempotencyKey, StoppingRules StoppingRules)
{
    public string? Name { get; init; }

    public IReadOnlyList<string> Labels { get; init; } = [];
}
