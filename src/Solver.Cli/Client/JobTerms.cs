using Solver.Core.Passes;

namespace Solver.Cli.Client;

/// <summary>What a submission asks for, beside its inputs and its time.</summary>
/// <param name="IdempotencyKey">Names it.</param>
/// <param name="StoppingRules">When an input is good enough.</param>
internal sealed record JobTerms(string IdempotencyKey, StoppingRules StoppingRules);
