using Solver.Core.Problems;
using Solver.Jobs.Storage;

namespace Solver.Worker;

/// <summary>Brings a running pass the better tours that other workers store for its input. Thread-safe.</summary>
internal sealed class SharedBest(Store store)
{
    private readonly Lock _gate = new();
    private long? _inputId;
    private Score _known = Score.Worst;
    private volatile ISolution? _solution;

    /// <summary>The last one that was fetched.</summary>
    public ISolution? Solution => _solution;

    /// <summary>Notes a score that the pass has itself: the one that it began with, or one that it found.</summary>
    public void Know(long inputId, Score? score)
    {
        lock (_gate)
        {
            _inputId = inputId;
            _known = score < _known ? score.Value : _known;
        }
    }

    /// <summary>Fetches the stored tour of that score in the background, if it is news.</summary>
    public void Hear(Score? stored)
    {
        lock (_gate)
        {
            if (_inputId is { } input && stored < _known)
            {
                _known = stored.Value;

                // If this fails, the pass only searches against its own best, and the next one starts from the store's.
                _ = Task.Run(async () => _solution = await store.LoadSolutionAsync(input, null, default));
            }
        }
    }
}
