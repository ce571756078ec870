namespace Solver.Worker;

/// <summary>How a worker came to know of a pass: the values of a metric's label.</summary>
internal static class PassSource
{
    public const string Queue = "queue";

    /// <summary>Its message did not come.</summary>
    public const string Store = "store";
}
