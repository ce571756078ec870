namespace Solver.Core.Problems;

/// <summary>
/// Searches one problem. This is the seam: passes, batches and workers know nothing of how. An engine serves one pass
/// at a time.
/// </summary>
/// <remarks>
/// It may keep what it works out for later passes, but only to save time. Any pass may get a new engine on another
/// machine, so all that a search needs to carry on must be in its <see cref="SavedSearch"/>.
/// </remarks>
internal abstract class Engine
{
    /// <summary>The memory that a pass needs, beside what its budget allows for caches and scratch.</summary>
    public abstract MemoryCosts Costs { get; }

    /// <summary>The memory that the problem and this engine's caches hold now, in bytes.</summary>
    public abstract long Bytes { get; }

    /// <summary>
    /// Searches until the budget is spent or the problem is settled. While there is no solution yet it should return
    /// with the first, since other inputs may be waiting for theirs. It does not throw when the time is up.
    /// </summary>
    /// <param name="saved">The <see cref="SavedSearch.Bytes"/> of earlier passes; null if there were none.</param>
    /// <param name="request">What it may spend, and where its solutions go.</param>
    public abstract SavedSearch Search(byte[]? saved, SearchRequest request);

    /// <summary>The same search, but with the caller's solution as its best, or with none.</summary>
    /// <param name="saved">As for <see cref="Search"/>.</param>
    /// <param name="kept">A legal solution, as <see cref="Problem.Restate"/> gives it.</param>
    public abstract SavedSearch Resume(byte[]? saved, ISolution? kept);

    /// <summary>Whether a fraction of a second's work completes the proof of a saved search's best solution.</summary>
    public virtual bool CanCompleteProof(byte[] saved) => false;
}
