using Solver.Cli.Progress;

namespace Solver.Cli.Client;

/// <summary>Tells of a trouble when it begins and when it ends, and not at every try between.</summary>
/// <param name="progress">Where to tell.</param>
/// <param name="allClear">What to say when it has ended.</param>
internal sealed class TroubleNotes(ProgressDisplay progress, string allClear)
{
    private string? _trouble;

    /// <param name="trouble">How things stand; null if all is well.</param>
    public void Report(string? trouble)
    {
        if (trouble != _trouble)
        {
            progress.Note($"solver: {trouble ?? allClear}");
        }

        _trouble = trouble;
    }
}
