namespace Solver.Api.Contracts;

/// <summary>One worker process of the cluster.</summary>
/// <param name="Name">Its machine and process.</param>
/// <param name="Version">Its version of Solver; null for 1.0, which does not say.</param>
/// <param name="Threads">Its search threads.</param>
/// <param name="MemoryBytes">Its memory budget.</param>
/// <param name="LastSeenAt">Its last heartbeat.</param>
/// <param name="SecondsSinceSeen">Since then, on the server's clock. After 6 it is taken for dead.</param>
/// <param name="SetAsideReason">Why it gets no passes on some or all inputs, if that is so.</param>
/// <param name="Passes">What it is running.</param>
public sealed record WorkerView(
    string Name,
    string? Version,
    int Threads,
    long MemoryBytes,
    DateTime LastSeenAt,
    double SecondsSinceSeen,
    string? SetAsideReason,
    IReadOnlyList<RunningPass> Passes)
{
    /// <summary>The kinds of problem and their formats that it reads, such as "city/1". It gets no others.</summary>
    public IReadOnlyList<string> Formats { get; init; } = [];
}

/// <summary>A pass that a worker is running.</summary>
/// <param name="JobId">Its job.</param>
/// <param name="Input">Its input's number.</param>
/// <param name="Name">Its input's name.</param>
/// <param name="Threads">The threads that it searches on.</param>
/// <param name="StartedAt">When it began.</param>
public sealed record RunningPass(Guid JobId, int Input, string Name, int Threads, DateTime StartedAt);
