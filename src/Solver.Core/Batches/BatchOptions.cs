using Solver.Core.Passes;

namespace Solver.Core.Batches;

/// <summary>What a <see cref="Batch"/> may spend.</summary>
public sealed record BatchOptions
{
    /// <summary>The wall time for all inputs together, from the call of <see cref="Batch.Run"/>.</summary>
    public TimeSpan Time { get; init; } = TimeSpan.FromMinutes(30);

    /// <summary>
    /// The work for each input, in units of about a millisecond of one core. The same seed, effort and memory give the
    /// same tours on any number of threads, unless <see cref="Time"/> runs out first.
    /// </summary>
    public int? Effort { get; init; }

    /// <summary>When an input is good enough, so that the others get its time.</summary>
    public StoppingRules StoppingRules { get; init; } = StoppingRules.None;

    /// <summary>How many threads search.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The most memory that the process should hold, in bytes.</summary>
    public long MemoryBytes { get; init; } = MemoryPlan.DefaultBytes;

    /// <summary>The seed for the search's random choices.</summary>
    public ulong Seed { get; init; }
}
