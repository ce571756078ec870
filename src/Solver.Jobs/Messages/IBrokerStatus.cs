namespace Solver.Jobs.Messages;

/// <summary>Whether messages get through, as far as this process can tell.</summary>
public interface IBrokerStatus
{
    /// <summary>Why they do not, or null while they do.</summary>
    string? Trouble { get; }

    /// <summary>Whether a message can be lost even while there is no known trouble.</summary>
    bool IsRemote { get; }
}
