namespace Solver.Core.Problems;

/// <summary>
/// What every process and every pass needs, whatever its engine.
/// </summary>
internal static class MemoryParameters
{
    /// <summary>Dividing a memory budget, in bytes.</summary>
    public static class Memory
    {
        /// <summary>What a process holds before it has read anything, and the collector's tables.</summary>
        public const long RuntimeBytes = 60_000_000;

        /// <summary>For caches, scratch and garbage together; with less, a search only refills them.</summary>
        public const long LeastSearchBytes = 20_000_000;

        /// <summary>The least between two collections unless memory is short, which keeps their cost unseen.</summary>
        public const long UsualGarbageBytes = 64_000_000;
    }
}
