namespace Solver.Core.Problems;

/// <summary>
/// Lets passes on one problem learn from each other while they run, through the state that their host keeps for it.
/// Nothing here blocks, and only the pass's first thread may call it.
/// </summary>
internal interface ISearchExchange
{
    /// <summary>Whether the last search that was sent has had its turn in <see cref="Receive"/>.</summary>
    bool IsFree { get; }

    /// <summary>Has a search merged into the host's. The exchange must be free.</summary>
    void Send(SavedSearch search);

    /// <summary>
    /// What was sent, and the host's state after that merge; null if no answer has come, or if the host has declined.
    /// The engine must merge it into its own, with what was sent as their common start.
    /// </summary>
    (byte[] Sent, byte[] Merged)? Receive();
}
