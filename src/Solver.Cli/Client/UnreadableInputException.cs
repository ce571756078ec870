using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary>An input failed on this side of an upload. It is no IOException, which would pass for the network's.</summary>
internal sealed class UnreadableInputException(SourceFile input, string message) : Exception(message)
{
    public SourceFile Input => input;
}
