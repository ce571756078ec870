namespace Solver.Soak;

/// <summary>Something that can go wrong.</summary>
/// <param name="Kind">What happens, for the figures.</param>
/// <param name="Target">To what. One target suffers one fault at a time.</param>
/// <param name="Begin">Makes it happen.</param>
/// <param name="End">Mends it, as an operator or an orchestrator would.</param>
internal sealed record Fault(string Kind, string Target, Func<Task> Begin, Func<Task> End)
{
    public Fault(string kind, string target, Action begin, Action end)
        : this(kind, target, () => Task.Run(begin), () => Task.Run(end))
    {
    }
}

/// <summary>A fault in a burst: when it begins, and how long it lasts once it has taken hold.</summary>
internal sealed record ScheduledFault(Fault Fault, TimeSpan Delay, TimeSpan Length);
