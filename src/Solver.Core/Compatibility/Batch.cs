namespace Solver.Core.Batches;

public sealed partial class Batch
{
    /// <summary>Prepares a batch of cities; nothing is read until <see cref="Run"/>.</summary>
    public Batch(IEnumerable<BatchInput> inputs, BatchOptions options)
        : this(options, inputs.Select(input => input.ToProblemInput()))
    {
    }
}
