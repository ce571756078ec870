namespace Solver.Jobs.Ledgers;

/// <summary>What a webhook call says about a job that has ended.</summary>
/// <param name="Id">Names the job in routes.</param>
/// <param name="Name">The name that it was submitted with.</param>
/// <param name="Labels">The labels that it was submitted with.</param>
/// <param name="InputCount">How many inputs it has.</param>
/// <param name="SolvedCount">How many of them have a tour.</param>
public sealed record JobNews(Guid Id, string? Name, IReadOnlyList<string> Labels, int InputCount, int SolvedCount)
{
    public const string Finished = "job.finished";
    public const string Cancelled = "job.cancelled";

    /// <summary>It was deleted before it had finished or been cancelled.</summary>
    public const string Deleted = "job.deleted";
}
