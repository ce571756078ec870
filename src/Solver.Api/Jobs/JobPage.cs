namespace Solver.Api.Contracts;

/// <summary>One page of the jobs, newest first.</summary>
/// <param name="Jobs">The jobs on this page.</param>
/// <param name="Page">The page's number, from 1.</param>
/// <param name="PageSize">The most jobs on a page.</param>
/// <param name="Total">The number of jobs on all pages.</param>
public sealed record JobPage(IReadOnlyList<JobSummary> Jobs, int Page, int PageSize, int Total)
{
    /// <summary>One line for each query parameter that was ignored, such as a misspelt filter.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];
}
