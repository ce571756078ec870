using static Solver.Core.Problems.MemoryParameters;

namespace Solver.Core.Problems;

/// <summary>The least memory in which a problem can be solved, and the error for when there is less.</summary>
internal static class MemoryNeed
{
    private const long Megabyte = 1_000_000;

    /// <summary>
    /// The bytes of a whole process that searches on one thread, with the smallest caches and scratch.
    /// </summary>
    public static long Of(MemoryCosts costs) =>
        Memory.RuntimeBytes + costs.FixedBytes + costs.BytesPerThread + Memory.LeastSearchBytes;

    /// <param name="name">What errors call the input.</param>
    /// <param name="neededBytes">See <see cref="Of"/>; null if the input's size is not known.</param>
    /// <param name="cause">The failed allocation.</param>
    public static InsufficientMemoryException Unmet(string name, long? neededBytes, OutOfMemoryException cause)
    {
        var limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / Megabyte;
        var need = neededBytes is { } bytes
            ? $"solving it needs about {(bytes + Megabyte - 1) / Megabyte} MB"
            : "it could not even be read";
        return new($"{name}: out of memory: {need}, and this process may use {limit} MB in all", cause);
    }
}
