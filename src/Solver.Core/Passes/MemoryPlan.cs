namespace Solver.Core.Passes;

/// <summary>How a process divides its memory budget. What is left over is the runtime's and the collector's.</summary>
/// <param name="TotalBytes">The most memory that the whole process should hold.</param>
public readonly record struct MemoryPlan(long TotalBytes)
{
    /// <summary>What a pass on the largest city needs to search well.</summary>
    internal const long LeastPassBytes = 300_000_000;

    /// <summary>For a <see cref="WorkspaceCache{TKey}"/>.</summary>
    public long CacheBytes => TotalBytes / 10 * 3;

    /// <summary>For all running passes together; see <see cref="PassRequest.MemoryBytes"/>.</summary>
    public long PassBytes => TotalBytes / 10 * 4;

    /// <summary>
    /// The budget of a process that is given none: nine tenths of a container's or a heap's limit. Of a whole machine,
    /// which has other work, it is a half, or nine tenths up to 4 GB.
    /// </summary>
    public static long DefaultBytes => DefaultFor(
        GC.GetGCMemoryInfo().TotalAvailableMemoryBytes,
        isLimit: GC.GetConfigurationVariables().GetValueOrDefault("GCHeapHardLimit") is > 0L);

    /// <summary>The plan for a budget, or for all that this process may use if that is less.</summary>
    public static MemoryPlan ForThisProcess(long budgetBytes) =>
        new(Math.Min(budgetBytes, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes));

    /// <summary>How many passes may run at once: one for each thread, as far as the memory goes.</summary>
    public int Slots(int threads) => (int)Math.Clamp(PassBytes / LeastPassBytes, 1, threads);

    internal static long DefaultFor(long availableBytes, bool isLimit) =>
        Math.Min(availableBytes / 10 * 9, isLimit ? long.MaxValue : Math.Max(availableBytes / 2, 4_000_000_000));

    /// <summary>The part of a plan that goes with some of its <see cref="PassBytes"/>.</summary>
    internal static MemoryPlan Around(long passBytes) => new(passBytes / 4 * 10);
}
