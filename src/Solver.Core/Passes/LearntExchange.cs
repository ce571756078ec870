using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>Merges a running pass's state into the one that its host keeps for the problem.</summary>
/// <param name="ours">What the pass knows now.</param>
/// <param name="common">The last state from which both have come.</param>
/// <returns>The host's state after the merge; null if it stays as it was. The task must not fail.</returns>
public delegate Task<LearntState?> MergeIntoHost(LearntState ours, LearntState common);

/// <summary>
/// One pass's line to the other passes on its problem. An engine that divides its problem among them uses it several
/// times a second, and waits for it only briefly, if at all. Other engines ignore it.
/// </summary>
/// <param name="stored">The host's state as the pass begins.</param>
/// <param name="merge">Is called on the searching thread, so it should return at once.</param>
public sealed class LearntExchange(LearntState stored, MergeIntoHost merge) : ISearchExchange
{
    private LearntState _common = stored;
    private (SavedSearch Sent, Task<LearntState?> Answer)? _underWay;

    bool ISearchExchange.IsFree => _underWay is null;

    /// <summary>After the pass: the last state from which both its outcome and the host's state have come.</summary>
    public async Task<LearntState> CommonAsync() =>
        _underWay is var (sent, answer) && await answer.ConfigureAwait(false) is not null ? new(sent) : _common;

    void ISearchExchange.Send(SavedSearch search) => _underWay = (search, merge(new(search), _common));

    (byte[] Sent, byte[] Merged)? ISearchExchange.Receive()
    {
        if (_underWay is not var (sent, answer) || !answer.IsCompleted)
        {
            return null;
        }

        _underWay = null;
        if (answer.Result is not { } merged)
        {
            return null;
        }

        _common = merged;
        return (sent.Bytes, merged.ToBytes());
    }
}
