namespace Solver.Core.Problems;

/// <summary>The memory that an <see cref="Engine"/> needs whatever its budget, in bytes.</summary>
/// <param name="FixedBytes">The most that the problem and the engine hold, beside their caches.</param>
/// <param name="BytesPerThread">The most that each searching thread holds, beside its scratch.</param>
internal readonly record struct MemoryCosts(long FixedBytes, long BytesPerThread);
