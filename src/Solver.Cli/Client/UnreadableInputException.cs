using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary>An input could not be read for its upload. No IOException, which would pass for the network's.</summary>
internal sealed class UnreadableInputException(SourceFile input, string message) : Exception(message)
{
    public SourceFile Input => input;
}
